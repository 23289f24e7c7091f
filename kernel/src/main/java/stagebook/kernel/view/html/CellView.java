package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Words;

/** Draws one field of a table. */
final class CellView {
  private static final int MAX_CHARACTERS = 10_000;
  private static final int MAX_PARTS = 1_000;

  private CellView() {}

  static Element draw(Cell cell, Column column, Page page) {
    Element field = tag("td");
    if (cell.parts().isEmpty()) {
      return field;
    }
    String text = cell.text();
    if (text.length() > MAX_CHARACTERS || cell.parts().size() > MAX_PARTS) {
      field.text(clip(text));
    } else {
      cell.parts().forEach(part -> field.add(part(part, page)));
    }
    aligned(field, column)
        .classed(
            switch (column.kind()) {
              case CODE -> "";
              case TEXT -> "sb-text";
              case REMARK, ADDRESS -> "sb-remark";
              case NUMBER, HEAT -> "sb-number";
            });
    if (text.startsWith(" ") || text.contains("  ") || text.contains("\n")) {
      field.styled(column.kind() == Column.Kind.TEXT ? "white-space:pre-wrap" : "white-space:pre");
    }
    if (cell.share() > 0) {
      field.classed("sb-bar").styled("--sb-share:" + percent(cell.share()));
    }
    return field;
  }

  /** Inline, because an untrusted notebook drops the style sheet and aligns to the right. */
  static Element aligned(Element field, Column column) {
    return field.styled(
        column.isNumeric() || column.kind() == Column.Kind.ADDRESS ? "" : "text-align:left");
  }

  static String percent(double share) {
    return Math.max(1, Math.round(100 * Math.min(1, share))) + "%";
  }

  static String clip(String text) {
    if (text.length() <= MAX_CHARACTERS) {
      return text;
    }
    String kept = Words.shorten(text, MAX_CHARACTERS);
    return kept.equals(text)
        ? text
        : kept + " (" + Words.count(Words.width(text) - MAX_CHARACTERS + 1, "more character") + ")";
  }

  static String markClass(Mark mark) {
    return mark == Mark.NONE ? "" : "sb-" + Words.lower(mark);
  }

  /** Each mark is a tag that looks different even without the style sheet. */
  private static Html part(Cell.Part part, Page page) {
    String key = page.link(part.span());
    if (part.mark() == Mark.NONE && part.tip().isEmpty() && key.isEmpty()) {
      return new Html.Text(part.text());
    }
    Element element =
        switch (part.mark()) {
          case CHANGED -> tag("mark");
          case ADDED -> tag("ins");
          case REMOVED -> tag("del");
          case KEYWORD -> tag("b");
          case GOOD -> tag("strong");
          case BAD -> tag("u");
          case CARRIED -> tag("em");
          case NONE, FAINT -> tag("span", markClass(part.mark()));
        };
    return element.with("data-s", key).with("title", page.tip(clip(part.tip()))).text(part.text());
  }
}
