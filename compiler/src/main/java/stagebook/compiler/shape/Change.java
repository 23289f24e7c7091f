package stagebook.compiler.shape;

/** What a moment does to a {@link Scene.Drawing}. Lights and marks last for that moment alone. */
public sealed interface Change {
  /** The node of this name is seen, and looks like this. */
  record Put(Graph.Node node) implements Change {}

  record Remove(String node) implements Change {}

  /** An edge is out of sight until it is joined. */
  record Cut(Graph.Edge edge) implements Change {}

  record Join(Graph.Edge edge) implements Change {}

  /** The node that the step is about. */
  record Light(String node) implements Change {}

  /** A node that has a part in the step. */
  record Ring(String node) implements Change {}

  /** Lights the edges from one node to another. */
  record Follow(String from, String to) implements Change {}
}
