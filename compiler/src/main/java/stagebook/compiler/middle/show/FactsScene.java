package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Scene;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/**
 * A flow graph whose blocks have the facts on entry above their code, and those on exit below it.
 */
final class FactsScene {
  private static final int MAX_DRAWN_BLOCKS = 80;

  /** A longer block loses its middle, so that both its sets are in sight together. */
  private static final int MAX_CODE_LINES = 7;

  /** The step's row has the rest of a longer set. */
  private static final int MAX_SET_LINES = 3;

  private static final int MAX_SOURCES = 6;
  private static final int LINE_WIDTH = 44;
  private static final String UNKNOWN = "?";

  /** One step: a block, and the sets that it has afterwards. */
  record Visit(int block, String in, String out) {}

  private final FlowGraph graph;
  private final boolean forward;
  private final Function<Instr, String> spell;

  FactsScene(FlowGraph graph, boolean forward, Function<Instr, String> spell) {
    this.graph = graph;
    this.forward = forward;
    this.spell = spell;
  }

  Scene of(String title, List<Visit> visits) {
    return graph.size() <= MAX_DRAWN_BLOCKS ? drawing(title, visits) : blockByBlock(title, visits);
  }

  private Scene drawing(String title, List<Visit> visits) {
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      nodes.add(node(new Visit(index, UNKNOWN, UNKNOWN)));
      int[] successors = graph.successors(index);
      for (int way = 0; way < successors.length; way++) {
        edges.add(
            new Graph.Edge(
                name(index), name(successors[way]), FlowView.edgeLabel(graph.block(index), way)));
      }
    }
    List<List<Change>> moments = new ArrayList<>(List.of(List.of()));
    for (Visit visit : visits) {
      String name = name(visit.block());
      List<Change> changes =
          new ArrayList<>(List.of(new Change.Put(node(visit)), new Change.Light(name)));
      for (int source : sources(visit.block())) {
        changes.add(new Change.Ring(name(source)));
        changes.add(
            forward
                ? new Change.Follow(name(source), name)
                : new Change.Follow(name, name(source)));
      }
      moments.add(changes);
    }
    return new Scene.Drawing(
        new Graph(title, Graph.Kind.FLOW, nodes, edges),
        "ringed: where the facts come from",
        moments);
  }

  /** The block of each step, with the facts that its neighbours hand it. */
  private Scene blockByBlock(String title, List<Visit> visits) {
    Map<Integer, String> handed = new HashMap<>();
    List<Cell> moments =
        new ArrayList<>(
            List.of(
                Cell.of(
                    Words.count(graph.size(), "block")
                        + " are too many to draw.\nEach step shows its own.")));
    for (Visit visit : visits) {
      List<String> lines = new ArrayList<>(List.of(name(visit.block()) + ":"));
      lines.addAll(node(visit).lines());
      IntStream.of(sources(visit.block()))
          .limit(MAX_SOURCES)
          .forEach(
              source ->
                  lines.add(
                      (forward ? "out of " : "in of ")
                          + name(source)
                          + " "
                          + handed.getOrDefault(source, UNKNOWN)));
      handed.put(visit.block(), forward ? visit.out() : visit.in());
      moments.add(Cell.of(String.join("\n", lines)));
    }
    return new Scene.Caption(title, moments);
  }

  private int[] sources(int block) {
    return forward ? graph.predecessors(block) : graph.successors(block);
  }

  private String name(int block) {
    return graph.block(block).name();
  }

  private Graph.Node node(Visit visit) {
    Job.checkpoint();
    BasicBlock block = graph.block(visit.block());
    List<String> in = wrapped("in  ", visit.in());
    List<String> code = code(block.code());
    List<String> lines =
        Stream.of(in, code, wrapped("out ", visit.out())).flatMap(List::stream).toList();
    Set<Integer> facts =
        IntStream.range(0, lines.size())
            .filter(at -> at < in.size() || at >= in.size() + code.size())
            .boxed()
            .collect(Collectors.toSet());
    return new Graph.Node(
        block.name(),
        lines,
        "",
        visit.block() == 0 ? Set.of(Graph.Trait.START) : Set.of(),
        block.span(),
        facts);
  }

  private List<String> code(List<Instr> code) {
    if (code.size() <= MAX_CODE_LINES) {
      return code.stream().map(instr -> Words.shorten(spell.apply(instr), LINE_WIDTH)).toList();
    }
    int kept = MAX_CODE_LINES / 2;
    List<String> lines = new ArrayList<>(code(code.subList(0, kept)));
    lines.add("… " + Words.count(code.size() - 2L * kept, "more line"));
    lines.addAll(code(code.subList(code.size() - kept, code.size())));
    return lines;
  }

  private static List<String> wrapped(String label, String set) {
    List<String> lines = new ArrayList<>();
    String line = label;
    for (String member : set.split("(?<=, )", -1)) {
      if (line.length() > label.length() + 1 && line.length() + member.length() > LINE_WIDTH) {
        if (lines.size() == MAX_SET_LINES - 1) {
          line += "…}";
          break;
        }
        lines.add(line.stripTrailing());
        line = " ".repeat(label.length() + 1);
      }
      line += member;
    }
    lines.add(line);
    return lines;
  }
}
