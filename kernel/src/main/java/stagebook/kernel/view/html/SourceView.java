package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Draws source text in colour, with an element for each word so that any part can light up. */
final class SourceView {
  private static final int MAX_LINE = 2_000;

  /** The pane is as wide as its code, within these bounds. Longer lines wrap. */
  private static final int MIN_WIDTH = 24;

  private static final int MAX_WIDTH = 56;

  private final SourceText.Spelling spelling;
  private final Page page;
  private final Map<Source, BitSet> comments = new HashMap<>();
  private int widest;

  private SourceView(SourceText.Spelling spelling, Page page) {
    this.spelling = spelling;
    this.page = page;
  }

  static Element draw(SourceText source, Page page) {
    return draw(source, page, page.rows(), true);
  }

  static Element draw(SourceText source, Page page, long most, boolean banded) {
    page.useStyle("panes");
    SourceView view = new SourceView(source.spelling(), page);
    Table table = Tables.source(source);
    Element pane =
        new TableView(table.untitled(), page, most)
            .touching(
                (index, row, line) -> {
                  if (!row.wide()) {
                    line.attributes().remove("data-s");
                    Element words = view.words(row.span());
                    boolean hasCode =
                        words.children().stream()
                            .anyMatch(
                                word ->
                                    word instanceof Element element
                                        && element.attributes().containsKey("data-s"));
                    line.children().set(1, words);
                    line.classed(banded && hasCode ? page.band(row.span()) : "")
                        .with("data-line", page.key(row.span()));
                    ((Element) line.children().getFirst()).with("data-s", page.key(row.span()));
                  }
                })
            .draw()
            .classed("sb-source")
            .with("data-pane", "words");
    return pane.styled("--sb-wide:" + Math.clamp(view.widest, MIN_WIDTH, MAX_WIDTH) + "ch");
  }

  private Element words(Span line) {
    Element field = tag("td").styled("text-align:left;white-space:pre");
    String code = line.code();
    BitSet commented = comments.computeIfAbsent(line.source(), this::comments);
    int at = 0;
    while (at < Math.min(code.length(), MAX_LINE)) {
      int end = Math.min(commented.nextClearBit(line.start() + at), line.end()) - line.start();
      boolean comment = end > at;
      end = comment ? Math.min(end, at + MAX_LINE) : wordEnd(code, at);
      Span word = line.source().span(line.start() + at, line.start() + end);
      if (word.code().isBlank()) {
        field.text(word.text());
      } else if (comment) {
        field.add(tag("span", "sb-comment").text(word.text()));
      } else {
        widest = Math.max(widest, end);
        boolean keyword = spelling.keywords().contains(word.code());
        field.add(
            tag(keyword ? "b" : "span", Character.isDigit(code.charAt(at)) ? "sb-literal" : "")
                .with("data-s", page.key(word))
                .text(Words.shorten(word.text(), MAX_LINE)));
      }
      at = end;
    }
    return at < code.length()
        ? field.text(" … " + Words.count(code.length() - at, "more character"))
        : field;
  }

  /** The offsets that lie in comments. A line alone does not tell, since others may be left out. */
  private BitSet comments(Source source) {
    BitSet commented = new BitSet();
    for (int at = 0; at < source.code().length(); ) {
      int end = spelling.blockComments().skip(source.code(), at, spelling.lineComment());
      commented.set(at, end);
      at = Math.max(end, at + 1);
    }
    return commented;
  }

  /** A word is a name or a number, a run of blanks, or any other single character. */
  private static int wordEnd(String code, int start) {
    int first = code.codePointAt(start);
    int end = start + Character.charCount(first);
    while (end < code.length()
        && (first == ' '
            ? code.charAt(end) == ' '
            : isWordPart(first) && (isWordPart(code.charAt(end)) || code.charAt(end) == '\''))) {
      end++;
    }
    return end;
  }

  private static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }
}
