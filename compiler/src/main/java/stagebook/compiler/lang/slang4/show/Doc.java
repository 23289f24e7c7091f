package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Mark;
import stagebook.vm.base.Span;

/**
 * Text with places where it may break, after Wadler's "A prettier printer". {@link DocWriter} puts
 * a group on one line if it fits, and else breaks it at each of its own gaps.
 */
sealed interface Doc {
  /** More than any line holds. */
  int TOO_WIDE = 10_000;

  /** What follows a wider part of a list starts a new line. */
  int LONG_PART = 36;

  Doc NOTHING = text("");

  /** Its width on one line. */
  int width();

  /** Its width up to its first gap. */
  default int head() {
    return width();
  }

  default boolean hasGap() {
    return false;
  }

  record Word(Cell.Part part) implements Doc {
    @Override
    public int width() {
      return Math.min(part.text().length(), TOO_WIDE);
    }
  }

  enum Gap implements Doc {
    /** A blank, or a new line. */
    GAP,
    /** A new line, which also breaks every group around it. */
    NEW_LINE;

    @Override
    public int width() {
      return this == GAP ? 1 : TOO_WIDE;
    }

    @Override
    public int head() {
      return 0;
    }

    @Override
    public boolean hasGap() {
      return true;
    }
  }

  /**
   * Parts in a row.
   *
   * @param indent what the lines that start inside it are indented by
   * @param span the source of those lines, or none
   */
  record Joined(
      List<Doc> parts, boolean isGroup, int indent, Span span, int width, int head, boolean hasGap)
      implements Doc {}

  static Doc text(String text) {
    return marked(text, Mark.NONE);
  }

  static Doc keyword(String text) {
    return marked(text, Mark.KEYWORD);
  }

  static Doc marked(String text, Mark mark) {
    return new Word(new Cell.Part(text, mark));
  }

  static Doc of(Doc... parts) {
    return joined(List.of(parts), false, 0, Span.NONE);
  }

  static Doc group(Doc... parts) {
    return joined(List.of(parts), true, 0, Span.NONE);
  }

  static Doc indented(Doc... parts) {
    return joined(List.of(parts), false, 2, Span.NONE);
  }

  static Doc from(Span span, Doc... parts) {
    return joined(List.of(parts), false, 0, span);
  }

  /** A head, and a body that follows on its line or is indented on the next. */
  static Doc hanging(Doc head, Doc body) {
    return of(head, group(indented(Gap.GAP, body)));
  }

  static Doc join(List<Doc> parts, Doc separator) {
    List<Doc> all = new ArrayList<>();
    for (Doc part : parts) {
      all.add(all.isEmpty() ? NOTHING : separator);
      all.add(part);
    }
    return joined(all, false, 0, Span.NONE);
  }

  /** Parts with commas between them, as many to a line as fit. A long part ends its line. */
  static Doc list(String open, List<Doc> parts, String close) {
    List<Doc> all = new ArrayList<>();
    for (Doc part : parts) {
      if (all.isEmpty()) {
        all.add(part);
      } else if (parts.get(all.size() - 1).width() > LONG_PART) {
        all.add(of(text(","), Gap.NEW_LINE, part));
      } else {
        all.add(of(text(","), group(Gap.GAP, part)));
      }
    }
    return of(text(open), joined(all, false, 2, Span.NONE), text(close));
  }

  private static Doc joined(List<Doc> parts, boolean isGroup, int indent, Span span) {
    int width = 0;
    int head = 0;
    boolean hasGap = false;
    for (Doc part : parts) {
      width = Math.min(width + part.width(), TOO_WIDE);
      head = hasGap ? head : Math.min(head + part.head(), TOO_WIDE);
      hasGap |= part.hasGap();
    }
    return new Joined(parts, isGroup, indent, span, width, head, hasGap);
  }
}
