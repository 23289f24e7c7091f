package stagebook.compiler.lang.slang.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stagebook.compiler.lang.slang.CheckedSlang;
import stagebook.compiler.lang.slang.VrmGenerator;
import stagebook.compiler.program.VariableUses;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.code.Assembler;

/** Each variable of a program, with its register and its slot. */
public final class SlangSymbols {
  private SlangSymbols() {}

  public static Table of(CheckedSlang program, VariableUses variables) {

    Map<String, Integer> registers = Assembler.assemble(VrmGenerator.generate(program)).registers();
    List<Row> rows = new ArrayList<>();
    variables
        .firstMentions()
        .forEach(
            (name, span) -> {
              Row row =
                  Row.of(
                      span,
                      name,
                      "int",
                      "global",
                      "r" + registers.get(name),
                      "slot " + rows.size(),
                      Integer.toString(program.startOf(name)),
                      Integer.toString(span.line()));
              rows.add(program.carried().containsKey(name) ? row.marked(Mark.CARRIED) : row);
            });
    List<Column> columns =
        List.of(
            Column.code("name"),
            Column.code("type"),
            Column.text("scope"),
            Column.code("on vrm"),
            Column.code("on vsm"),
            Column.number("starts at"),
            Column.number("first line"));
    return new Table("Symbols", columns, rows);
  }
}
