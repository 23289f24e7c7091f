package stagebook.compiler.lang.microc.advice;

import java.util.Optional;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Advice on the parts of C that MicroC lacks, with types or without. */
public abstract class MicroCAdvice extends CAdvice {
  MicroCAdvice(String title) {
    super(title);
  }

  @Override
  public Optional<String> onName(String name) {
    return switch (name) {
      case "printf", "puts", "putchar" ->
          Optional.of("there is no printf; print(x) writes a number on a line of its own");
      case "scanf", "getchar" -> Optional.of("there is no input; put the numbers in the program");
      case "malloc", "calloc", "free", "sizeof" ->
          Optional.of("there is no heap; every variable is one int");
      case "NULL" -> Optional.of("there are no pointers");
      case "println" -> Optional.of("print(x) ends the line itself");
      default -> super.onName(name);
    };
  }

  @Override
  public Optional<Diagnostic> onCharacter(TextCursor here) {
    if (here.lookingAt(":=")) {
      return here.lacks(2, ASSIGNMENT);
    }
    return switch (here.character()) {
      case '%' -> here.lacks(1, insteadOfOperator("mod"));
      case '?' -> here.lacks(1, "there is no ?: operator; use 'if' and 'else'");
      case ':' -> here.lacks(1, "there are no labels and no 'switch'; use 'if' and 'else'");
      case '&', '[', ']' ->
          here.lacks(1, "every variable is one int; micro-C has pointers and arrays");
      case '_' -> here.mistake(1, "a name cannot start with '_'", "start it with a letter");
      default -> super.onCharacter(here);
    };
  }

  @Override
  public Optional<Diagnostic> onToken(TokenCursor here, Token opener) {
    if (here.at("/")
        && ((here.last().is("/") && here.last().touches(here.peek()))
            || (here.lookAhead(1).is("/") && here.peek().touches(here.lookAhead(1))))) {
      return lacks(here, "// comments", "write /* ... */");
    }
    if (here.last().equals(opener) && opener.text().equals("print") && !here.at("(")) {
      return Optional.of(
          Diagnostic.error(
              opener.span(),
              "'print' needs its parentheses",
              "in MicroC it is a function: write print(" + restOfStatement(here) + ");"));
    }
    if ((here.at("int") || here.at("bool") || here.at("void"))
        && (here.last().is(";")
            || here.last().is("{")
            || here.last().is("}")
            || here.lookAhead(-2).is("for"))) {
      return lacks(
          here,
          "declarations among statements",
          "declare every local at the start of its function");
    }
    return onUpdate(here).or(() -> super.onToken(here, opener));
  }

  /** {@code ++}, {@code --}, {@code +=} and their kin. */
  private Optional<Diagnostic> onUpdate(TokenCursor here) {
    String pair = touchingPair(here);
    String ahead =
        here.peek().touches(here.lookAhead(1)) ? here.peek().text() + here.lookAhead(1).text() : "";
    Token stepped = here.lookAhead(-2);
    // Where '-' is a prefix too, "i--" only fails after the second one.
    if (here.last().is("-") && stepped.is("-") && stepped.touches(here.last())) {
      pair = "--";
      stepped = here.lookAhead(-3);
    } else if (ahead.equals("++") || ahead.equals("--")) {
      pair = ahead;
      stepped = here.lookAhead(2);
    } else if (pair.equals("--") && stepped.kind() != Token.Kind.NAME) {
      stepped = here.lookAhead(1);
    }
    String name = stepped.kind() == Token.Kind.NAME ? Words.shorten(stepped.text(), 40) : "x";
    String update = "write " + name + " = " + name + " ";
    return switch (pair) {
      case "++", "--" -> lacks(here, Words.quote(pair), update + pair.charAt(0) + " 1");
      case "+=", "-=", "*=", "/=" ->
          lacks(here, Words.quote(pair), update + pair.charAt(0) + " ...");
      default -> Optional.empty();
    };
  }

  @Override
  protected Optional<String> ofFirstWord(String word) {
    return switch (word) {
      case "do" ->
          Optional.of("use 'while', and write the body once before it if it must run once");
      case "switch" -> Optional.of("use 'if' and 'else if'");
      default -> super.ofFirstWord(word);
    };
  }

  @Override
  protected String insteadOfOperator(String word) {
    return "the remainder of a by b is a - a / b * b";
  }

  private static String restOfStatement(TokenCursor here) {
    Span first = here.peek().span();
    String rest = first.to(first.wholeLine()).code().split("[;}]", 2)[0].strip();
    return rest.isEmpty() || rest.length() > 40 ? "..." : rest;
  }
}
