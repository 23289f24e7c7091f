package stagebook.compiler.lang.slang4.advice;

import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;

/** The hints for the parser's errors that depend on what stands at and before the next token. */
public final class Slang4Advice {
  private static final String INJECTION =
      "'inl' and 'inr' take the type of the other side and then a value, as in inl bool 3";

  private Slang4Advice() {}

  /** One stray {@code end} changes how the whole text is read, so each error says how it was. */
  public static Rejected inOlderDialect(Rejected rejected) {
    Diagnostic fault = rejected.diagnostic();
    return fault.kind() != Diagnostic.Kind.COMPILE
        ? rejected
        : new Rejected(
            fault.withFurtherHint(
                "This text has more 'end's than 'begin's and 'class'es, so it is read in the older"
                    + " dialect, where every if, while, let ... in, fun, case and try closes with 'end'. A body of several parts also needs a 'begin'"));
  }

  /** Where an expression should start. */
  public static String operandHint(TokenCursor here) {
    Token last = here.last();
    if (last.is(";") && here.at("end")) {
      return "in a block ';' stands between two parts, so remove the last one";
    }
    if (isInjection(here.lookAhead(-2)) || (last.is(")") && isInjection(here.lookAhead(-4)))) {
      return INJECTION;
    }
    return switch (here.peek().text()) {
      case "type", "class", "import", "export" ->
          here.peek().describe() + " starts an item, so it cannot stand inside an expression";
      case "method" -> "a method stands between 'class' and its 'end', with no ';' before it";
      case "-",
          "fst",
          "snd",
          "inl",
          "inr",
          "print",
          "raise",
          "begin",
          "if",
          "while",
          "let",
          "fun",
          "case",
          "try" ->
          "after " + last.describe() + ", put brackets around this operand";
      case "end", "else", "in", "handle", "and", "|" ->
          last.is(";") ? "remove the ';' before it" : "write () where there is nothing to do";
      default -> "an expression starts with a number, a name, '(' or a word such as 'let' or 'if'";
    };
  }

  /** Where an item, or a part of a block, is complete and something else follows. */
  public static String strayHint(TokenCursor here) {
    boolean sameLine = here.last().span().line() == here.peek().span().line();
    return switch (here.peek().text()) {
      case "and" ->
          "'and' joins only functions; a condition uses &&, and a second variable a new 'let'";
      case "|" -> "'or' is written ||, a sum's type with +, and a 'case' has just two arms";
      case "," -> "a tuple needs its brackets, as in (1, 2)";
      case ":" -> "an expression with a type needs brackets, as in (x : int)";
      case "end", ")", "}", "then", "else", "do", "in", "of", "handle", "->" ->
          "nothing before it is waiting for this " + here.peek().describe();
      case "fst", "snd", "inl", "inr", "fun", "if", "case", "try", "raise" ->
          sameLine
              ? "as an argument this needs brackets; otherwise put ';' before it"
              : "put ';' before it";
      default -> "put ';' before it";
    };
  }

  public static String elseHint(TokenCursor here) {
    if (here.at(";") && here.lookAhead(1).is("else")) {
      return "remove the ';' before 'else'";
    }
    String rule = "every 'if' needs an 'else'; write 'else ()' if there is nothing to do";
    return here.at(";") ? rule + ", and group several parts with begin ... end" : rule;
  }

  /** After a function's parameters. */
  public static String resultHint(TokenCursor here) {
    if (here.at("(")) {
      return "all the parameters share one pair of brackets, as in f(x : int, y : int) : int";
    }
    return "a function states the type of its result, as in f(x : int) : int = BODY";
  }

  /** Where a type should start. */
  public static String typeHint(TokenCursor here) {
    if (isInjection(here.last()) || (here.last().is("(") && isInjection(here.lookAhead(-2)))) {
      return INJECTION;
    }
    if (here.at("ref")) {
      return "'ref' stands after the type of the contents, as in int ref";
    }
    return here.last().is("(") && here.at(")")
        ? "the type of () is written unit"
        : "some types are int, bool, unit, int ref, int * int and int -> int";
  }

  /** In a class, after its heading or a method. */
  public static String memberHint(TokenCursor here) {
    if (here.at(";")) {
      return here.lookAhead(1).is("method") || here.lookAhead(1).is("end")
          ? "no ';' follows a method"
          : "close the class with 'end' before this ';', or group a method's parts with begin ... end";
    }
    return "the form is: class NAME(FIELDS) extends PARENT method m(x : int) : int = BODY ... end";
  }

  private static boolean isInjection(Token token) {
    return token.is("inl") || token.is("inr");
  }
}
