package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** A run of C's tokens. Beyond its ends there is the empty text, so no look ahead can fail. */
record Code(List<CToken> tokens) {
  private static final Set<String> OPENERS = Set.of("(", "[", "{");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}");

  static Code in(Span span) {
    return new Code(CToken.in(span));
  }

  int size() {
    return tokens.size();
  }

  CToken get(int at) {
    return tokens.get(at);
  }

  String text(int at) {
    return at >= 0 && at < size() ? get(at).text() : "";
  }

  Code part(int from, int to) {
    int end = Math.min(to, size());
    return new Code(tokens.subList(Math.min(from, end), end));
  }

  Code from(int start) {
    return part(start, size());
  }

  boolean has(String text) {
    return tokens.stream().anyMatch(token -> token.is(text));
  }

  /** Whether a name stands here with a bracket after it, and is no member of an object. */
  boolean isCall(int at) {
    return text(at + 1).equals("(") && get(at).isName() && !isMember(at);
  }

  boolean isMember(int at) {
    return text(at - 1).equals(".") || (text(at - 1).equals("->") && !text(at - 2).equals("this"));
  }

  /** The place after a token; or, if that opens a bracket, after the one that closes it. */
  int after(int start) {
    int at = start;
    for (int depth = 0; at == start || (depth > 0 && at < size()); at++) {
      Job.checkpoint();
      depth += OPENERS.contains(text(at)) ? 1 : CLOSERS.contains(text(at)) ? -1 : 0;
    }
    return at;
  }

  /** What stands between the bracket that opens here and its partner. */
  Code inside(int open) {
    return part(open + 1, after(open) - 1);
  }

  /** The first place from {@code start} on, outside brackets, that has one of some texts. */
  int find(int start, String... texts) {
    int at = start;
    while (at < size() && !List.of(texts).contains(text(at))) {
      at = after(at);
    }
    return Math.min(at, size());
  }

  /** The place after the line of the preprocessor that starts here. */
  int afterDirective(int start) {
    int at = start;
    while (at < size() && !text(at).equals(CToken.LINE_END)) {
      at++;
    }
    return at + 1;
  }

  /** The parts between those separators that are outside brackets. */
  List<Code> split(String separator) {
    List<Code> parts = new ArrayList<>();
    for (int start = 0, end; start <= size(); start = end + 1) {
      end = find(start, separator);
      parts.add(part(start, end));
    }
    return parts;
  }

  Code withoutBrackets() {
    Code inner = this;
    while (inner.text(0).equals("(") && inner.after(0) == inner.size()) {
      inner = inner.inside(0);
    }
    return inner;
  }

  /** Its text with no layout. */
  String joined() {
    return tokens.stream().map(CToken::text).collect(Collectors.joining());
  }
}
