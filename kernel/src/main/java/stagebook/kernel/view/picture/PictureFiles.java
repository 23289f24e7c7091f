package stagebook.kernel.view.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The trees, graphs and charts of a view, as a file for slides or an exam. */
public final class PictureFiles {
  private static final int MAX_TREE_NODES = 5_000;
  private static final int MAX_PROOF_ROWS = 5_000;
  private static final int MAX_GRAPH_NODES = 250;

  private PictureFiles() {}

  public static String svg(Shape view) {
    return Picture.file(
        each(
            view,
            PictureFiles::draw,
            PictureFiles::draw,
            PictureFiles::draw,
            chart -> List.of(ChartPicture.of(chart))));
  }

  public static String dot(Shape view) {
    return String.join(
        "", each(view, Dot::of, Dot::of, proof -> List.of(Dot.of(proof)), chart -> List.of()));
  }

  private static Picture draw(Tree tree) {
    if (tree.size() > MAX_TREE_NODES) {
      throw tooLarge("a tree of " + Words.count(tree.size(), "node"));
    }
    return TreePicture.of(tree, span -> "");
  }

  private static Picture draw(Graph graph) {
    if (!GraphPicture.fits(graph, MAX_GRAPH_NODES)) {
      throw tooLarge(
          "a graph of "
              + Words.count(graph.nodes().size(), "node")
              + " and "
              + Words.count(graph.edges().size(), "edge"));
    }
    return GraphPicture.of(graph, span -> "");
  }

  private static List<Picture> draw(Proof proof) {
    ProofLayout layout = ProofLayout.of(proof, MAX_PROOF_ROWS);
    if (layout.omission().isPresent()) {
      throw Rejected.usage("this derivation is too large to draw", "choose a part with --line N");
    }
    return layout.figures().stream().map(figure -> ProofPicture.of(figure, span -> "")).toList();
  }

  private static Rejected tooLarge(String what) {
    return Rejected.usage(
        what + " is too large to draw", "use the format dot, and lay that out with Graphviz");
  }

  private static <T> List<T> each(
      Shape view,
      Function<Tree, T> ofTree,
      Function<Graph, T> ofGraph,
      Function<Proof, List<T>> ofProof,
      Function<Chart, List<T>> ofChart) {
    List<T> all = new ArrayList<>();
    Deque<Shape> waiting = new ArrayDeque<>(List.of(view));
    while (!waiting.isEmpty()) {
      switch (waiting.pop()) {
        case Tree tree -> all.add(ofTree.apply(tree));
        case Graph graph -> all.add(ofGraph.apply(graph));
        case Proof proof -> all.addAll(ofProof.apply(proof));
        case Digest digest -> waiting.push(digest.whole());
        case Beside beside -> waiting.push(beside.withoutSource());
        case Overview overview -> waiting.push(overview.whole());
        case Frames frames -> all.add(ofGraph.apply(FramesGraph.of(frames)));
        case HeapMap map -> all.add(ofGraph.apply(HeapGraph.of(map)));
        case GcReport report -> waiting.push(report.chart());
        case Chart chart -> all.addAll(ofChart.apply(chart));
        case Group group -> group.parts().reversed().forEach(waiting::push);
        case Pipeline pipeline ->
            pipeline.stages().reversed().forEach(stage -> waiting.push(stage.shape()));
        default -> {}
      }
    }
    if (all.isEmpty()) {
      throw Rejected.usage(
          "this view has no picture",
          "svg and dot are for trees and graphs, such as those of %ast and %cfg; html suits every view");
    }
    return all;
  }
}
