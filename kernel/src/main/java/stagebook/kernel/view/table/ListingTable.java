package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;

/** Machine code as a table, which knows the instruction of each of its rows. */
public final class ListingTable {
  private static final int NO_INSTRUCTION = -1;
  private static final int MAX_SOURCE_WIDTH = 100;

  private record Line(int instruction, Supplier<Row> row) {}

  private final Listing listing;
  private final Code code;
  private final InstructionCells cells;
  private final List<Line> lines = new ArrayList<>();
  private final double hottest;

  public ListingTable(Listing listing) {
    this(listing, index -> true);
  }

  /** Only the instructions that are {@code shown}, with gaps for the others. */
  public ListingTable(Listing listing, IntPredicate shown) {
    this.listing = listing;
    this.code = listing.code();
    this.cells = new InstructionCells(code);
    this.hottest = listing.counts().stream().reduce(1L, Math::max);
    Span above = Span.NONE;
    String function = "";
    int hidden = 0;
    int last = NO_INSTRUCTION;
    for (int index : listing.listed().toArray()) {
      if (last != NO_INSTRUCTION && index > last + 1) {
        lines.add(new Line(NO_INSTRUCTION, () -> Row.gap("…")));
      }
      last = index;
      if (!shown.test(index)) {
        hidden++;
        continue;
      }
      gap(hidden);
      hidden = 0;
      if (listing.form() == Listing.Form.INTERLEAVED) {
        Span line = code.get(index).span().wholeLine();
        if (lines.isEmpty() || !line.equals(above)) {
          lines.add(new Line(NO_INSTRUCTION, () -> sourceRow(line)));
        }
        above = line;
      }
      String owner = code.get(index).origin().scope().function();
      if (listing.form() == Listing.Form.NARROW && !owner.isEmpty() && !owner.equals(function)) {
        lines.add(new Line(NO_INSTRUCTION, () -> Row.heading(Span.NONE, owner + ":")));
      }
      function = owner;
      lines.add(new Line(index, () -> row(index)));
    }
    gap(hidden);
  }

  public Code code() {
    return code;
  }

  public Table table() {
    return Table.lazy(listing.title(), columns(), lines.size(), at -> lines.get(at).row().get());
  }

  /** The instruction in a row, or -1 if the row holds something else. */
  public int instructionIn(int row) {
    return row < lines.size() ? lines.get(row).instruction() : NO_INSTRUCTION;
  }

  private void gap(int hidden) {
    if (hidden > 0) {
      lines.add(new Line(NO_INSTRUCTION, () -> Row.gap("… " + Words.number(hidden) + " not run")));
    }
  }

  private List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            switch (listing.form()) {
              case BOTH ->
                  List.of(
                      Column.code("label"),
                      Column.code("symbolic"),
                      Column.address("address"),
                      Column.code("assembled"),
                      Column.remark("comment"));
              case ASSEMBLED, INTERLEAVED ->
                  List.of(
                      Column.address("address"),
                      Column.code("instruction"),
                      Column.remark("comment"));
              case NARROW -> List.of(Column.address("at"), Column.code("instruction"));
            });
    if (!listing.counts().isEmpty()) {
      columns.add(Column.heat("runs"));
    }
    return columns;
  }

  private Row row(int index) {
    Instruction written = code.assembly().instructions().get(index);
    Cell address = Cell.of(code.spellAddress(index));
    Cell comment = Cell.of(written.origin().comment());
    List<Cell> row =
        new ArrayList<>(
            switch (listing.form()) {
              case BOTH ->
                  List.of(
                      labels(written), cells.symbolic(index), address, cells.bare(index), comment);
              case ASSEMBLED, INTERLEAVED -> List.of(address, cells.assembled(index), comment);
              case NARROW -> List.of(address, cells.named(index));
            });
    if (!listing.counts().isEmpty()) {
      long count = listing.counts().get(index);
      row.add(
          Cell.of(Words.number(count), count == 0 ? Mark.FAINT : Mark.NONE)
              .withShare(count / hottest));
    }
    return Row.of(written.span(), row)
        .marked(written.origin().carried() ? Mark.CARRIED : Mark.NONE);
  }

  private static Cell labels(Instruction written) {
    return Cell.of(String.join(" ", written.labels().stream().map(label -> label + ":").toList()));
  }

  private static Row sourceRow(Span line) {
    if (line.isNone()) {
      return Row.gap("(added by the compiler)");
    }
    String text = SourceText.line(line.source(), line.line()).text().strip();
    return Row.heading(line, "line " + line.line() + ": " + Words.shorten(text, MAX_SOURCE_WIDTH));
  }
}
