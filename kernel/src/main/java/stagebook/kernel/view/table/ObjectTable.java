package stagebook.kernel.view.table;

import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;

/** An object file as a table, with a row for each header field and instruction. */
public final class ObjectTable {
  private ObjectTable() {}

  public static Table of(ObjectListing listing) {
    Code code = listing.code();
    InstructionCells cells = new InstructionCells(code);
    int[] offsets = offsets(listing);
    return Table.lazy(
        listing.title(),
        List.of(
            Column.number("offset"),
            Column.code("contents"),
            Column.address("address"),
            Column.code("meaning")),
        listing.listed().size(),
        row -> {
          int at = listing.listed().get(row);
          ObjectFormat.Piece piece = listing.pieces().get(at);
          int index = piece.instruction();
          Cell offset = Cell.of(offsets[at]);
          Cell units = Cell.of(String.join(" ", piece.units()));
          return index < 0
              ? Row.of(offset, units, Cell.EMPTY, Cell.of(piece.meaning()))
              : Row.of(
                  code.get(index).span(),
                  List.of(
                      offset, units, Cell.of(code.spellAddress(index)), cells.assembled(index)));
        });
  }

  /** Where each piece starts, and last, where the file ends. */
  public static int[] offsets(ObjectListing listing) {
    int[] offsets = new int[listing.pieces().size() + 1];
    for (int at = 1; at < offsets.length; at++) {
      offsets[at] = offsets[at - 1] + listing.pieces().get(at - 1).units().size();
    }
    return offsets;
  }
}
