package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Span;

/** Cuts OCaml or F# into words. It refuses nothing: that is their compilers' business. */
final class MlLexer {
  enum Kind {
    NAME,
    /** A string or a character, without its quotes. */
    TEXT,
    NUMBER,
    SIGN,
    END
  }

  /**
   * A word, with what F#'s layout rules ask of it.
   *
   * @param touches whether no blank stands before it
   */
  record Word(Kind kind, String text, int column, boolean startsLine, boolean touches) {
    /** Its spelling, if it could be a keyword or a sign. */
    String spelling() {
      return kind == Kind.TEXT ? "\"" : text;
    }
  }

  private static final String TYPE_ARGUMENTS = "<[\\w' ,.*]{1,60}>";
  private static final Pattern NAME =
      Pattern.compile(
          "(?:[A-Z]\\w*+(?:%1$s)?\\.(?=[A-Za-z_])){0,9}+(?:[A-Z][\\w']*+(?:%1$s)?|`?[\\p{L}_][\\p{L}\\w']*+)"
              .formatted(TYPE_ARGUMENTS));
  private static final Pattern NUMBER = Pattern.compile("[0-9][\\w.]*+");
  private static final Pattern SIGN =
      Pattern.compile("\\[\\||\\|]|;;|:=|::|[-+*/<>=&|@^$%][-+*/<>=&|@^$%.]*+|!=|(?s:.)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final int TAB = 8;

  private MlLexer() {}

  static List<Word> words(Span code, HostCode host) {
    String text = code.source().code();
    List<Word> words = new ArrayList<>();
    // A file may be one long line, so the search for the line's start is bounded.
    int at = code.start();
    while (at > Math.max(0, code.start() - 200) && text.charAt(at - 1) != '\n') {
      at--;
    }
    int column = columnAfter(text, at, code.start(), 0);
    boolean startsLine = false;
    boolean touches = false;
    for (at = code.start(); at < code.end(); ) {
      int end = Math.max(host.afterComment(at), at + (text.charAt(at) <= ' ' ? 1 : 0));
      if (end > at) {
        startsLine |= text.charAt(at) == '\n';
        touches = false;
      } else {
        end = host.afterPiece(at);
        Kind kind = end > at + 1 ? Kind.TEXT : Kind.SIGN;
        if (kind != Kind.TEXT) {
          Matcher word = NAME.matcher(text).region(at, code.end());
          if (word.lookingAt()) {
            kind = Kind.NAME;
          } else if (word.usePattern(NUMBER).lookingAt()) {
            kind = Kind.NUMBER;
          } else if (!word.usePattern(SIGN).lookingAt()) {
            throw new IllegalStateException("any character is a sign");
          }
          end = word.end();
        }
        words.add(
            new Word(kind, meaning(kind, text.substring(at, end)), column, startsLine, touches));
        startsLine = false;
        touches = true;
      }
      column = columnAfter(text, at, end, column);
      at = end;
    }
    words.add(new Word(Kind.END, "", -1, true, false));
    return words;
  }

  private static String meaning(Kind kind, String written) {
    return switch (kind) {
      case NAME -> written.indexOf('<') < 0 ? written : written.replaceAll(TYPE_ARGUMENTS, "");
      case TEXT ->
          ESCAPE
              .matcher(written.substring(1, written.length() - 1))
              .replaceAll(escape -> Matcher.quoteReplacement(escaped(escape.group(1))));
      case NUMBER, SIGN, END -> written;
    };
  }

  private static String escaped(String letter) {
    int named = "ntr".indexOf(letter);
    return named < 0 ? letter : "\n\t\r".substring(named, named + 1);
  }

  private static int columnAfter(String text, int from, int to, int first) {
    int column = first;
    for (int at = from; at < to; at++) {
      column =
          switch (text.charAt(at)) {
            case '\n' -> 0;
            case '\t' -> column + TAB - column % TAB;
            default -> column + 1;
          };
    }
    return column;
  }
}
