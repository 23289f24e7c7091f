package stagebook.compiler.lang.minila.show;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stagebook.compiler.lang.minila.CheckedMinila;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.VariableUses;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Span;

/**
 * Each variable of a program, with its first value and whether it may be read before it has one.
 */
public final class MinilaSymbols {
  private MinilaSymbols() {}

  public static Table of(CheckedMinila program, VariableUses variables) {
    Map<String, BigInteger> carried = program.carried();
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, Span> mention : variables.firstMentions().entrySet()) {
      String name = mention.getKey();
      Span span = mention.getValue();
      BigInteger start = carried.get(name);
      Row row =
          Row.of(
              span,
              name,
              "global",
              start == null ? "no value" : Numerals.brief(start),
              !variables.needsEarlierValue(name, CompileOptions.PLAIN)
                  ? "assigned before it is read"
                  : variables.assigned().contains(name)
                      ? "may be read before it is assigned"
                      : "read, but never assigned",
              Integer.toString(span.line()));
      rows.add(start == null ? row : row.marked(Mark.CARRIED));
    }
    List<Column> columns =
        List.of(
            Column.code("name"),
            Column.text("scope"),
            Column.number("starts with"),
            Column.text("use"),
            Column.number("first line"));
    return new Table("Symbols", columns, rows);
  }
}
