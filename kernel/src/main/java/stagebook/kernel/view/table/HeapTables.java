package stagebook.kernel.view.table;

import static stagebook.vm.base.Words.number;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.HeapScene;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Occupancy;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Span;
import stagebook.vm.code.Tagged;

/** A heap as tables: its roots, its objects and its sites. */
public final class HeapTables {
  private static final int BAR_WIDTH = 60;

  private HeapTables() {}

  static Group of(HeapMap map) {
    List<Shape> parts = new ArrayList<>(List.of(Note.info(map.summary())));
    map.overview().ifPresent(parts::add);
    parts.add(sites(map));
    parts.add(closeUp(map));
    return new Group(map.title(), Group.Layout.STACKED, parts);
  }

  /** The chosen close-up. */
  public static Group closeUp(HeapMap map) {
    HeapMap.CloseUp chosen = map.closeUps().get(map.chosen());
    Table objects = objects(chosen.title(), chosen.scene());
    return chosen.scene().roots().isEmpty()
        ? Group.of(objects)
        : Group.of(roots(chosen.scene()), objects);
  }

  public static Table sites(HeapMap map) {
    List<Row> rows = new ArrayList<>();
    for (HeapMap.SiteTotal total : map.sites()) {
      HeapScene.Site site = total.site();
      rows.add(
          Row.of(
              site.span(),
              List.of(
                  Cell.of(rows.size() + 1),
                  Cell.of(site.title()),
                  Cell.of(number(total.live().objects())),
                  Cell.of(number(total.garbage().objects())),
                  Cell.of(number(total.live().words() + total.garbage().words())),
                  Cell.of(site.place()),
                  Cell.of(site.excerpt()))));
    }
    return new Table(
        "",
        List.of(
            Column.number("site"),
            Column.code("object"),
            Column.number("live"),
            Column.number("garbage"),
            Column.number("words"),
            Column.remark("allocated at"),
            Column.code("by")),
        rows);
  }

  private static Table roots(HeapScene scene) {
    return new Table(
        "Roots",
        List.of(Column.code("in"), Column.code("root"), Column.code("points at")),
        scene.roots().stream()
            .map(root -> Row.of(root.owner(), root.name(), Tagged.text(root.pointer())))
            .toList());
  }

  private static Table objects(String title, HeapScene scene) {
    return Tables.withoutEmptyColumns(
        new Table(
            title,
            List.of(
                Column.code("address"),
                Column.code("object"),
                Column.code("words"),
                Column.text("state"),
                Column.number("count"),
                Column.remark("allocated at")),
            scene.objects().stream().map(HeapTables::row).toList()));
  }

  private static Row row(HeapScene.Item object) {
    int hidden = object.size() - object.words().size();
    return Row.of(
            object.site().span(),
            "@" + object.address(),
            object.site().title(),
            String.join(", ", object.words()) + (hidden > 0 ? " and " + hidden + " more" : ""),
            (object.live() ? "live" : "garbage") + (object.remembered() ? ", remembered" : ""),
            object.count().isPresent() ? number(object.count().getAsInt()) : "",
            object.site().place())
        .marked(object.live() ? Mark.NONE : Mark.FAINT);
  }

  /** The bars in characters. */
  public static Table of(Occupancy occupancy) {
    return new Table(
        occupancy.title(),
        List.of(Column.code(""), Column.code("█ live  ▒ garbage  · free"), Column.text("")),
        occupancy.bars().stream()
            .map(bar -> Row.of(Span.NONE, bar.label(), spelled(bar), bar.remark()))
            .toList());
  }

  /** Each character stands for the word in the middle of its share of the bar. */
  private static String spelled(Occupancy.Bar bar) {
    int width = Math.min(BAR_WIDTH, bar.words());
    List<String> characters = new ArrayList<>();
    long before = 0;
    for (Occupancy.Stretch stretch : bar.stretches()) {
      while (characters.size() < width) {
        long middle = (2L * characters.size() + 1) * bar.words() / (2L * width) - before;
        if (middle >= stretch.words()) {
          break;
        }
        characters.add(
            middle < stretch.live()
                ? "█"
                : middle < stretch.live() + stretch.garbage() ? "▒" : "·");
      }
      before += stretch.words();
    }
    return String.join("", characters);
  }
}
