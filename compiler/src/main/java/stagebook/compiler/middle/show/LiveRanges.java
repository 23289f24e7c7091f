package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Var;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;

/**
 * The code with a column for each variable, in which a bar runs from each definition to the last
 * use of its value.
 */
final class LiveRanges {
  private static final int MOST_COLUMNS = 16;

  private record Point(String block, Instr instr, Facts<Var> liveAfter) {}

  private LiveRanges() {}

  static Table table(FlowGraph graph, Dataflow<Var> live) {
    List<Point> points = new ArrayList<>();
    Set<Var> defined = new LinkedHashSet<>();
    for (int index = 0; index < graph.size(); index++) {
      Iterator<Facts<Var>> after = live.atEach(index).iterator();
      String label = graph.block(index).name();
      for (Instr instr : graph.block(index).code()) {
        points.add(new Point(label, instr, after.next()));
        label = "";
        if (instr instanceof Instr.Definition definition) {
          defined.add(definition.target());
        }
      }
    }
    List<Var> drawn =
        defined.stream()
            .sorted(Comparator.comparing(Var::isTemporary))
            .limit(MOST_COLUMNS)
            .toList();
    List<Column> columns =
        new ArrayList<>(List.of(Column.code("block"), Column.code("instruction")));
    drawn.forEach(variable -> columns.add(Column.code(variable.name())));
    columns.add(Column.code("live after"));
    String title =
        FlowView.titled("Live ranges", graph.procedure())
            + " (● defined, │ live, ┴ last use, ○ defined but dead)"
            + (drawn.size() < defined.size()
                ? ", for " + drawn.size() + " of " + Words.count(defined.size(), "variable")
                : "");
    return Table.lazy(
        title,
        columns,
        points.size(),
        at -> {
          Point point = points.get(at);
          List<Cell> cells =
              new ArrayList<>(List.of(Cell.of(point.block()), Cell.of(IrText.of(point.instr()))));
          drawn.forEach(variable -> cells.add(Cell.of(sign(variable, point))));
          cells.add(Cell.of(DataflowView.set(LiveSets.names(point.liveAfter()))));
          return Row.of(point.instr().span(), cells);
        });
  }

  private static String sign(Var variable, Point point) {
    boolean live = Liveness.isLive(variable, point.liveAfter());
    if (point.instr() instanceof Instr.Definition definition
        && definition.target().equals(variable)) {
      return live ? "●" : "○";
    }
    return live ? "│" : point.instr().uses().contains(variable) ? "┴" : "";
  }
}
