package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;
import stagebook.vm.run.Snapshot;

/** A state as a pile of tables: the globals, the frames from the oldest, and the objects. */
public final class FramesTable {
  private FramesTable() {}

  public static Group of(Frames frames) {
    Snapshot snapshot = frames.state();
    boolean pointers =
        snapshot.areas().stream()
            .flatMap(area -> area.words().stream())
            .anyMatch(word -> !word.value().target().isEmpty());
    List<Shape> boxes = new ArrayList<>();
    List<String> registers = new ArrayList<>();
    int depth = 0;
    for (Snapshot.Area area : snapshot.areas()) {
      if (area.kind() == Snapshot.Kind.CONTROL) {
        area.words().forEach(word -> registers.add(word.place() + " is " + word.value().text()));
      } else if (isBox(area)) {
        if (area.depth() > depth + 1) {
          boxes.add(Note.info("… " + Words.count(area.depth() - depth - 1L, "older call") + " …"));
        }
        depth = Math.max(depth, area.depth());
        boxes.add(box(area, pointers));
      }
    }
    if (boxes.isEmpty()) {
      boxes.add(Note.info("The stack is empty."));
    }
    Group pile = new Group(frames.title(), Group.Layout.PILE, boxes);
    return registers.isEmpty()
        ? pile
        : Group.of(pile, Note.info(Words.list(registers, "and") + "."));
  }

  /** A machine with general registers also lists those of each call in its frame. */
  private static boolean isBox(Snapshot.Area area) {
    return area.kind() == Snapshot.Kind.FRAME
        || (area.kind() != Snapshot.Kind.REGISTERS && !area.words().isEmpty());
  }

  private static Table box(Snapshot.Area area, boolean pointers) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.remark("place"),
                Column.text("role"),
                Column.code("name"),
                Column.number("value")));
    if (pointers) {
      columns.add(Column.text("points at"));
    }
    List<Row> rows = new ArrayList<>();
    for (Snapshot.Word word : area.words()) {
      String[] texts = {
        word.place(),
        word.role().description(),
        word.name(),
        word.value().text(),
        word.value().target()
      };
      rows.add(Row.of(Arrays.copyOf(texts, columns.size())));
    }
    if (area.omitted() > 0) {
      rows.add(Row.gap("… and " + Words.count(area.omitted(), "more word")));
    } else if (rows.isEmpty()) {
      rows.add(Row.gap("no variables"));
    }
    return new Table(area.title(), columns, rows);
  }
}
