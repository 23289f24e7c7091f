package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;

/** Writes trees and graphs in Graphviz's language. */
final class Dot {
  private final StringBuilder text = new StringBuilder();
  private int nodes;

  private Dot(String kind, String title) {
    text.append(kind).append(' ').append(quote(title)).append(" {\n");
    line("node [fontname=monospace]");
    line("edge [fontname=monospace]");
  }

  static String of(Tree tree) {
    Dot dot = new Dot("digraph", tree.title());
    dot.line("graph [ordering=out]");
    dot.line("node [shape=box, style=rounded, height=0.3, width=0.3]");
    dot.line("edge [arrowhead=none]");
    dot.subtree(tree.root());
    return dot.text + "}\n";
  }

  /** Each conclusion stands under its premises. */
  static String of(Proof proof) {
    Dot dot = new Dot("digraph", proof.title());
    dot.line("graph [ordering=out, rankdir=BT]");
    dot.line("node [shape=plaintext]");
    dot.line("edge [arrowhead=none]");
    Set<String> legend = new LinkedHashSet<>();
    proof.claims().forEach(claim -> dot.step(claim.root(), legend));
    legend.remove("");
    dot.line("graph [fontname=monospace, label=" + quote(String.join("\n", legend)) + "]");
    return dot.text + "}\n";
  }

  static String of(Graph graph) {
    boolean directed = graph.kind().hasArrows();
    Dot dot = new Dot(directed ? "digraph" : "graph", graph.title());
    dot.line(
        switch (graph.kind()) {
          case FLOW -> "node [shape=box]";
          case AUTOMATON -> "graph [rankdir=LR]";
          case TOP_DOWN, BOTTOM_UP -> "graph [ordering=out]";
          case UNDIRECTED -> "graph [layout=circo]";
        });
    Map<String, String> colours = Ink.groups(graph);
    Set<String> names = graph.nodes().stream().map(Graph.Node::name).collect(Collectors.toSet());
    for (Graph.Node node : graph.nodes()) {
      dot.node(node, graph.kind() == Graph.Kind.FLOW, colours);
      if (directed && node.traits().contains(Graph.Trait.START)) {
        String start = "start " + node.name();
        while (names.contains(start)) {
          start += "'";
        }
        dot.line(quote(start) + " [shape=point]");
        dot.line(quote(start) + " -> " + quote(node.name()));
      }
    }
    for (Graph.Edge edge : graph.edges()) {
      dot.line(
          quote(edge.from())
              + (directed ? " -> " : " -- ")
              + quote(edge.to())
              + " [label="
              + quote(edge.label())
              + (edge.special() ? ", style=dashed]" : "]"));
    }
    return dot.text + "}\n";
  }

  private void subtree(Tree.Node node) {
    String name = "n" + nodes++;
    String label = node.text() + (node.note().isEmpty() ? "" : "\n" + node.note());
    line(name + " [label=" + quote(label) + (node.terminal() ? ", style=solid]" : "]"));
    for (Tree.Node child : node.children()) {
      line(name + " -> n" + nodes);
      subtree(child);
    }
  }

  private void step(Proof.Step step, Set<String> legend) {
    String name = "n" + nodes++;
    String rule = step.rule().isEmpty() ? "" : "(" + step.rule() + ")\n";
    line(name + " [label=" + quote(rule + step.conclusion()) + "]");
    legend.add(step.legend());
    for (Proof.Step premise : step.premises()) {
      line(name + " -> n" + nodes);
      step(premise, legend);
    }
  }

  private void node(Graph.Node node, boolean flushLeft, Map<String, String> colours) {
    List<String> lines = new ArrayList<>(node.lines());
    lines.addFirst(node.name() + (node.group().isEmpty() ? "" : " (" + node.group() + ")"));
    String label =
        String.join(flushLeft ? "\\l" : "\\n", lines.stream().map(Dot::escape).toList())
            + (flushLeft ? "\\l" : "");
    List<String> attributes = new ArrayList<>(List.of("label=\"" + label + "\""));
    if (!node.group().isEmpty()) {
      attributes.add("style=filled, fillcolor=\"" + colours.get(node.group()) + "55\"");
    }
    if (node.traits().contains(Graph.Trait.ACCEPTING)) {
      attributes.add("peripheries=2");
    }
    if (node.traits().contains(Graph.Trait.TROUBLED)) {
      attributes.add("penwidth=3, color=" + quote(Ink.VERMILION));
    }
    line(quote(node.name()) + " [" + String.join(", ", attributes) + "]");
  }

  private void line(String statement) {
    Job.checkpoint();
    text.append("  ").append(statement).append(";\n");
  }

  private static String quote(String text) {
    return "\"" + escape(text) + "\"";
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;")
        .replace("\n", "\\n")
        .replaceAll("\\p{Cntrl}", "\uFFFD");
  }
}
