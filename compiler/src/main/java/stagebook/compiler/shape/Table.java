package stagebook.compiler.shape;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import stagebook.vm.base.Job;

/** Rows under headings. Every other shape can be told as tables, which is its plain form. */
public record Table(String title, List<Column> columns, List<Row> rows) implements Shape {
  /** A table whose rows are made when asked for, so that a view pays only for those it shows. */
  public static Table lazy(String title, List<Column> columns, int size, IntFunction<Row> row) {
    return new Table(
        title,
        columns,
        new AbstractList<>() {
          @Override
          public Row get(int index) {
            Job.checkpoint();
            return row.apply(index);
          }

          @Override
          public int size() {
            return size;
          }
        });
  }

  /** For a view that shows the title itself. */
  public Table untitled() {
    return new Table("", columns, rows);
  }
}
