package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/** Cuts assembly text into statements, and those into words. It serves every machine. */
final class AssemblyLexer {
  /** Each course's marker works on every machine. */
  private static final List<String> COMMENT_MARKERS = List.of("%", "#", "//", "--");

  private final Source source;
  private final String code;
  private final Notation notation;
  private int at;

  /** The words up to a line's end, a {@code ;} or a {@code |}. A colon is a word of its own. */
  record Statement(List<Span> words, String comment) {}

  AssemblyLexer(Source source, Notation notation) {
    this.source = source;
    this.code = source.code();
    this.notation = notation;
  }

  boolean hasNext() {
    return at < code.length();
  }

  Statement next() {
    Job.checkpoint();
    List<Span> words = new ArrayList<>();
    String comment = "";
    while (hasNext() && "\n;|".indexOf(code.charAt(at)) < 0) {
      char c = code.charAt(at);
      int start = at;
      Optional<String> marker = commentMarker();
      if (marker.isPresent()) {
        skipTo('\n');
        comment = source.text().substring(start + marker.get().length(), at).strip();
      } else if (c == '(' && !notation.bracketed() && isRemark()) {
        skipTo(')');
      } else if (Character.isWhitespace(c) || "(),".indexOf(c) >= 0) {
        at++;
      } else if (c == ':' || isWordPart(c) || "+-~".indexOf(c) >= 0) {
        do {
          at++;
        } while (c != ':' && hasNext() && isWordPart(code.charAt(at)));
        words.add(source.span(start, at));
      } else if (c == '=') {
        throw new Rejected(AssemblyAdvice.onEquals(source.span(at, at + 1)));
      } else {
        throw new Rejected(Typography.strayCharacter(source, at, "assembly"));
      }
    }
    at++;
    return new Statement(words, comment);
  }

  private Optional<String> commentMarker() {
    for (String marker : COMMENT_MARKERS) {
      if (code.startsWith(marker, at)) {
        return Optional.of(marker);
      }
    }
    return Optional.empty();
  }

  /** In {@code Beq +6 (23)} the bracket only tells the reader where the branch goes. */
  private boolean isRemark() {
    int before = at - 1;
    while (before >= 0 && code.charAt(before) == ' ') {
      before--;
    }
    return before >= 0 && Character.isDigit(code.charAt(before));
  }

  private void skipTo(char end) {
    while (hasNext() && code.charAt(at) != end && code.charAt(at) != '\n') {
      at++;
    }
  }

  private static boolean isWordPart(char c) {
    return (c < 128 && Character.isLetterOrDigit(c))
        || c == '_'
        || c == '.'
        || Typography.isLigature(c);
  }
}
