package stagebook.kernel.excerpt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * Divides a shape as its program is divided. The result has an entry for each part that the shape
 * shows something of. A shape that knows no source, such as a note, has none.
 */
public final class Excerpts {
  private static final String GAP = "…";

  private final Division division;
  private final UnaryOperator<String> retitle;

  /** An excerpt's title is what {@code retitle} makes of the whole's. */
  public Excerpts(Division division, UnaryOperator<String> retitle) {
    this.division = division;
    this.retitle = retitle;
  }

  public Map<Integer, Shape> of(Shape shape) {
    Job.checkpoint();
    return switch (shape) {
      case Table table -> table(table);
      case Lines lines -> lines(lines);
      case Listing listing -> listing(listing);
      case ObjectListing listing -> object(listing);
      case Tree tree ->
          each(
              TreeExcerpts.of(tree.root(), division),
              root -> new Tree(retitle.apply(tree.title()), root, tree.noteName()));
      case Proof proof ->
          each(
              TreeExcerpts.of(proof, division),
              claims -> new Proof(retitle.apply(proof.title()), claims));
      case Graph graph when graph.kind() == Graph.Kind.FLOW -> graph(graph);
      case SourceText source -> each(RowExcerpts.of(source, division), text -> text);
      case Pipeline pipeline -> pipeline(pipeline);
      case Beside beside -> beside(beside);
      case Digest digest -> each(ofAll(digest.whole().parts()), digest::with);
      case Group group ->
          each(
              ofAll(group.parts()),
              parts -> new Group(retitle.apply(group.title()), group.layout(), parts));
      default -> Map.of();
    };
  }

  /** A shape that cannot be divided goes whole with each part that the others have. */
  private Map<Integer, List<Shape>> ofAll(List<Shape> shapes) {
    List<Map<Integer, Shape>> divided = shapes.stream().map(this::of).toList();
    Map<Integer, List<Shape>> parts = new HashMap<>();
    divided.forEach(each -> each.keySet().forEach(part -> parts.put(part, new ArrayList<>())));
    for (int at = 0; at < shapes.size(); at++) {
      for (Map.Entry<Integer, List<Shape>> part : parts.entrySet()) {
        Shape excerpt =
            divided.get(at).isEmpty() ? shapes.get(at) : divided.get(at).get(part.getKey());
        if (excerpt != null) {
          part.getValue().add(excerpt);
        }
      }
    }
    return parts;
  }

  private Map<Integer, Shape> table(Table table) {
    List<Row> rows = List.copyOf(table.rows());
    return each(
        RowExcerpts.of(rows, Row::span, Row::wide, Row.gap(GAP), division),
        kept -> new Table(retitle.apply(table.title()), table.columns(), kept));
  }

  private Map<Integer, Shape> lines(Lines text) {
    return each(
        RowExcerpts.of(
            text.lines().stream().filter(line -> !line.text().isBlank()).toList(),
            Lines.Line::span,
            line -> !line.text().startsWith(" "),
            new Lines.Line(GAP, Span.NONE),
            division),
        kept -> new Lines(retitle.apply(text.title()), kept));
  }

  private Map<Integer, Shape> listing(Listing whole) {
    int[] parts =
        whole.code().instructions().stream()
            .mapToInt(instruction -> division.partOf(instruction.origin()))
            .toArray();
    Map<Integer, Shape> excerpts = new HashMap<>();
    String title = retitle.apply(whole.title());
    for (int part : IntStream.of(parts).distinct().toArray()) {
      excerpts.put(
          part,
          new Listing(title, whole.code(), whole.form(), whole.counts(), at -> parts[at] == part));
    }
    return excerpts;
  }

  private Map<Integer, Shape> object(ObjectListing whole) {
    Function<Integer, Integer> partOf =
        piece -> {
          int index = whole.pieces().get(piece).instruction();
          return index < 0
              ? division.partOf(Span.NONE)
              : division.partOf(whole.code().get(index).origin());
        };
    return each(
        whole.listed().stream().collect(Collectors.groupingBy(partOf)),
        listed ->
            new ObjectListing(retitle.apply(whole.title()), whole.code(), whole.pieces(), listed));
  }

  /** A part's blocks, and of those that they are joined to, the names. */
  private Map<Integer, Shape> graph(Graph whole) {
    return each(
        whole.nodes().stream()
            .collect(
                Collectors.groupingBy(
                    node -> division.partOf(node.span()),
                    Collectors.mapping(Graph.Node::name, Collectors.toSet()))),
        own -> {
          List<Graph.Edge> edges =
              whole.edges().stream()
                  .filter(edge -> own.contains(edge.from()) || own.contains(edge.to()))
                  .toList();
          Set<String> joined =
              edges.stream()
                  .flatMap(edge -> List.of(edge.from(), edge.to()).stream())
                  .collect(Collectors.toSet());
          List<Graph.Node> nodes = new ArrayList<>();
          for (Graph.Node node : whole.nodes()) {
            if (own.contains(node.name())) {
              nodes.add(node);
            } else if (joined.contains(node.name())) {
              nodes.add(new Graph.Node(node.name(), List.of(GAP)));
            }
          }
          return new Graph(retitle.apply(whole.title()), whole.kind(), nodes, edges);
        });
  }

  private Map<Integer, Shape> pipeline(Pipeline whole) {
    Map<Integer, List<Pipeline.Stage>> stages = new HashMap<>();
    Excerpts sameTitles = new Excerpts(division, title -> title);
    for (Pipeline.Stage stage : whole.stages()) {
      sameTitles
          .of(stage.shape())
          .forEach(
              (part, shape) ->
                  stages
                      .computeIfAbsent(part, first -> new ArrayList<>())
                      .add(new Pipeline.Stage(stage.name(), shape, stage.words())));
    }
    return each(stages, kept -> new Pipeline(retitle.apply(whole.title()), kept));
  }

  private Map<Integer, Shape> beside(Beside whole) {
    Map<Integer, SourceText> sources = RowExcerpts.of(whole.source(), division);
    List<Shape> shapes = new ArrayList<>(List.of(whole.view()));
    shapes.addAll(whole.remarks());
    Map<Integer, Shape> excerpts = new HashMap<>();
    ofAll(shapes)
        .forEach(
            (part, kept) ->
                excerpts.put(
                    part,
                    Optional.ofNullable(sources.get(part))
                        .<Shape>map(source -> Beside.of(source, Group.of(kept)))
                        .orElseGet(() -> Group.of(kept))));
    return excerpts;
  }

  private static <T> Map<Integer, Shape> each(Map<Integer, T> parts, Function<T, Shape> shape) {
    Map<Integer, Shape> shapes = new HashMap<>();
    parts.forEach((part, contents) -> shapes.put(part, shape.apply(contents)));
    return shapes;
  }
}
