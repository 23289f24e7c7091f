package stagebook.compiler.lang.microc.advice;

import java.util.Optional;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;

/** Advice on the parts of C that MicroC lacks, and micro-C has or words differently. */
public final class MicroCAdvice extends CAdvice {
  public MicroCAdvice(String title) {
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
      case "true", "false" -> Optional.of("write 1 for true and 0 for false");
      case "NULL" -> Optional.of("there are no pointers");
      case "println" -> Optional.of("print(x) ends the line itself");
      default -> super.onName(name);
    };
  }

  @Override
  public Optional<Diagnostic> onCharacter(TextCursor here) {
    if (here.lookingAt("&&")) {
      return here.lacks(2, insteadOfOperator("and"));
    }
    if (here.lookingAt("||")) {
      return here.lacks(2, insteadOfOperator("or"));
    }
    return switch (here.character()) {
      case '%' -> here.lacks(1, insteadOfOperator("mod"));
      case '!' -> here.lacks(1, "write !x as x == 0");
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
    if (here.at("int")
        && (here.last().is(";")
            || here.last().is("{")
            || here.last().is("}")
            || here.lookAhead(-2).is("for"))) {
      return lacks(
          here,
          "declarations among statements",
          "declare every local at the start of its function");
    }
    return super.onToken(here, opener)
        .or(
            () ->
                here.at("-") ? lacks(here, "unary minus", "write -x as 0 - x") : Optional.empty());
  }

  @Override
  protected String heading(String function) {
    return function.equals("main") ? "main()" : function + "(a, b)";
  }

  @Override
  protected String insteadOfOperator(String word) {
    return switch (word) {
      case "and" -> "put one 'if' inside another, or multiply: (a < b) * (b < c)";
      case "or" -> "use 'else if', or add: (a < b) + (b < c)";
      default -> "the remainder of a by b is a - a / b * b";
    };
  }

  private static String restOfStatement(TokenCursor here) {
    Span first = here.peek().span();
    String rest = first.to(first.wholeLine()).code().split("[;}]", 2)[0].strip();
    return rest.isEmpty() || rest.length() > 40 ? "..." : rest;
  }
}
