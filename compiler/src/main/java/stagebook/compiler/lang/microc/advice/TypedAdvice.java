package stagebook.compiler.lang.microc.advice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Advice for MicroC with types, and on the parts of Columbia's compiler that are not here. */
public final class TypedAdvice extends MicroCAdvice {
  private static final String NO_FLOATS =
      "the types here are int, bool and void: mcvm has only whole numbers";

  /** Columbia's built-in functions that this machine cannot give, and what to use instead. */
  private static final Map<String, String> MISSING =
      Map.of(
          "printf", "it prints a float, and mcvm has only whole numbers; use print or printb",
          "printbig", "it is written in C, and mcvm cannot link with C; use print or printb");

  public TypedAdvice(String title) {
    super(title);
  }

  /** The error for a call or a definition of a function with such a name. */
  public static Optional<Diagnostic> onFunction(String name, Span place) {
    return Optional.ofNullable(MISSING.get(name)).map(hint -> unsupported(place, name, hint));
  }

  private static Diagnostic unsupported(Span place, String word, String hint) {
    return Diagnostic.error(
        place, "typed MicroC's " + Words.quote(word) + " is not supported", hint);
  }

  @Override
  public Optional<Diagnostic> onCharacter(TextCursor here) {
    List<Token> before = here.previous();
    if (here.lookingAt(".") && !before.isEmpty() && before.getLast().kind() == Token.Kind.NUMBER) {
      return Optional.of(unsupported(before.getLast().span(), "float", NO_FLOATS));
    }
    return super.onCharacter(here);
  }

  @Override
  public Optional<Diagnostic> onToken(TokenCursor here, Token opener) {
    for (int back = 1; back >= 0; back--) {
      Token word = here.lookAhead(-back);
      if (word.text().equals("float") && here.lookAhead(1 - back).kind() == Token.Kind.NAME) {
        return Optional.of(unsupported(word.span(), "float", NO_FLOATS));
      }
    }
    if (here.peek().equals(opener)
        && Stream.of("int", "bool", "void").anyMatch(here::at)
        && here.lookAhead(2).is("(")) {
      return lacks(here, "functions inside functions", "look for a missing '}' before this line");
    }
    return super.onToken(here, opener);
  }

  @Override
  protected Optional<String> ofFirstWord(String word) {
    return word.equals("boolean") ? Optional.of("it is written bool") : super.ofFirstWord(word);
  }

  @Override
  protected String heading(String function) {
    return "int " + function + (function.equals("main") ? "()" : "(int a, int b)");
  }

  @Override
  protected String insteadOfOperator(String word) {
    return word.equals("mod")
        ? super.insteadOfOperator(word)
        : "it is written " + (word.equals("and") ? "&&" : "||");
  }
}
