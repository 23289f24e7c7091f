package stagebook.compiler.lang.minila;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.minila.advice.MinilaAdvice;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Minila's words. {@link Lexer} does the cutting, except of numbers. */
public final class MinilaLexer extends Lexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "Minila",
          List.of("else", "estm", "for", "if", "while"),
          List.of(
              "(", ")", "{", "}", ";", ":=", "+", "-", "*", "/", "%", "===", "=!=", "==", "!=", "<",
              ">", "&&", "||"),
          "--",
          BlockComments.NONE,
          Lexicon.Underscores.NOT_FIRST);

  public MinilaLexer(Source source) {
    super(LEXICON, source);
  }

  @Override
  protected Token token() {

    Optional<Diagnostic> foreign = MinilaAdvice.onOperator(this);
    if (foreign.isPresent()) {
      throw new Rejected(foreign.get());
    }
    return lookingAt("n(") ? wrappedNumber().orElseGet(super::token) : super.token();
  }

  @Override
  protected Token number() {
    return digits();
  }

  /** The slides write 5 as {@code n(5)}. That is one token, whose text is just the digits. */
  private Optional<Token> wrappedNumber() {
    int start = at;
    at = afterBlanks(at + 2);
    String digits = digits().text();
    at = afterBlanks(at);
    if (digits.isEmpty() || !lookingAt(")")) {
      at = start;
      return Optional.empty();
    }
    return Optional.of(new Token(Token.Kind.NUMBER, digits, source.span(start, ++at)));
  }

  private int afterBlanks(int from) {
    int end = from;
    while (end < code.length() && " \t\n".indexOf(code.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return MinilaAdvice.onCharacter(this);
  }
}
