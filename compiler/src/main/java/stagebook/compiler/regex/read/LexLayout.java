package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.regex.read.action.LexActions;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Takes what is C in a file of lex: comments, blocks, indented lines and actions. */
final class LexLayout {
  private final RuleCursor text;
  private final HostCode host;
  private final List<Span> code = new ArrayList<>();
  private int comments;

  LexLayout(RuleCursor text) {
    this.text = text;
    this.host = text.hostCode(false);
  }

  /** The C that has been passed, without the actions. */
  List<Span> code() {
    return List.copyOf(code);
  }

  /** Skips blanks, and then a line's end, a comment or a block of C, if one follows. */
  boolean skipAside() {
    boolean indented = text.atBlank();
    text.skipBlanks();
    if (text.sees("%{")) {
      code.add(percentBlock());
    } else if (text.sees("/*") || text.sees("// ") || (indented && text.sees("//"))) {
      comments++;
      text.takePiece(host);
    } else if (text.atLineEnd()) {
      text.take();
    } else {
      return false;
    }
    return true;
  }

  /** Takes the rest of a line as C. A comment or a backslash may carry it on. */
  Span takeCodeLine() {
    int start = text.at();
    while (!text.atLineEnd()) {
      if (!text.skip("\\\n")) {
        text.moveTo(host.afterPiece(text.at()));
      }
    }
    code.add(text.since(start));
    return code.getLast();
  }

  void takeCodeInBraces() {
    int start = text.at();
    text.takeBraces(false);
    code.add(text.source().span(start + 1, text.at() - 1));
  }

  void takeCodeToEnd() {
    Span rest = text.source().span(text.at(), text.source().code().length());
    text.moveTo(rest.end());
    code.add(rest);
  }

  private Span percentBlock() {
    int start = text.at();
    text.moveTo(host.afterPrologue(start));
    return text.source().span(start + 2, text.at() - 2);
  }

  /** Takes the action at the cursor: the rest of the line, and more while a brace is open. */
  LexActions.Written takeAction() {
    text.skipBlanks();
    if (text.sees("%{")) {
      Span block = percentBlock();
      text.takeLine();
      return new LexActions.Written(
          block, host.withoutComments(block.start(), block.end()).strip());
    }
    int start = text.at();
    StringBuilder plain = new StringBuilder();
    while (!text.atLineEnd() && !text.sees("//")) {
      if (text.sees("/*")) {
        text.takePiece(host);
      } else if (text.sees("{")) {
        plain.append(text.takeBraces(false)).append(' ');
      } else {
        plain.append(text.takePiece(host));
      }
    }
    Span span = text.since(start);
    text.takeLine();
    return new LexActions.Written(span, plain.toString().strip());
  }

  /** What has played no part, a phrase each. */
  List<String> skipped() {
    long lines =
        code.stream()
            .flatMap(piece -> piece.code().lines())
            .filter(line -> !line.isBlank())
            .count();
    List<String> phrases = new ArrayList<>();
    if (lines > 0) {
      phrases.add(Words.count(lines, "line") + " of C");
    }
    if (comments > 0) {
      phrases.add(Words.count(comments, "comment"));
    }
    return phrases;
  }
}
