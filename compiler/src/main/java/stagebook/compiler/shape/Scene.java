package stagebook.compiler.shape;

import java.util.List;

/**
 * Something that moves with a {@link Replay}. Its moment 0 is the start, and moment N follows step
 * N.
 */
public sealed interface Scene {
  /** A text that each moment replaces. */
  record Caption(String title, List<Cell> moments) implements Scene {}

  /**
   * A graph that each moment changes.
   *
   * @param graph every node and edge that is ever seen. An edge is seen only while both its ends
   *     are
   * @param legend what its marks mean, or empty
   */
  record Drawing(Graph graph, String legend, List<List<Change>> moments) implements Scene {}
}
