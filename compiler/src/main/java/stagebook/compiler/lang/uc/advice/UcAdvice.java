package stagebook.compiler.lang.uc.advice;

import java.util.Optional;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;

/** Advice on the parts of C that micro-C lacks, or has in another form. */
public final class UcAdvice extends CAdvice {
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
      default -> super.onName(name);
    };
  }

  @Override
  public Optional<Diagnostic> onToken(TokenCursor here, Token opener) {
    boolean atType = here.at("int") || here.at("char");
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
