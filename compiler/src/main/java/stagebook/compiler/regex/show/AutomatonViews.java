package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Minimisation;
import stagebook.compiler.regex.Nfa;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The automata of token rules as graphs and tables. */
public final class AutomatonViews {
  /** A longer set of states is cut. */
  private static final int MEMBERS_SHOWN = 40;

  private final TokenRules rules;
  private final ScannerMode mode;
  private final StateLimit limit;

  /** The views of the named mode, or else of the first. */
  public AutomatonViews(TokenRules rules, Optional<String> mode, StateLimit limit) {
    this.rules = rules;
    this.mode = mode.map(rules::mode).orElse(rules.modes().getFirst());
    this.limit = limit;
  }

  public Shape nfa() {
    Nfa nfa = Nfa.of(mode, limit);
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int number = 0; number < nfa.size(); number++) {
      Nfa.State state = nfa.state(number);
      String name = Integer.toString(number);
      nodes.add(node(name, number == 0, Optional.ofNullable(state.accepts), state.span));
      state.onEmpty.forEach(to -> edges.add(new Graph.Edge(name, to.toString(), "ε", true)));
      if (state.move != null) {
        edges.add(new Graph.Edge(name, Integer.toString(state.move.to()), state.move.on().label()));
      }
    }
    return new Graph(title("Thompson's NFA", nfa.size()), Graph.Kind.AUTOMATON, nodes, edges);
  }

  public Shape dfa() {
    Dfa dfa = Dfa.of(mode, limit);
    return withWarnings(
        dfa, table("Subset construction", dfa, "NFA states", Integer::toString), graph("DFA", dfa));
  }

  public Shape minimalDfa() {
    Dfa dfa = Dfa.of(mode, limit);
    Minimisation minimisation = Minimisation.of(dfa);
    Dfa minimal = minimisation.minimal();
    return withWarnings(
        dfa,
        rounds(dfa, minimisation),
        table("Merged states", minimal, "DFA states", member -> dfa.state(member).name()),
        graph("Minimal DFA", minimal));
  }

  /** The last part is the automaton, and the first says how it was found. */
  private Shape withWarnings(Dfa dfa, Shape... parts) {
    List<Shape> all = new ArrayList<>(RulesReport.warnings(rules, mode, dfa, limit));
    List<Shape> foremost = new ArrayList<>(all);
    all.addAll(List.of(parts));
    foremost.addAll(List.of(parts[parts.length - 1], parts[0]));
    return Digest.of(Group.of(all), foremost);
  }

  private String title(String what, int states) {
    return what + rules.inMode(mode) + ": " + Words.count(states, "state");
  }

  private Graph.Node node(String name, boolean start, Optional<TokenRule> winner, Span span) {
    Set<Graph.Trait> traits = EnumSet.noneOf(Graph.Trait.class);
    if (start) {
      traits.add(Graph.Trait.START);
    }
    winner.ifPresent(rule -> traits.add(Graph.Trait.ACCEPTING));
    List<String> lines =
        winner.filter(rule -> !rules.isOneExpression()).map(AutomatonViews::outcome).stream()
            .toList();
    return new Graph.Node(name, lines, "", traits, span);
  }

  /** A rule's token. The automaton has read more than that if the rule has trailing context. */
  private static String outcome(TokenRule rule) {
    return rule.action().name() + (rule.context().trailing().isPresent() ? " /…" : "");
  }

  private static Span span(Dfa.State state) {
    return state.winner().map(TokenRule::span).orElse(Span.NONE);
  }

  Graph graph(String what, Dfa dfa) {
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (Dfa.State state : dfa.states()) {
      nodes.add(node(state.name(), nodes.isEmpty(), state.winner(), span(state)));
      moves(dfa, state).forEach((to, label) -> edges.add(new Graph.Edge(state.name(), to, label)));
    }
    return new Graph(title(what, dfa.size()), Graph.Kind.AUTOMATON, nodes, edges);
  }

  /** By the name of each state that follows, the characters that lead there. */
  private static Map<String, String> moves(Dfa dfa, Dfa.State state) {
    Job.checkpoint();
    Map<String, List<CharSet>> sets = new LinkedHashMap<>();
    for (int on = 0; on < state.moves().length; on++) {
      if (state.moves()[on] != Dfa.STUCK) {
        sets.computeIfAbsent(dfa.state(state.moves()[on]).name(), to -> new ArrayList<>())
            .add(dfa.alphabet().classes().get(on));
      }
    }
    Map<String, String> labels = new LinkedHashMap<>();
    sets.forEach((to, parts) -> labels.put(to, CharSet.union(parts).label()));
    return labels;
  }

  /** A column for each class of characters while they fit a page, and otherwise one for all. */
  private Table table(String title, Dfa dfa, String membersName, IntFunction<String> memberName) {
    boolean grid = dfa.alphabet().size() <= 12;
    List<Column> columns = new ArrayList<>(List.of(Column.code("state"), Column.code(membersName)));
    if (grid) {
      dfa.alphabet().classes().forEach(set -> columns.add(Column.code("on " + set.label())));
    } else {
      columns.add(Column.code("moves"));
    }
    columns.add(Column.text("accepts"));
    return Table.lazy(
        title + rules.inMode(mode),
        columns,
        dfa.size(),
        number -> {
          Dfa.State state = dfa.state(number);
          List<String> fields =
              new ArrayList<>(
                  List.of(
                      state.name(), set(state.members().stream().boxed().toList(), memberName)));
          if (grid) {
            Arrays.stream(state.moves())
                .forEach(to -> fields.add(to == Dfa.STUCK ? "" : dfa.state(to).name()));
          } else {
            fields.add(
                moves(dfa, state).entrySet().stream()
                    .map(move -> move.getValue() + " → " + move.getKey())
                    .collect(Collectors.joining("\n")));
          }
          fields.add(accepts(state));
          return Row.of(span(state), fields.toArray(String[]::new));
        });
  }

  private String accepts(Dfa.State state) {
    List<String> names = state.accepted().stream().limit(4).map(AutomatonViews::outcome).toList();
    if (names.isEmpty() || rules.isOneExpression()) {
      return names.isEmpty() ? "" : "yes";
    }
    return names.getFirst()
        + (names.size() == 1
            ? ""
            : ", before " + Words.list(names.subList(1, names.size()), "and"));
  }

  private static String set(List<Integer> members, IntFunction<String> name) {
    return members.stream()
        .limit(MEMBERS_SHOWN)
        .map(name::apply)
        .collect(Collectors.joining(",", "{", members.size() > MEMBERS_SHOWN ? ",…}" : "}"));
  }

  private Table rounds(Dfa dfa, Minimisation minimisation) {
    List<Minimisation.Round> rounds = minimisation.rounds();
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < rounds.size(); at++) {
      List<List<Integer>> groups = rounds.get(at).members();
      String shown =
          groups.stream()
              .limit(MEMBERS_SHOWN)
              .map(group -> set(group, state -> dfa.state(state).name()))
              .collect(Collectors.joining(" ", "", groups.size() > MEMBERS_SHOWN ? " …" : ""));
      rows.add(
          Row.of(
              Integer.toString(at),
              shown,
              at == 0 ? "grouped by what they accept" : reasons(dfa, rounds.get(at - 1), groups)));
    }
    rows.add(
        minimisation.complete()
            ? Row.of(Integer.toString(rounds.size()), "no change", "no character splits a group")
            : Row.gap("… the later rounds are not shown"));
    return new Table(
        "Minimisation" + rules.inMode(mode),
        List.of(Column.number("round"), Column.code("groups"), Column.text("why")),
        rows);
  }

  /** For each group that broke away in a round, a character that tells it from those it left. */
  private static String reasons(Dfa dfa, Minimisation.Round before, List<List<Integer>> groups) {
    Map<Integer, Dfa.State> leaders = new HashMap<>();
    List<String> reasons = new ArrayList<>();
    for (List<Integer> group : groups) {
      Dfa.State state = dfa.state(group.getFirst());
      Dfa.State leader = leaders.putIfAbsent(before.groupOf()[group.getFirst()], state);
      if (leader != null && reasons.size() < MEMBERS_SHOWN) {
        int on =
            IntStream.range(0, dfa.alphabet().size())
                .filter(at -> before.groupAfter(state, at) != before.groupAfter(leader, at))
                .findFirst()
                .orElseThrow();
        reasons.add(
            "on "
                + dfa.alphabet().classes().get(on).label()
                + ", "
                + goes(dfa, state, on)
                + " but "
                + goes(dfa, leader, on));
      }
    }
    return String.join("\n", reasons);
  }

  private static String goes(Dfa dfa, Dfa.State state, int on) {
    int to = state.moves()[on];
    return state.name() + (to == Dfa.STUCK ? " is stuck" : " goes to " + dfa.state(to).name());
  }
}
