package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Mention;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/** Cuts a line of a grammar into symbols. Space separates them, and in EBNF brackets do too. */
final class BlackboardWords {
  private static final String OPENING_QUOTES = "'\"‘“";
  private static final String CLOSING_QUOTES = "'\"’”";
  private static final String BRACKETS = "()[]{}";
  static final String REPEATERS = "*+?";

  private final Source source;
  private final String code;
  private final boolean ebnf;
  private final int end;
  private int at;

  private BlackboardWords(Span span, boolean ebnf) {
    this.source = span.source();
    this.code = source.code();
    this.ebnf = ebnf;
    this.at = span.start();
    this.end = span.end();
  }

  static List<Mention> of(Span span, boolean ebnf) {
    BlackboardWords line = new BlackboardWords(span, ebnf);
    List<Mention> words = new ArrayList<>();
    while (line.skipBlanks()) {
      Job.checkpoint();
      words.add(line.atQuote() ? line.quoted() : line.bare());
    }
    return words;
  }

  private boolean skipBlanks() {
    while (at < end && isBlank(at)) {
      at++;
    }
    return at < end;
  }

  private boolean isBlank(int place) {
    return place >= end || Character.isWhitespace(code.charAt(place));
  }

  /** A quote mark with space after it is a terminal itself, unless it starts a quoted space. */
  private boolean atQuote() {
    int quote = OPENING_QUOTES.indexOf(code.charAt(at));
    return quote >= 0
        && (!isBlank(at + 1)
            || (at + 2 < end && code.charAt(at + 2) == CLOSING_QUOTES.charAt(quote)));
  }

  private Mention quoted() {
    int start = at;
    char closing = CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(code.charAt(start)));
    if (code.charAt(start + 1) == closing && isBlank(start + 2)) {
      throw Rejected.at(
          source.span(start, start + 2),
          "there is nothing between these quotes",
          "for the empty string, write ε or nothing");
    }
    for (at = start + 2; at < end; at++) {
      if (code.charAt(at) == closing
          && (isBlank(at + 1) || (ebnf && code.charAt(at + 1) != closing))) {
        at++;
        return new Mention(code.substring(start + 1, at - 1), true, source.span(start, at));
      }
    }
    throw Rejected.at(
        source.span(start, end),
        "this quote is never closed",
        "close it on the same line, and leave a space after it");
  }

  private Mention bare() {
    int start = at;
    boolean single =
        ebnf
            && (isBracketOrBar(at)
                || (isRepeater(at)
                    && !isBlank(at - 1)
                    && BRACKETS.indexOf(code.charAt(at - 1)) % 2 != 0));
    do {
      checkVisible();
      at++;
    } while (!single && !isBlank(at) && !(ebnf && endsEbnfWord()));
    return Mention.bare(code.substring(start, at), source.span(start, at));
  }

  /** In {@code x+} the plus is a word of its own, but {@code ++} and {@code +=} are one word. */
  private boolean endsEbnfWord() {
    char before = code.charAt(at - 1);
    return isBracketOrBar(at)
        || (isRepeater(at) && (Character.isLetterOrDigit(before) || "_'>".indexOf(before) >= 0));
  }

  private boolean isRepeater(int place) {
    return REPEATERS.indexOf(code.charAt(place)) >= 0;
  }

  private boolean isBracketOrBar(int place) {
    boolean bar =
        code.charAt(place) == '|'
            && !code.startsWith("||", place)
            && !code.startsWith("||", place - 1);
    return bar || BRACKETS.indexOf(code.charAt(place)) >= 0;
  }

  private void checkVisible() {
    int type = Character.getType(code.charAt(at));
    if (type == Character.CONTROL || type == Character.FORMAT) {
      throw new Rejected(Typography.strayCharacter(source, at, "a grammar"));
    }
  }
}
