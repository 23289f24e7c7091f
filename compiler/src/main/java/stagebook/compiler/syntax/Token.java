package stagebook.compiler.syntax;

import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** A word of a program. */
public record Token(Kind kind, String text, Span span) {
  /** The classes of words that all the languages share. */
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    SYMBOL,
    /** The end of the input, just after the last token. */
    END
  }

  /** Whether this is the given keyword or symbol. */
  public boolean is(String spelling) {
    return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(spelling);
  }

  /** The token as a message names it. */
  public String describe() {
    return switch (kind) {
      case END -> "the end of the program";
      case NAME -> "the name " + Words.quote(text);
      case NUMBER -> "the number " + Words.shorten(text, 40);
      case KEYWORD, SYMBOL -> Words.quote(text);
    };
  }

  /** Whether the next token follows with no blank between. */
  public boolean touches(Token next) {
    return span.end() == next.span.start();
  }
}
