package stagebook.kernel.view;

import static stagebook.kernel.json.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.json.Json;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;

/** A shape as JSON. Its keys are public: see {@code docs/command-line.md}. */
final class JsonView {
  private JsonView() {}

  static String render(Shape shape) {
    return Json.pretty(of(shape));
  }

  private static Map<String, Object> of(Shape shape) {
    return switch (shape) {
      case Table table ->
          object(
              "kind",
              "table",
              "title",
              table.title(),
              "columns",
              table.columns().stream().map(Column::name).toList(),
              "rows",
              table.rows().stream().map(JsonView::row).toList());
      case Listing listing ->
          object(
              "kind",
              "listing",
              "title",
              listing.title(),
              "machine",
              listing.code().instructionSet().name(),
              "instructions",
              listing.listed().mapToObj(index -> instruction(listing, index)).toList());
      case Tree tree ->
          object(
              "kind",
              "tree",
              "title",
              tree.title(),
              "nodes",
              nodes(tree.root(), new ArrayList<>()));
      case Graph graph ->
          object(
              "kind",
              "graph",
              "title",
              graph.title(),
              "nodes",
              graph.nodes().stream().map(JsonView::node).toList(),
              "edges",
              graph.edges().stream()
                  .map(
                      edge ->
                          object(
                              "from",
                              edge.from(),
                              "to",
                              edge.to(),
                              "label",
                              edge.label(),
                              "special",
                              edge.special()))
                  .toList());
      case Proof proof ->
          object(
              "kind",
              "proof",
              "title",
              proof.title(),
              "claims",
              proof.claims().stream()
                  .map(
                      claim ->
                          object(
                              "title",
                              claim.title(),
                              "steps",
                              steps(claim.root(), new ArrayList<>())))
                  .toList());
      case GcReport report -> HeapJson.of(report);
      case Chart chart -> HeapJson.of(chart);
      case Beside beside -> of(beside.withoutSource());
      case Overview overview -> of(overview.whole());
      case Note note -> note(note);
      case ValueText value -> object("kind", "value", "text", value.text());
      case Group group ->
          object(
              "kind",
              "group",
              "title",
              group.title(),
              "parts",
              group.parts().stream().map(JsonView::of).toList());
      default -> of(Tables.lower(shape));
    };
  }

  private static Map<String, Object> note(Note note) {
    Map<String, Object> json =
        object("kind", "note", "tone", Words.lower(note.tone()), "text", note.text());
    json.putAll(note.facts());
    return json;
  }

  private static Map<String, Object> row(Row row) {
    Map<String, Object> json = object("cells", row.cells().stream().map(Cell::text).toList());
    if (row.wide()) {
      json.put("wide", true);
    }
    if (row.mark() != Mark.NONE) {
      json.put("mark", Words.lower(row.mark()));
    }
    return placed(json, row.span());
  }

  private static Map<String, Object> instruction(Listing listing, int index) {
    Code code = listing.code();
    Instruction written = code.assembly().instructions().get(index);
    Map<String, Object> json =
        object(
            "address",
            code.address(index),
            "text",
            code.spell(index),
            "labels",
            written.labels(),
            "symbolic",
            code.instructionSet().notation().spell(written),
            "comment",
            written.origin().comment());
    if (!listing.counts().isEmpty()) {
      json.put("runs", listing.counts().get(index));
    }
    return placed(json, written.span());
  }

  /** A flat list, the root first, because JSON readers refuse the depths that programs reach. */
  private static List<Object> nodes(Tree.Node node, List<Object> all) {
    Job.checkpoint();
    List<Integer> children = new ArrayList<>();
    all.add(
        placed(
            object(
                "label",
                node.label(),
                "detail",
                node.detail(),
                "note",
                node.note(),
                "children",
                children),
            node.span()));
    for (Tree.Node child : node.children()) {
      children.add(all.size());
      nodes(child, all);
    }
    return all;
  }

  private static List<Object> steps(Proof.Step step, List<Object> all) {
    Job.checkpoint();
    List<Integer> premises = new ArrayList<>();
    all.add(
        placed(
            object(
                "rule",
                step.rule(),
                "conclusion",
                step.conclusion(),
                "legend",
                step.legend(),
                "premises",
                premises),
            step.span()));
    for (Proof.Step premise : step.premises()) {
      premises.add(all.size());
      steps(premise, all);
    }
    return all;
  }

  private static Map<String, Object> node(Graph.Node node) {
    return placed(
        object(
            "name",
            node.name(),
            "lines",
            node.lines(),
            "group",
            node.group(),
            "traits",
            node.traits().stream().sorted().map(Words::lower).toList()),
        node.span());
  }

  private static Map<String, Object> placed(Map<String, Object> json, Span span) {
    if (!span.isNone()) {
      json.put(
          "span",
          object(
              "line",
              span.line(),
              "column",
              span.column(),
              "endLine",
              span.after().line(),
              "endColumn",
              span.after().column()));
    }
    return json;
  }
}
