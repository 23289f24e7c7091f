package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magics.runs.TraceWindow.Entry;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Word;

/** Lays recorded steps out as a table. It knows snapshots, and so no particular engine. */
final class TraceTable {
  /** With more registers or variables than this, one column lists the changes instead. */
  private static final int MAX_WORD_COLUMNS = 12;

  private static final int MAX_STACK_WORDS = 16;

  private final Optional<Code> code;
  private final Map<String, String> headings = new LinkedHashMap<>();
  private final boolean stacked;
  private final boolean heaped;
  private final boolean prints;

  private TraceTable(Optional<Code> code, List<Entry> entries) {
    this.code = code;
    for (Entry entry : entries) {
      // A register that holds several variables in turn goes by its number alone.
      named(entry.after())
          .forEach(
              (place, word) ->
                  headings.merge(
                      place, heading(word), (old, now) -> old.equals(now) ? old : word.place()));
    }
    this.stacked = entries.stream().anyMatch(entry -> !stack(entry.after()).isEmpty());
    this.heaped = entries.stream().anyMatch(entry -> !entry.heap().isEmpty());
    this.prints = entries.stream().anyMatch(entry -> !entry.printed().isEmpty());
  }

  static Table of(String title, Optional<Code> code, List<Entry> entries, long total) {
    TraceTable layout = new TraceTable(code, entries);
    List<Row> rows = new ArrayList<>();
    long next = 1;
    for (Entry entry : entries) {
      Job.checkpoint();
      gap(next, entry.number() - 1, rows);
      rows.add(layout.row(entry));
      next = entry.number() + 1;
    }
    gap(next, total, rows);
    return new Table(title, layout.columns(), rows);
  }

  private static void gap(long first, long last, List<Row> rows) {
    if (first <= last) {
      rows.add(
          Row.gap(
              "… "
                  + Words.count(last - first + 1, "step")
                  + " not shown; see them with --from "
                  + first
                  + ", or show more with --rows N"));
    }
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(Column.number("step")));
    columns.addAll(
        code.isPresent()
            ? List.of(Column.remark("at"), Column.code("instruction"), Column.remark("source"))
            : List.of(Column.code("node"), Column.remark("source"), Column.text("what happened")));
    if (headings.size() > MAX_WORD_COLUMNS) {
      columns.add(Column.code("changes"));
    } else {
      headings.values().forEach(heading -> columns.add(Column.number(heading)));
    }
    if (stacked) {
      columns.add(Column.code("stack (top last)"));
    }
    if (heaped) {
      columns.add(Column.code("heap"));
    }
    if (prints) {
      columns.add(Column.code("output"));
    }
    return columns;
  }

  private Row row(Entry entry) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(entry.number())));
    Cell source = Cell.of(entry.span().excerpt(24));
    cells.addAll(
        code.isPresent()
            ? List.of(
                Cell.of(code.get().spellAddress(entry.instruction())),
                Cell.of(entry.action()),
                source)
            : List.of(Cell.of(entry.action()), source, Cell.of(entry.sentence())));
    Map<String, Word> before = named(entry.before());
    Map<String, Word> after = named(entry.after());
    if (headings.size() > MAX_WORD_COLUMNS) {
      List<String> changes =
          after.entrySet().stream()
              .filter(word -> changed(before.get(word.getKey()), word.getValue()))
              .map(
                  word ->
                      heading(word.getValue()).replace('\n', ' ')
                          + " = "
                          + word.getValue().value().text())
              .toList();
      cells.add(Cell.of(String.join(", ", changes), Mark.CHANGED));
    } else {
      for (String place : headings.keySet()) {
        Word word = after.get(place);
        cells.add(
            word == null
                ? Cell.EMPTY
                : Cell.of(
                    word.value().text(),
                    changed(before.get(place), word) ? Mark.CHANGED : Mark.NONE));
      }
    }
    if (stacked) {
      cells.add(stackCell(entry));
    }
    if (heaped) {
      cells.add(Cell.of(entry.heap()));
    }
    if (prints) {
      cells.add(Cell.of(entry.printed().stripTrailing()));
    }
    return Row.of(entry.span(), cells);
  }

  /** The top of the stack, with a bar before each frame. */
  private Cell stackCell(Entry entry) {
    Map<String, Word> before = new HashMap<>();
    stack(entry.before())
        .forEach(area -> area.words().forEach(word -> before.put(identity(area, word), word)));
    List<Area> areas = stack(entry.after()).stream().map(this::inMemory).toList();
    int skip = areas.stream().mapToInt(area -> area.words().size()).sum() - MAX_STACK_WORDS;
    List<Cell.Part> parts = new ArrayList<>(skip > 0 ? List.of(new Cell.Part("…")) : List.of());
    for (Area area : areas) {
      String separator = " | ";
      for (Word word : area.words()) {
        if (skip-- <= 0) {
          if (!parts.isEmpty()) {
            parts.add(new Cell.Part(separator));
          }
          Word old = before.get(identity(area, word));
          String text =
              code.isPresent() ? word.value().text() : heading(word) + "=" + word.value().text();
          parts.add(new Cell.Part(text, changed(old, word) ? Mark.CHANGED : Mark.NONE));
        }
        separator = " ";
      }
    }
    return Cell.of(parts);
  }

  /** A machine's word is known by its address, and an interpreter's by its name in its call. */
  private String identity(Area area, Word word) {
    return code.isPresent() ? word.place() : area.depth() + word.place();
  }

  /** A machine's frame may name the registers of its call, but those have columns of their own. */
  private Area inMemory(Area area) {
    List<Word> words =
        area.words().stream()
            .filter(word -> code.isEmpty() || !word.place().startsWith("r"))
            .toList();
    return new Area(area.kind(), area.title(), area.depth(), words, area.omitted());
  }

  private static boolean changed(@Nullable Word before, Word after) {
    return before == null || !before.value().text().equals(after.value().text());
  }

  /** A register goes by its number, and by its variable's name if it has one. */
  private static String heading(Word word) {
    if (word.name().isEmpty() || word.name().equals(word.place())) {
      return word.place();
    }
    return word.place().matches("r[0-9]+") ? word.place() + " " + word.name() : word.name();
  }

  private static Map<String, Word> named(Snapshot state) {
    Map<String, Word> words = new LinkedHashMap<>();
    for (Area area : state.areas()) {
      if (!isStack(area)) {
        area.words().forEach(word -> words.put(area.kind() + word.place(), word));
      }
    }
    return words;
  }

  private static List<Area> stack(Snapshot state) {
    return state.areas().stream().filter(area -> isStack(area) && !area.words().isEmpty()).toList();
  }

  private static boolean isStack(Area area) {
    return area.kind() == Snapshot.Kind.STACK || area.kind() == Snapshot.Kind.FRAME;
  }
}
