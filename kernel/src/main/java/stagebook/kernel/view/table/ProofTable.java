package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;

/** A proof as a table: each conclusion, and then its premises one level deeper. */
final class ProofTable {
  private static final List<Column> COLUMNS =
      List.of(Column.number("depth"), Column.text("rule"), Column.code("conclusion"));

  private final List<Row> rows = new ArrayList<>();
  private final Set<String> legend = new LinkedHashSet<>();

  private ProofTable() {}

  static Table of(Proof proof) {
    ProofTable table = new ProofTable();
    proof.claims().forEach(claim -> table.add(claim.root(), 0));
    table.legend.remove("");
    table.legend.forEach(entry -> table.rows.add(Row.of("", "where", entry)));
    return new Table(proof.title(), COLUMNS, table.rows);
  }

  private void add(Proof.Step step, int depth) {
    Job.checkpoint();
    rows.add(Row.of(step.span(), Integer.toString(depth), step.rule(), step.conclusion()));
    legend.add(step.legend());
    for (Proof.Step premise : step.premises()) {
      add(premise, depth + 1);
    }
  }
}
