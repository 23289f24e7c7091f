package stagebook.compiler.regex.read;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** A place in the text of token rules, which the readers move forward. */
final class RuleCursor {
  static final int NOTHING = -1;
  static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");

  private final Source source;
  private final String code;
  private int at;

  RuleCursor(Source source) {
    this.source = source;
    this.code = source.code();
  }

  Source source() {
    return source;
  }

  int at() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  int peek() {
    return at < code.length() ? code.codePointAt(at) : NOTHING;
  }

  int take() {
    Job.checkpoint();
    int c = peek();
    at += c == NOTHING ? 0 : Character.charCount(c);
    return c;
  }

  boolean atEnd() {
    return at >= code.length();
  }

  boolean atLineEnd() {
    return atEnd() || peek() == '\n';
  }

  boolean atBlank() {
    return peek() == ' ' || peek() == '\t' || peek() == '\f';
  }

  boolean sees(String text) {
    return code.startsWith(text, at);
  }

  boolean sees(Pattern pattern) {
    return matcher(pattern).lookingAt();
  }

  boolean skip(String text) {
    boolean seen = sees(text);
    at += seen ? text.length() : 0;
    return seen;
  }

  Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  private Matcher matcher(Pattern pattern) {
    Job.checkpoint();
    return pattern.matcher(code).region(at, code.length());
  }

  /** Skips blanks, but no line's end. */
  void skipBlanks() {
    while (atBlank()) {
      at++;
    }
  }

  /** Moves to the start of the next line, and returns what it passed without the line feed. */
  String takeLine() {
    int start = at;
    while (!atLineEnd()) {
      take();
    }
    String line = code.substring(start, at);
    take();
    return line;
  }

  /** The reader of the C or OCaml that is embedded in this text. */
  HostCode hostCode(boolean ocaml) {
    return new HostCode(
        source, ocaml, (opener, what, closer) -> unclosed(opener.start(), opener.code(), closer));
  }

  /** Takes the code between braces, at which it stands, and returns it without its comments. */
  String takeBraces(boolean ocaml) {
    HostCode host = hostCode(ocaml);
    int start = at;
    int end = host.afterBrackets(start, '{', '}');
    while (at < end) {
      takePiece(host);
    }
    return host.withoutComments(start + 1, end - 1).strip();
  }

  /** Takes one comment, literal or other character of embedded code. */
  String takePiece(HostCode host) {
    int start = at;
    if (sees("\"") && code.indexOf('"', at + 1) < 0) {
      throw unclosed(at, "\"", "\"");
    }
    at = host.afterPiece(at);
    return code.substring(start, at);
  }

  /** Embedded code with its strings emptied, so that no word in one is taken for code. */
  static String withoutStrings(String code, boolean ocaml) {
    return new RuleCursor(Source.of("", code)).hostCode(ocaml).withoutStrings();
  }

  /** What has been passed since {@code start}, without blanks at its end. */
  Span since(int start) {
    return source.span(start, start + code.substring(start, at).stripTrailing().length());
  }

  /** The next character. */
  Span here() {
    return source.span(at, atLineEnd() ? at : at + Character.charCount(peek()));
  }

  Rejected error(String message, String hint) {
    return Rejected.at(here(), message, hint);
  }

  Rejected unclosed(int start, String open, String close) {
    return Rejected.at(
        source.span(start, start + open.length()),
        "this " + open + " is never closed",
        "close it with " + close);
  }
}
