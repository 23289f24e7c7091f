package stagebook.compiler.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** Where a lexer stands in its text. Advice on a slip looks around from here, and cannot move. */
public abstract class TextCursor {
  protected final Source source;
  protected final String code;

  /** The offset of the next character. */
  protected int at;

  final Lexicon lexicon;
  final List<Token> tokens = new ArrayList<>();

  TextCursor(Lexicon lexicon, Source source) {
    this.lexicon = lexicon;
    this.source = source;
    this.code = source.code();
  }

  /** The next character. */
  public final char character() {
    return code.charAt(at);
  }

  /** The tokens so far. */
  public final List<Token> previous() {
    return Collections.unmodifiableList(tokens);
  }

  public final boolean lookingAt(String text) {
    return code.startsWith(text, at);
  }

  /** An error for the next {@code length} characters. */
  public final Optional<Diagnostic> mistake(int length, String message, String hint) {
    return Optional.of(Diagnostic.error(source.span(at, at + length), message, hint));
  }

  /** The same, for something that other languages have. */
  public final Optional<Diagnostic> lacks(int length, String hint) {
    return mistake(
        length, title() + " has no " + Words.quote(code.substring(at, at + length)), hint);
  }

  public final String title() {
    return lexicon.title();
  }
}
