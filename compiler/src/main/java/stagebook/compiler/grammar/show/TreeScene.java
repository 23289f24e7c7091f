package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.ParserRun;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Scene;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * A parse tree as a parser's moves build it. A run that fails leaves the part that it had built.
 */
final class TreeScene {
  /** How many of the words that no move reads are shown. */
  private static final int UNREAD_WORDS = 16;

  private final List<Graph.Node> nodes = new ArrayList<>();
  private final List<Graph.Edge> edges = new ArrayList<>();
  private final List<Change> start = new ArrayList<>();
  private final List<List<Change>> moments = new ArrayList<>(List.of(start));

  /** The nodes of the symbols on the parser's stack, with its top last. */
  private final List<Graph.Node> stack = new ArrayList<>();

  private TreeScene() {}

  /** The first {@code count} moves of an LL parser. */
  static Scene topDown(ParserRun run, Sentence sentence, int count) {
    TreeScene scene = new TreeScene();
    scene.stack.add(scene.add(sentence.grammar().start().name(), false));
    scene.start.add(new Change.Put(pending(scene.stack.getLast())));
    for (int at = 0; at < count; at++) {
      Job.checkpoint();
      ParserRun.Move move = run.moves().get(at);
      scene.moments.add(
          move.rule().isPresent()
              ? scene.expand(move.rule().get())
              : run.reads(at) ? scene.match(sentence.words().get(move.position())) : scene.stop());
    }
    return scene.drawing(Graph.Kind.TOP_DOWN, "dashed: on the stack");
  }

  /** The first {@code count} moves of an LR parser. */
  static Scene bottomUp(ParserRun run, Sentence sentence, int count) {
    TreeScene scene = new TreeScene();
    int read = 0;
    for (int at = 0; at < count; at++) {
      Job.checkpoint();
      Optional<Production> rule = run.moves().get(at).rule();
      scene.moments.add(
          rule.isPresent()
              ? scene.reduce(rule.get())
              : run.reads(at)
                  ? scene.push(scene.unread(sentence.words().get(read++)))
                  : scene.stop());
    }
    sentence.words().stream().skip(read).limit(UNREAD_WORDS).forEach(scene::unread);
    return scene.drawing(Graph.Kind.BOTTOM_UP, "dashed: unread");
  }

  private List<Change> expand(Production rule) {
    Graph.Node parent = stack.removeLast();
    List<Change> changes = lit(parent);
    List<Graph.Node> children =
        rule.body().stream().map(symbol -> addHidden(symbol.name(), symbol.terminal())).toList();
    children.forEach(child -> changes.add(new Change.Put(pending(child))));
    stack.addAll(children.reversed());
    join(parent, children, changes);
    return changes;
  }

  private List<Change> match(Sentence.Word word) {
    Graph.Node leaf = stack.removeLast();
    return lit(new Graph.Node(leaf.name(), List.of(label(word)), "", leaf.traits(), Span.NONE));
  }

  private List<Change> reduce(Production rule) {
    List<Graph.Node> handle = stack.subList(stack.size() - rule.body().size(), stack.size());
    List<Graph.Node> children = List.copyOf(handle);
    handle.clear();
    List<Change> changes = push(addHidden(rule.head().name(), false));
    join(stack.getLast(), children, changes);
    return changes;
  }

  private List<Change> push(Graph.Node node) {
    stack.add(node);
    return lit(node);
  }

  /** The last move points at the top of the stack, or else at the root. */
  private List<Change> stop() {
    return (stack.isEmpty() ? nodes.stream().limit(1) : Stream.of(stack.getLast()))
        .<Change>map(node -> new Change.Light(node.name()))
        .toList();
  }

  private void join(Graph.Node parent, List<Graph.Node> children, List<Change> changes) {
    if (children.isEmpty()) {
      Graph.Node empty = addHidden(Symbol.EMPTY, true);
      changes.add(new Change.Put(empty));
      join(parent, List.of(empty), changes);
    }
    for (Graph.Node child : children) {
      edges.add(new Graph.Edge(parent.name(), child.name(), ""));
      changes.add(new Change.Follow(parent.name(), child.name()));
    }
  }

  private Graph.Node unread(Sentence.Word word) {
    Graph.Node leaf = add(label(word), true);
    start.add(new Change.Put(pending(leaf)));
    return leaf;
  }

  private Graph.Node addHidden(String label, boolean terminal) {
    Graph.Node node = add(label, terminal);
    start.add(new Change.Remove(node.name()));
    return node;
  }

  private Graph.Node add(String label, boolean terminal) {
    nodes.add(
        new Graph.Node(
            Integer.toString(nodes.size()),
            List.of(label),
            "",
            terminal ? Set.of(Graph.Trait.TERMINAL) : Set.of(),
            Span.NONE));
    return nodes.getLast();
  }

  private Scene drawing(Graph.Kind kind, String legend) {
    return new Scene.Drawing(new Graph("Parse tree", kind, nodes, edges), legend, moments);
  }

  private static List<Change> lit(Graph.Node node) {
    return new ArrayList<>(List.of(new Change.Put(node), new Change.Light(node.name())));
  }

  private static Graph.Node pending(Graph.Node node) {
    Set<Graph.Trait> traits = EnumSet.of(Graph.Trait.PENDING);
    traits.addAll(node.traits());
    return new Graph.Node(node.name(), node.lines(), "", traits, Span.NONE);
  }

  private static String label(Sentence.Word word) {
    return word.text().equals(word.name()) ? word.name() : word.name() + " " + word.text();
  }
}
