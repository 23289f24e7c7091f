package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.middle.flow.Dominators;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.NaturalLoop;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Draws control-flow graphs and dominator trees. */
public final class FlowView {
  private static final int MOST_NAMED = 12;

  private FlowView() {}

  /** The graph. The blocks of a loop share a colour, and its back edges are special. */
  public static Shape graph(Procedure procedure) {
    FlowGraph graph = new FlowGraph(procedure);
    List<NaturalLoop> loops = graph.loops();
    Dominators dominators = new Dominators(graph);
    String[] innermost = new String[graph.size()];
    Arrays.fill(innermost, "");
    int[] depth = new int[graph.size()];
    for (NaturalLoop loop : loops) {
      String name = "loop at " + graph.block(loop.header()).name();
      for (int block : loop.blocks()) {
        innermost[block] = name;
        depth[block]++;
      }
    }
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      Job.checkpoint();
      BasicBlock block = graph.block(index);
      List<String> lines =
          new ArrayList<>(dominators.isReached(index) ? List.of() : List.of("(unreachable)"));
      block.code().forEach(instr -> lines.add(IrText.of(instr)));
      nodes.add(
          new Graph.Node(
              block.name(),
              lines,
              innermost[index],
              index == 0 ? Set.of(Graph.Trait.START) : Set.of(),
              block.span()));
      List<Integer> successors = IntStream.of(graph.successors(index)).boxed().toList();
      for (int at = 0; at < successors.size(); at++) {
        String label = edgeLabel(block, at);
        edges.add(
            new Graph.Edge(
                block.name(),
                graph.block(successors.get(at)).name(),
                label,
                dominators.dominates(successors.get(at), index)));
      }
    }
    Graph picture = new Graph(titled("Control flow", procedure), Graph.Kind.FLOW, nodes, edges);
    if (loops.isEmpty()) {
      return picture;
    }
    return Group.of(
        picture,
        Table.lazy(
            titled("Loops", procedure),
            List.of(
                Column.code("header"),
                Column.number("depth"),
                Column.code("back edge from"),
                Column.code("blocks")),
            loops.size(),
            at -> {
              NaturalLoop loop = loops.get(at);
              BasicBlock header = graph.block(loop.header());
              return Row.of(
                  header.span(),
                  header.name(),
                  Integer.toString(depth[loop.header()]),
                  names(loop.latches(), graph),
                  names(loop.blocks(), graph));
            }));
  }

  /** What makes control take a block's first or second way out. */
  static String edgeLabel(BasicBlock block, int way) {
    int[] targets = block.targets();
    if (block.handler().isPresent()) {
      return targets[way] == block.handler().getAsInt() ? "raise" : "";
    }
    return targets.length == 1 ? "" : way == 0 ? "true" : "false";
  }

  public static Shape dominators(Procedure procedure) {
    FlowGraph graph = new FlowGraph(procedure);
    return new Tree(titled("Dominator tree", procedure), subtree(0, graph, new Dominators(graph)));
  }

  /** A view's title, with the function that it is about. */
  public static String titled(String title, Procedure procedure) {
    return procedure.name().isEmpty() ? title : title + " of " + procedure.name();
  }

  static String names(List<Integer> blocks, FlowGraph graph) {
    String first =
        blocks.stream()
            .limit(MOST_NAMED)
            .map(index -> graph.block(index).name())
            .collect(Collectors.joining(", "));
    return blocks.size() > MOST_NAMED
        ? first + " and " + Words.number(blocks.size() - MOST_NAMED) + " more"
        : first;
  }

  private static Tree.Node subtree(int index, FlowGraph graph, Dominators dominators) {
    List<Tree.Node> children = new ArrayList<>();
    for (int child : dominators.children(index)) {
      children.add(subtree(child, graph, dominators));
    }
    return Tree.Node.of(graph.block(index).name(), "", graph.block(index).span(), children);
  }
}
