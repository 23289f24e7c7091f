package stagebook.compiler.shape;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * A parse tree, an abstract tree, or any other tree.
 *
 * @param noteName what the nodes' notes are, such as "type"; empty if they have none
 */
public record Tree(String title, Node root, String noteName) implements Shape {
  public Tree(String title, Node root) {
    this(title, root, "");
  }

  /** How many nodes it has. */
  public int size() {
    int size = 0;
    for (Deque<Node> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); size++) {
      Job.checkpoint();
      waiting.addAll(waiting.pop().children());
    }
    return size;
  }

  /**
   * One node.
   *
   * @param label its kind, or for a terminal its text
   * @param detail what it holds besides children, such as an operator or a name; may be empty
   * @param note what a pass found out about it, such as its type; may be empty
   */
  public record Node(
      String label, String detail, String note, boolean terminal, Span span, List<Node> children) {
    public static Node of(String label, String detail, Span span, List<Node> children) {
      return new Node(label, detail, "", false, span, children);
    }

    public static Node terminal(String text, Span span) {
      return new Node(text, "", "", true, span, List.of());
    }

    public Node withNote(String newNote) {
      return new Node(label, detail, newNote, terminal, span, children);
    }

    public Node withChildren(List<Node> newChildren) {
      return new Node(label, detail, note, terminal, span, newChildren);
    }

    /** The label and the detail. */
    public String text() {
      return detail.isEmpty() ? label : label + " " + detail;
    }
  }
}
