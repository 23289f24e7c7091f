package stagebook.compiler.lang.slang4.advice;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;

/**
 * Recognises what OCaml, C, Java or Slang.1 would have written, and says how it is written here.
 */
public final class ForeignSyntax {
  private static final String FUNCTION = "write let f(x : int, y : int) : int = BODY";
  private static final String CASE =
      "write case SUM of inl (x : TYPE) -> THIS | inr (y : TYPE) -> THAT";
  private static final List<String> BASIC_TYPES = List.of("int", "bool", "unit");

  /** How many tokens back a foreign word is looked for. */
  private static final int REACH = 50;

  private ForeignSyntax() {}

  /** A better message than "expected …" for the token at which the parser is stuck. */
  public static Optional<Diagnostic> onToken(TokenCursor here) {
    return operator(here)
        .or(() -> declaration(here))
        .or(() -> member(here))
        .or(() -> construct(here));
  }

  /** The hint for an undeclared name that is a word of another language. */
  static Optional<String> onName(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "not" -> "'not' is written ~";
          case "match" -> CASE;
          case "or" -> "'or' is written ||";
          case "div" -> "division is written /";
          case "skip", "pass" -> "write () where there is nothing to do";
          case "set" -> "write x := 1, with no 'set', after let x = ref 0";
          case "return" -> "a function's value is that of its body, so leave out 'return'";
          case "done", "od", "fi" ->
              "leave out '" + name + "', and group several parts with begin ... end";
          case "break", "continue" -> "a loop ends only by its condition, or by 'raise'";
          case "var", "val", "const" -> "a variable is declared by let x = VALUE";
          case "this" -> "a method's own object is called 'self'";
          case "throw", "failwith" -> "write raise 1; an exception is an int";
          case "null", "nil", "None" -> "a value that may be missing is a sum, such as unit + int";
          case "True", "False" -> "'true' and 'false' are written in small letters";
          case "print_int", "printf", "println" -> "write print VALUE";
          case "read_int", "input" -> "? is the program's next argument";
          default -> null;
        });
  }

  /** An operator that lexes as two of ours. The parser is stuck at the first or at the second. */
  private static Optional<Diagnostic> operator(TokenCursor here) {
    return pair(here.last(), here.peek()).or(() -> pair(here.peek(), here.lookAhead(1)));
  }

  private static Optional<Diagnostic> pair(Token first, Token second) {
    String spelling = first.touches(second) ? first.text() + second.text() : "";
    String hint =
        switch (spelling) {
          case "==" -> "equality is written =";
          case "!=", "~=", "/=" -> "'not equal' is written <>";
          case "=>" -> "an arrow is written ->, and a comparison >=";
          case "=<" -> "the comparison is written <=";
          case ";;" -> "one ';' separates two items";
          case "::" -> "a list is a sum of pairs: type list = unit + int * list";
          case "++", "+=", "-=", "*=" -> "write the assignment out, as in x := !x + 1";
          case "**" -> "there are no powers; multiply in a loop or a function";
          case "<<", ">>" -> "there are no shifts; multiply or divide by 2";
          case "|>" -> "write the call out, as in f(x)";
          default -> "";
        };
    if (spelling.equals("*)")) {
      return at(first, second, "this '*)' closes no comment", "a comment starts with (*");
    }
    return hint.isEmpty()
        ? Optional.empty()
        : at(first, second, "there is no operator " + Words.quote(spelling), hint);
  }

  private static Optional<Diagnostic> declaration(TokenCursor here) {
    Token last = here.last();
    Token lead = here.lookAhead(-2);
    boolean atName = here.at(Token.Kind.NAME);
    boolean afterName = last.kind() == Token.Kind.NAME;
    if (lead.is("let") && last.text().equals("rec") && atName) {
      return at(last, last, "'let' takes no 'rec'", "leave it out: every function can call itself");
    }
    if (afterName && atName && (lead.is("let") || lead.is("and") || lead.is("method"))) {
      return here.mistake("parameters stand in brackets, with their types", FUNCTION);
    }
    if (lead.is("let") && afterName && here.at(":=")) {
      return here.mistake(
          "'let' takes '=', not ':='",
          "for a variable that can change, write let " + last.text() + " = ref VALUE");
    }
    if (last.is("let") && here.at("(")) {
      return here.mistake(
          "'let' takes a name, not a pattern",
          "name the whole value, as in let p = ..., and select p.1 and p.2");
    }
    if (last.is("fun") && atName && here.lookAhead(1).is("(")) {
      return here.mistake("a 'fun' has no name", "to name a function, " + FUNCTION);
    }
    if (BASIC_TYPES.contains(here.peek().text()) && here.lookAhead(1).kind() == Token.Kind.NAME) {
      String typed = here.lookAhead(1).text() + " : " + here.peek().text();
      return here.mistake(
          "a type stands after its name, not before it",
          here.lookAhead(2).is("(")
              ? FUNCTION
              : last.is("(") || last.is(",") || last.is("{")
                  ? "write " + typed
                  : "write let " + typed + " = VALUE");
    }
    return Optional.empty();
  }

  /** Python's ways with classes, and a pair's parts taken for fields. */
  private static Optional<Diagnostic> member(TokenCursor here) {
    Token last = here.last();
    if (here.at("self") && last.is("(") && here.lookAhead(-3).is("method")) {
      return here.mistake(
          "'self' is not written as a parameter", "leave it out: every method has 'self'");
    }
    if (here.at(")")
        && here.lookAhead(-4).is("class")
        && here.lookAhead(-2).is("(")
        && Character.isUpperCase(last.text().charAt(0))) {
      return at(
          last,
          last,
          "a class's brackets hold its fields, each with its type",
          "to inherit, write class %s() extends %s"
              .formatted(
                  Words.shorten(here.lookAhead(-3).text(), 40), Words.shorten(last.text(), 40)));
    }
    if (last.is(".") && (here.at("fst") || here.at("snd"))) {
      return here.mistake(
          here.peek().describe() + " stands before its pair",
          here.at("fst") ? "write fst p, or p.1" : "write snd p, or p.2");
    }
    return Optional.empty();
  }

  /**
   * A foreign keyword is a name here, so the parser takes it for a call and is stuck only later.
   */
  private static Optional<Diagnostic> construct(TokenCursor here) {
    Optional<Diagnostic> earliest = Optional.empty();
    for (int back = 1; back <= REACH && !here.lookAhead(-back).is(";"); back++) {
      Token word = here.lookAhead(-back);
      String hint = insteadOf(word.text(), here);
      if (!hint.isEmpty()) {
        earliest = at(word, word, Words.quote(word.text()) + " is not a keyword", hint);
      }
    }
    return earliest;
  }

  /** Only where the parser is stuck as that word would leave it, since it may be an honest name. */
  private static String insteadOf(String word, TokenCursor here) {
    boolean atArm = here.at("|") || here.at("->") || here.at("inl") || here.at("inr");
    return switch (word) {
      case "match" -> atArm ? CASE : "";
      case "function", "fn", "lambda" -> atArm || here.at(":") ? "write fun (x : int) -> BODY" : "";
      case "with", "catch", "except" -> atArm ? "write try BODY handle (n : int) -> HANDLER" : "";
      case "for" -> here.at("do") || here.at(";") ? "the only loop is while CONDITION do BODY" : "";
      case "elif", "elsif", "elseif" -> here.at("then") ? "write 'else if'" : "";
      case "def", "void" ->
          here.at(":") || here.last().is("{") || here.lookAhead(-2).is("{") ? FUNCTION : "";
      default -> "";
    };
  }

  private static Optional<Diagnostic> at(Token first, Token last, String message, String hint) {
    return Optional.of(Diagnostic.error(first.span().to(last.span()), message, hint));
  }
}
