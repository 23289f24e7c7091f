package stagebook.compiler.lang.minila.driver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import stagebook.compiler.program.Ending;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.run.Store;

/**
 * The variables that a finished run has given values, sorted by name. They are its whole output.
 */
record Environment(SortedMap<String, BigInteger> values) {
  /** Those of the named variables that have a value. */
  static Environment read(Store store, Collection<String> names) {
    SortedMap<String, BigInteger> values = new TreeMap<>();
    for (String name : names) {
      store.variable(name).ifPresent(value -> values.put(name, value.number()));
    }
    return new Environment(values);
  }

  /** Lines for a terminal, and a table for a notebook. */
  Ending ending() {
    StringBuilder lines = new StringBuilder();
    List<Row> rows = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          Job.checkpoint();
          String digits = value.toString();
          lines.append(name).append(" = ").append(digits).append('\n');
          rows.add(Row.of(name, digits));
        });
    Table table =
        new Table("Environment", List.of(Column.code("variable"), Column.number("value")), rows);
    return new Ending("", lines.toString(), rows.isEmpty() ? Optional.empty() : Optional.of(table));
  }
}
