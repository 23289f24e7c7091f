package stagebook.compiler.lang.uc.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;

/** Advice on the parts of C that micro-C lacks, or has in another form. */
public final class UcAdvice extends CAdvice {
  private static final String LIST_C = "list-C, the later language of micro-C's course";
  private static final String NO_LISTS =
      "micro-C has no heap, so use arrays, or Slang.3 for lists and their collection";

  public UcAdvice(String title) {
    super(title);
  }

  @Override
  public Optional<String> onName(String name) {
    return switch (name) {
      case "printf", "puts", "putchar" ->
          Optional.of(
              "there is no printf; 'print x;' writes a number, and 'println;' ends the line");
      case "scanf", "getchar" ->
          Optional.of("there is no input but the arguments of main: void main(int n)");
      case "malloc", "calloc", "free", "sizeof" ->
          Optional.of("there is no heap; declare an array of a fixed size");
      case "NULL" -> Optional.of("the null pointer is written null");
      case "dynamic", "nil", "cons", "car", "cdr", "setcar", "setcdr" ->
          Optional.of(Words.quote(name) + " belongs to " + LIST_C + "; " + NO_LISTS);
      case "break" ->
          Optional.of(
              "there is no 'break': a case never falls through, and a loop ends by its condition or by 'return'");
      case "case", "default" -> Optional.of("it belongs directly inside the braces of a 'switch'");
      default -> super.onName(name);
    };
  }

  @Override
  public Optional<Diagnostic> onToken(TokenCursor here, Token opener) {
    boolean atType = here.at("int") || here.at("char");
    Optional<Diagnostic> known = onListC(here).or(() -> onSwitch(here, opener));
    if (known.isPresent()) {
      return known;
    }
    if (here.at(":") && here.lookAhead(1).is("=")) {
      return lacks(here, "':='", ASSIGNMENT);
    }
    if (atType && here.lookAhead(-2).is("for")) {
      return lacks(
          here, "declarations in 'for'", "declare it before the loop: int i; for (i = 0; ...");
    }
    if (here.at(",") && opener.is("for")) {
      return lacks(
          here, "comma operator", "each part of 'for (START; CONDITION; STEP)' is one expression");
    }
    if (here.at("++") || here.at("--") || Expr.Update.COMPOUND_SIGNS.contains(here.peek().text())) {
      return here.mistake(
          here.peek().describe() + " cannot change what stands before it",
          "it takes a variable, an element or *p");
    }
    if (here.last().is("--")
        && (here.at(Token.Kind.NAME) || here.at("("))
        && here.last().touches(here.peek())) {
      return here.mistake(
          "'--' decrements what stands before it, so no operand can follow",
          "to subtract a negative, write a - (0 - b)");
    }
    if (here.at("[") && here.last().is(")")) {
      return here.mistake(
          "only a variable, an element or *p can be indexed", "write (p + 1)[2] as *(p + 1 + 2)");
    }
    if (here.at("&")) {
      return lacks(here, "operators on bits", "'and' is written &&");
    }
    if (atType && (here.last().is(")") || here.last().is("else"))) {
      return here.mistake(
          "a declaration cannot stand here",
          "it belongs directly inside { }, and any statement before it needs its ';'");
    }
    return super.onToken(here, opener)
        .or(
            () ->
                atType && here.last().is("(")
                    ? lacks(here, "casts", "leave it out: types are not checked")
                    : Optional.empty());
  }

  private static Optional<Diagnostic> onListC(TokenCursor here) {
    return Stream.of(here.last(), here.peek())
        .filter(word -> word.text().equals("dynamic"))
        .findFirst()
        .map(
            word ->
                Diagnostic.error(
                    word.span(),
                    "'dynamic' is a type of " + LIST_C + ", which is not read",
                    NO_LISTS));
  }

  private static Optional<Diagnostic> onSwitch(TokenCursor here, Token opener) {
    if (here.last().is("}") && here.peek().text().equals("break")) {
      return here.mistake("micro-C has no 'break'", "leave it out: a case never falls through");
    }
    if (here.last().is("}")
        && here.at(";")
        && (here.lookAhead(1).is("case") || here.lookAhead(1).is("default"))) {
      return here.mistake("no ';' follows a case's block", "remove it");
    }
    if (here.at("case") && here.last().is(":")) {
      return here.mistake(
          "each case needs a block of its own",
          "a case never falls through, so repeat the block, or use 'if' and ||");
    }
    if (here.last().is("}") && (here.at("case") || here.at("default"))) {
      return here.mistake("nothing can follow the 'default'", "make it the last case");
    }
    return opener.kind() == Token.Kind.NAME && List.of("case", "default").contains(opener.text())
        ? Optional.of(
            Diagnostic.error(
                opener.span(),
                Words.quote(opener.text()) + " stands outside the braces of a 'switch'",
                "look for a missing '}' at the end of the case before it"))
        : Optional.empty();
  }

  @Override
  protected String heading(String function) {
    return function.equals("main") ? "void main()" : "int " + function + "(int a, int b)";
  }

  @Override
  protected String insteadOfOperator(String word) {
    return "it is written "
        + switch (word) {
          case "and" -> "&&";
          case "or" -> "||";
          default -> "%";
        };
  }

  /** What to say of a minus sign that no number follows. */
  public Diagnostic onMinus(TokenCursor here, Token opener) {
    return super.onToken(here, opener)
        .orElseGet(
            () ->
                Diagnostic.error(
                    here.last().span(),
                    "micro-C has no unary minus, except on a number",
                    "write -x as 0 - x"));
  }
}
