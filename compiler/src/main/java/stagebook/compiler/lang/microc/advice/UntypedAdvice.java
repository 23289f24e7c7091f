package stagebook.compiler.lang.microc.advice;

import java.util.Optional;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;

/** Advice on what MicroC has only where its functions carry types. */
public final class UntypedAdvice extends MicroCAdvice {
  private static final String WITH_TYPES =
      ". MicroC has it where functions carry types: int main()";

  public UntypedAdvice(String title) {
    super(title);
  }

  @Override
  public Optional<String> onName(String name) {
    return switch (name) {
      case "true", "false" -> Optional.of("write 1 for true and 0 for false" + WITH_TYPES);
      case "printb" -> Optional.of("use print" + WITH_TYPES);
      default -> super.onName(name);
    };
  }

  @Override
  public Optional<Diagnostic> onCharacter(TextCursor here) {
    if (here.lookingAt("&&") || here.lookingAt("||")) {
      return here.lacks(2, insteadOfOperator(here.lookingAt("&&") ? "and" : "or") + WITH_TYPES);
    }
    return here.lookingAt("!")
        ? here.lacks(1, "write !x as x == 0" + WITH_TYPES)
        : super.onCharacter(here);
  }

  @Override
  public Optional<Diagnostic> onToken(TokenCursor here, Token opener) {
    return super.onToken(here, opener)
        .or(
            () ->
                here.at("-")
                    ? lacks(here, "unary minus", "write -x as 0 - x" + WITH_TYPES)
                    : Optional.empty());
  }

  @Override
  protected Optional<String> ofFirstWord(String word) {
    return super.ofFirstWord(word).map(hint -> word.equals("bool") ? hint + WITH_TYPES : hint);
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
      default -> super.insteadOfOperator(word);
    };
  }
}
