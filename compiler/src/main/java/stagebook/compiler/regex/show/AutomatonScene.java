package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Scene;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** A scanner's DFA as it follows a text. Those of several modes stand in one picture. */
final class AutomatonScene {
  /** Of an automaton with more edges, only those that the text takes are drawn. */
  private static final int MAX_WHOLE_EDGES = 30;

  private final TokenRules rules;
  private final List<Graph.Node> nodes = new ArrayList<>();
  private final List<Graph.Edge> edges = new ArrayList<>();
  private final Set<Change.Follow> taken = new HashSet<>();

  private AutomatonScene(TokenRules rules) {
    this.rules = rules;
  }

  static Scene of(TokenRules rules, StateLimit limit, List<ScanStep> steps) {
    AutomatonScene scene = new AutomatonScene(rules);
    Set<String> modes = new HashSet<>();
    List<List<Change>> moments = new ArrayList<>();
    for (ScanStep step : steps) {
      Job.checkpoint();
      String mode = step.match().mode();
      if (modes.add(mode)) {
        scene.add(
            mode,
            new AutomatonViews(rules, Optional.of(mode), limit).graph("DFA", step.match().dfa()));
      }
      moments.add(scene.changes(step));
    }
    moments.addFirst(
        scene.nodes.stream()
            .limit(1)
            .<Change>map(first -> new Change.Light(first.name()))
            .toList());
    return new Scene.Drawing(scene.graph(), "ringed: the last state that accepted", moments);
  }

  private void add(String mode, Graph dfa) {
    for (Graph.Node node : dfa.nodes()) {
      nodes.add(
          new Graph.Node(name(mode, node.name()), node.lines(), "", node.traits(), node.span()));
    }
    for (Graph.Edge edge : dfa.edges()) {
      edges.add(new Graph.Edge(name(mode, edge.from()), name(mode, edge.to()), edge.label()));
    }
  }

  private List<Change> changes(ScanStep step) {
    String here = name(step, step.place());
    List<Change> changes = new ArrayList<>(List.of(new Change.Light(here)));
    if (step.accepted() > 0) {
      changes.add(new Change.Ring(name(step, step.accepted())));
    }
    if (step.read() == 1 && step.match().path().getFirst() != 0) {
      // The start of a line was read before the first character.
      String start = name(step.match().mode(), step.match().dfa().state(0).name());
      taken.add(new Change.Follow(start, name(step, 0)));
    }
    if (!step.decides()) {
      Change.Follow move = new Change.Follow(name(step, step.read() - 1), here);
      taken.add(move);
      changes.add(move);
    }
    return changes;
  }

  private Graph graph() {
    if (edges.size() <= MAX_WHOLE_EDGES) {
      return new Graph("DFA", Graph.Kind.AUTOMATON, nodes, edges);
    }
    Set<String> reached = taken.stream().map(Change.Follow::to).collect(Collectors.toSet());
    List<Graph.Node> visited =
        nodes.stream()
            .filter(
                node -> node.traits().contains(Graph.Trait.START) || reached.contains(node.name()))
            .toList();
    return new Graph(
        "DFA, as far as this text uses it ("
            + Words.number(visited.size())
            + " of "
            + Words.count(nodes.size(), "state")
            + ")",
        Graph.Kind.AUTOMATON,
        visited,
        edges.stream()
            .filter(edge -> taken.contains(new Change.Follow(edge.from(), edge.to())))
            .toList());
  }

  private String name(ScanStep step, int length) {
    return name(step.match().mode(), step.state(length).name());
  }

  private String name(String mode, String state) {
    return rules.modes().size() == 1 ? state : mode + ": " + state;
  }
}
