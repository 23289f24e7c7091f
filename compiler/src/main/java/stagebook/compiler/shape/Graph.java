package stagebook.compiler.shape;

import java.util.List;
import java.util.Set;
import stagebook.vm.base.Span;

/** Nodes and edges: a control-flow graph, an automaton, an interference graph. */
public record Graph(String title, Kind kind, List<Node> nodes, List<Edge> edges) implements Shape {
  /** It decides how the graph is laid out and drawn. */
  public enum Kind {
    /** Boxes of text, from top to bottom. */
    FLOW,
    /** States, from left to right. */
    AUTOMATON,
    /** Edges have no direction. */
    UNDIRECTED,
    /** Trees that hang from their roots. A node shows its lines, and not its name. */
    TOP_DOWN,
    /** The same, standing on their leaves. */
    BOTTOM_UP;

    public boolean hasArrows() {
      return this == FLOW || this == AUTOMATON;
    }
  }

  /** What is special about a node. */
  public enum Trait {
    START,
    ACCEPTING,
    /** It has a conflict, or was spilled. */
    TROUBLED,
    /** A word of a sentence. */
    TERMINAL,
    /** It waits for its turn. */
    PENDING
  }

  /**
   * One node.
   *
   * @param name unique in its graph; edges use it
   * @param lines what stands under the name
   * @param group a name that nodes of one colour share, such as a register or a loop; or empty
   * @param stressed the indices of the lines that stand out
   */
  public record Node(
      String name,
      List<String> lines,
      String group,
      Set<Trait> traits,
      Span span,
      Set<Integer> stressed) {
    public Node(String name, List<String> lines, String group, Set<Trait> traits, Span span) {
      this(name, lines, group, traits, span, Set.of());
    }

    public Node(String name, List<String> lines) {
      this(name, lines, "", Set.of(), Span.NONE);
    }
  }

  /** One edge. A special one, such as a back edge or a move, is drawn dashed. */
  public record Edge(String from, String to, String label, boolean special) {
    public Edge(String from, String to, String label) {
      this(from, to, label, false);
    }
  }
}
