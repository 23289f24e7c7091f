package stagebook.kernel.view;

import java.util.stream.Stream;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.view.table.Tables;

/** A shape's bare contents, for scripts: no titles, headings, addresses or comments. */
final class PlainView {
  private PlainView() {}

  static String render(Shape shape) {
    return switch (shape) {
      case Listing listing when listing.counts().isEmpty() ->
          lines(listing.listed().mapToObj(listing.code()::spell));
      case ObjectListing listing ->
          lines(
              listing.listed().stream()
                  .map(at -> String.join(" ", listing.pieces().get(at).units())));
      case Lines lines -> lines(lines.lines().stream().map(Lines.Line::text));
      case Table table ->
          lines(
              table.rows().stream()
                  .map(
                      row ->
                          String.join(
                              "\t",
                              row.cells().stream()
                                  .map(cell -> cell.text().replace('\n', ' '))
                                  .toList())));
      case ValueText value -> lines(value.text().lines());
      case Note note -> lines(note.text().lines());
      case Overview overview -> render(overview.whole());
      // A note beside other parts is a remark on them.
      case Group group ->
          String.join(
              "",
              group.parts().stream()
                  .filter(part -> !(part instanceof Note))
                  .map(PlainView::render)
                  .toList());
      default -> render(Tables.lower(shape));
    };
  }

  private static String lines(Stream<String> lines) {
    return String.join("", lines.map(line -> line + "\n").toList());
  }
}
