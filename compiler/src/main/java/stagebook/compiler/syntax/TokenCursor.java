package stagebook.compiler.syntax;

import java.util.Optional;
import stagebook.vm.base.Diagnostic;

/**
 * Where a parser stands in its tokens. Advice on a slip looks around from here, and cannot move.
 */
public abstract class TokenCursor {
  private final Tokens tokens;
  int next;

  TokenCursor(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The next token. If the lexer gave up here, its fault is reported now. */
  public final Token peek() {
    Token token = lookAhead(0);
    if (token.kind() == Token.Kind.END) {
      tokens.whole();
    }
    return token;
  }

  /** The token {@code distance} after the next one; a negative distance looks back. */
  public final Token lookAhead(int distance) {
    return tokens.list().get(Math.clamp((long) next + distance, 0, tokens.list().size() - 1));
  }

  /** The token that was read last. */
  public final Token last() {
    return lookAhead(-1);
  }

  public final boolean at(String spelling) {
    return peek().is(spelling);
  }

  public final boolean at(Token.Kind kind) {
    return peek().kind() == kind;
  }

  /** The innermost bracket of a kind that is open here. */
  public final Optional<Token> unclosed(String opening, String closing) {
    int closed = 0;
    for (int back = 1; back <= next; back++) {
      Token token = lookAhead(-back);
      closed += token.is(closing) ? 1 : token.is(opening) ? -1 : 0;
      if (closed < 0) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  /** An error at the next token. */
  public final Optional<Diagnostic> mistake(String message, String hint) {
    return Optional.of(Diagnostic.error(peek().span(), message, hint));
  }
}
