package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stagebook.compiler.shape.Abridged;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Occupancy;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Recording;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.ValueText;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Tells any shape as tables and notes. That is its plain form, on which every format falls back.
 */
public final class Tables {
  private Tables() {}

  /** A table, a note, a value or a group. The parts of a group are not yet lowered. */
  public static Shape lower(Shape shape) {
    return switch (shape) {
      case Table table -> table;
      case Abridged abridged -> abridged.whole();
      case Note note -> note;
      case ValueText value -> value;
      case Group group -> group;
      case Listing listing -> new ListingTable(listing).table();
      case ObjectListing listing -> ObjectTable.of(listing);
      case Tree tree -> TreeTable.of(tree);
      case Lines lines -> lines(lines);
      case Graph graph -> graph(graph);
      case Proof proof -> ProofTable.of(proof);
      case Beside beside -> lower(beside.withoutSource());
      case Overview overview -> lower(overview.whole());
      case Frames frames -> FramesTable.of(frames);
      case HeapMap map -> HeapTables.of(map);
      case Occupancy occupancy -> HeapTables.of(occupancy);
      case GcReport report -> GcTables.of(report);
      case Chart chart -> Note.info(chart.inWords() + ".");
      case Digest digest -> digest.whole();
      case Replay replay -> replay.steps();
      case SourceText source -> source(source);
      case Pipeline pipeline ->
          new Group(
              pipeline.title(),
              Group.Layout.SIDE_BY_SIDE,
              pipeline.stages().stream().map(Pipeline.Stage::shape).toList());
      case Recording recording -> {
        Table steps = RecordingTable.of(recording);
        yield RecordingTable.window(recording)
            .<Shape>map(note -> Group.of(steps, note))
            .orElse(steps);
      }
    };
  }

  /** The table's first {@code most} rows, and a row that says how many more it has. */
  public static Table cut(Table table, long most) {
    int size = table.rows().size();
    if (size <= most) {
      return table;
    }
    List<Row> rows = new ArrayList<>(table.rows().subList(0, (int) most));
    rows.add(Row.gap("… " + Words.count(size - most, "more row") + "; %config rows N shows more"));
    return new Table(table.title(), table.columns(), rows);
  }

  /** What stands before a note, so that colour alone never tells its tone. */
  public static String sign(Note.Tone tone) {
    return switch (tone) {
      case INFO -> "";
      case GOOD -> "✓ ";
      case WARNING -> "⚠ ";
      case BAD -> "✗ ";
    };
  }

  /** A row for each line, and where they come from several cells, a heading for each cell. */
  public static Table source(SourceText text) {
    List<Span> lines = text.lines();
    boolean several =
        !lines.isEmpty() && !lines.getFirst().source().equals(lines.getLast().source());
    List<Row> rows = new ArrayList<>();
    Source above = Source.NONE;
    for (Span line : lines) {
      if (several && !line.source().equals(above)) {
        rows.add(Row.gap(heading(line.source(), lines.getLast().source())));
      }
      above = line.source();
      rows.add(Row.of(line, Integer.toString(line.line()), line.text()));
    }
    return new Table("Source", List.of(Column.number("line"), Column.code("text")), rows);
  }

  private static String heading(Source source, Source own) {
    return !source.isPlainCell()
        ? source.name()
        : source.equals(own) ? "this cell" : "from an earlier cell";
  }

  private static Table lines(Lines lines) {
    return Table.lazy(
        lines.title(),
        List.of(Column.number("line"), Column.code("text")),
        lines.lines().size(),
        index -> {
          Lines.Line line = lines.lines().get(index);
          return Row.of(line.span(), Integer.toString(index + 1), line.text());
        });
  }

  private static Table graph(Graph graph) {
    boolean directed = graph.kind() != Graph.Kind.UNDIRECTED;
    Map<String, List<String>> edges = new HashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      String label = edge.label().isEmpty() ? "" : edge.label() + (directed ? " → " : " ");
      edges.computeIfAbsent(edge.from(), from -> new ArrayList<>()).add(label + edge.to());
      if (!directed) {
        edges.computeIfAbsent(edge.to(), to -> new ArrayList<>()).add(label + edge.from());
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Graph.Node node : graph.nodes()) {
      List<String> notes =
          new ArrayList<>(node.group().isEmpty() ? List.of() : List.of(node.group()));
      node.traits().stream().sorted().forEach(trait -> notes.add(Words.lower(trait)));
      rows.add(
          Row.of(
              node.span(),
              node.name(),
              String.join("\n", node.lines()),
              String.join(", ", edges.getOrDefault(node.name(), List.of())),
              String.join(", ", notes)));
    }
    return withoutEmptyColumns(
        new Table(
            graph.title(),
            List.of(
                Column.code("node"),
                Column.code("holds"),
                Column.code(directed ? "goes to" : "neighbours"),
                Column.remark("notes")),
            rows));
  }

  /** Drops the columns in which no row has anything. */
  public static Table withoutEmptyColumns(Table table) {
    List<Integer> used =
        IntStream.range(0, table.columns().size())
            .filter(
                at ->
                    at == 0
                        || table.rows().stream()
                            .anyMatch(row -> !row.wide() && !row.cells().get(at).text().isEmpty()))
            .boxed()
            .toList();
    return select(table, used);
  }

  /** The columns at the given indices. */
  public static Table select(Table table, List<Integer> used) {
    return Table.lazy(
        table.title(),
        used.stream().map(table.columns()::get).toList(),
        table.rows().size(),
        index -> {
          Row row = table.rows().get(index);
          return row.wide()
              ? row
              : Row.of(row.span(), used.stream().map(row.cells()::get).toList()).marked(row.mark());
        });
  }
}
