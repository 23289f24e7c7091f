package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;

/** A tree as an indented table, with a row for each node. */
public final class TreeTable {
  /** Deeper nodes state their depth instead of being indented further. */
  private static final int MAX_INDENT = 40;

  private record Entry(Tree.Node node, String lines, int depth) {}

  private final List<Entry> entries = new ArrayList<>();

  private final String tail;

  private TreeTable(String tail) {
    this.tail = tail;
  }

  public static Table of(Tree tree) {
    return of(tree, true);
  }

  /** With less indentation and no source, to stand beside other things. */
  public static Table narrow(Tree tree) {
    return of(tree, false);
  }

  private static Table of(Tree tree, boolean wide) {
    TreeTable walk = new TreeTable(wide ? "─ " : " ");
    walk.visit(tree.root(), "", "", 0);
    boolean noted = !tree.noteName().isEmpty();
    boolean placed = wide && walk.entries.stream().anyMatch(entry -> !entry.node().span().isNone());
    List<Column> columns = new ArrayList<>(List.of(Column.code("node")));
    if (noted) {
      columns.add(Column.code(tree.noteName()));
    }
    if (placed) {
      columns.addAll(List.of(Column.number("line"), Column.remark("source")));
    }
    return Table.lazy(
        tree.title(),
        columns,
        walk.entries.size(),
        index -> row(walk.entries.get(index), noted, placed));
  }

  private void visit(Tree.Node node, String ownLines, String childLines, int depth) {
    Job.checkpoint();
    entries.add(new Entry(node, ownLines, depth));
    for (int at = 0; at < node.children().size(); at++) {
      boolean last = at == node.children().size() - 1;
      Tree.Node child = node.children().get(at);
      if (depth < MAX_INDENT) {
        visit(
            child,
            childLines + (last ? "└" : "├") + tail,
            childLines + (last ? " " : "│") + " ".repeat(tail.length()),
            depth + 1);
      } else {
        visit(child, childLines, childLines, depth + 1);
      }
    }
  }

  private static Row row(Entry entry, boolean noted, boolean placed) {
    Tree.Node node = entry.node();
    String lines =
        entry.lines() + (entry.depth() > MAX_INDENT ? "(depth " + entry.depth() + ") " : "");
    Cell.Part text = new Cell.Part(node.text());
    List<Cell> cells = new ArrayList<>();
    cells.add(
        Cell.of(lines.isEmpty() ? List.of(text) : List.of(new Cell.Part(lines, Mark.FAINT), text)));
    if (noted) {
      cells.add(Cell.of(node.note()));
    }
    if (placed) {
      cells.add(node.span().isNone() ? Cell.EMPTY : Cell.of(node.span().line()));
      cells.add(Cell.of(node.span().excerpt(40)));
    }
    return Row.of(node.span(), cells);
  }
}
