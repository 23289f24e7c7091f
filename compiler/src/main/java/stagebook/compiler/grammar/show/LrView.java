package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.table.LrAction;
import stagebook.compiler.grammar.table.LrEntry;
import stagebook.compiler.grammar.table.LrItem;
import stagebook.compiler.grammar.table.LrState;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** What {@code %lr} shows: the conflicts, the table, the item sets and the automaton. */
public final class LrView {
  private static final int MAX_DRAWN_STATES = 40;

  /** With more states than this, the table and the item sets are groups that fold. */
  private static final int MAX_OPEN_STATES = 40;

  /** With more states than this, only kernels are listed. */
  private static final int MAX_CLOSED_STATES = 150;

  private static final int MAX_NODE_LINES = 8;
  private static final String ACTION = "ACTION";
  private static final String GOTO = "GOTO";

  private final LrTable table;
  private final Grammar grammar;

  public LrView(LrTable table) {
    this.table = table;
    this.grammar = table.grammar();
  }

  public Shape whole() {
    List<LrState> states = table.states();
    boolean large = states.size() > MAX_OPEN_STATES;
    List<Shape> parts = new ArrayList<>(List.of(LrConflictsView.summary(table)));
    int useless = grammar.productions().size() - grammar.reduced().productions().size();
    if (useless > 0) {
      parts.add(
          Note.info(
              "As in yacc, the automaton leaves out the "
                  + Words.count(useless, "rule")
                  + " that no sentence uses."));
    }
    parts.addAll(LrConflictsView.of(table, conflict -> true));
    String title = table.kind().title() + " table";
    boolean fits =
        Phrasing.fitsGrid(
            states.size(), grammar.terminals().size() + grammar.nonterminals().size());
    Table actions = fits ? grid(title) : actionLists(title, states);
    Shape rules = GrammarReport.rules(grammar, 0);
    boolean closed = states.size() <= MAX_CLOSED_STATES;
    String items = closed ? "Item sets" : "Item sets, kernels only";
    Shape itemSets = Phrasing.foldedIf(large, items, itemSets(large ? "" : items, states, closed));
    Shape automaton =
        states.size() <= MAX_DRAWN_STATES
            ? graph()
            : Note.info(
                "The automaton is too large to draw here. --state N shows one state with its neighbours, and --graph draws them all.");
    List<Shape> foremost = new ArrayList<>(parts);
    foremost.add(actions);
    List<Shape> others = new ArrayList<>(List.of(rules, itemSets));
    // The conflicts take the automaton's room.
    (table.conflicts().isEmpty() ? foremost : others).add(automaton);
    parts.addAll(
        List.of(
            rules,
            Phrasing.foldedIf(large, title, large ? actions.untitled() : actions),
            itemSets,
            automaton));
    return new Digest(Group.of(parts), foremost, others);
  }

  /** One state in full, with the states that it comes from and leads to. */
  public Shape state(int number) {
    List<LrState> one = List.of(table.states().get(number));
    List<Shape> parts =
        new ArrayList<>(LrConflictsView.of(table, conflict -> conflict.state() == number));
    parts.add(
        itemSets("State " + number + " of the " + table.kind().title() + " automaton", one, true));
    parts.add(actionLists("Its row of the table", one));
    parts.add(graph("Its neighbours", (from, to) -> from == number || to == number));
    return Digest.of(Group.of(parts));
  }

  public Graph graph() {
    return graph(table.kind().title() + " automaton", (from, to) -> true);
  }

  private Graph graph(String title, BiPredicate<Integer, Integer> wanted) {
    BitSet drawn = new BitSet();
    List<Graph.Edge> edges = new ArrayList<>();
    for (LrState state : table.states()) {
      Job.checkpoint();
      state
          .transitions()
          .forEach(
              (symbol, to) -> {
                if (wanted.test(state.number(), to)) {
                  drawn.set(state.number());
                  drawn.set(to);
                  edges.add(
                      new Graph.Edge(
                          Integer.toString(state.number()),
                          to.toString(),
                          symbol.name(),
                          !symbol.terminal()));
                }
              });
    }
    BitSet troubled = new BitSet();
    table.conflicts().stream()
        .filter(LrEntry::isUnsettled)
        .forEach(conflict -> troubled.set(conflict.state()));
    List<Graph.Node> nodes =
        drawn.stream()
            .mapToObj(number -> node(table.states().get(number), troubled.get(number)))
            .toList();
    return new Graph(title, Graph.Kind.AUTOMATON, nodes, edges);
  }

  private Graph.Node node(LrState state, boolean troubled) {
    Job.checkpoint();
    Set<Graph.Trait> traits = EnumSet.noneOf(Graph.Trait.class);
    if (state.number() == 0) {
      traits.add(Graph.Trait.START);
    } else if (state.items().getFirst().rule().number() == 0) {
      traits.add(Graph.Trait.ACCEPTING);
    }
    if (troubled) {
      traits.add(Graph.Trait.TROUBLED);
    }
    // Canonical states can differ in nothing but their lookaheads.
    List<BitSet> lookaheads = table.kind() == ParserKind.LR1 ? state.lookaheads() : List.of();
    List<String> kernel =
        IntStream.range(0, state.kernelSize())
            .mapToObj(
                at ->
                    state.items().get(at)
                        + (lookaheads.isEmpty()
                            ? ""
                            : "  ["
                                + Words.shorten(
                                    Phrasing.set(grammar.terminals(lookaheads.get(at))), 30)
                                + "]"))
            .toList();
    return new Graph.Node(
        Integer.toString(state.number()),
        Phrasing.firstLines(kernel, MAX_NODE_LINES),
        "",
        traits,
        Span.NONE);
  }

  private Table grid(String title) {
    List<Column> columns = new ArrayList<>(List.of(Column.number("state")));
    grammar.terminals().forEach(symbol -> columns.add(Column.code(symbol.name()).under(ACTION)));
    grammar.nonterminals().forEach(symbol -> columns.add(Column.code(symbol.name()).under(GOTO)));
    return Table.lazy(
        title,
        columns,
        table.states().size(),
        state -> {
          List<Cell> cells = new ArrayList<>(List.of(Cell.of(state)));
          for (Symbol terminal : grammar.terminals()) {
            LrEntry entry = table.entry(state, terminal);
            cells.add(entry.candidates().isEmpty() ? Cell.EMPTY : Cell.of(List.of(part(entry))));
          }
          Map<Symbol, Integer> transitions = table.states().get(state).transitions();
          grammar
              .nonterminals()
              .forEach(
                  head ->
                      cells.add(
                          transitions.containsKey(head)
                              ? Cell.of(transitions.get(head))
                              : Cell.EMPTY));
          return Row.of(Span.NONE, cells);
        });
  }

  private static Cell.Part part(LrEntry entry) {
    List<String> tips = new ArrayList<>(entry.reasons());
    for (LrAction action : entry.remaining()) {
      if (action instanceof LrAction.Reduce reduce) {
        tips.add(reduce.rule().toString());
      }
    }
    Mark mark =
        entry.isUnsettled() ? Mark.BAD : entry.reasons().isEmpty() ? Mark.NONE : Mark.CHANGED;
    return new Cell.Part(actions(entry), mark, String.join("\n", tips));
  }

  private static String actions(LrEntry entry) {
    return entry.forbidden()
        ? "err"
        : String.join("/", entry.remaining().stream().map(LrAction::brief).toList());
  }

  /** The table without its blanks, for a grammar with too many symbols to give each a column. */
  private Table actionLists(String title, List<LrState> states) {
    List<Column> columns =
        List.of(
            Column.number("state"),
            Column.code("shift").under(ACTION),
            Column.code("reduce").under(ACTION),
            Column.code("goto").under(GOTO));
    return Table.lazy(
        title,
        columns,
        states.size(),
        at -> {
          LrState state = states.get(at);
          List<String> shifts = new ArrayList<>();
          Map<String, List<Symbol>> others = new LinkedHashMap<>();
          for (LrEntry entry : table.entries(state.number())) {
            if (!entry.isUnsettled()
                && entry.chosen().orElse(null) instanceof LrAction.Shift shift) {
              shifts.add(entry.terminal() + ":" + shift.state());
            } else {
              others
                  .computeIfAbsent(actions(entry), key -> new ArrayList<>())
                  .add(entry.terminal());
            }
          }
          List<String> reductions =
              others.entrySet().stream()
                  .map(each -> each.getKey() + " on " + Phrasing.wrapped(each.getValue()))
                  .toList();
          List<String> gotos =
              state.transitions().entrySet().stream()
                  .filter(each -> !each.getKey().terminal())
                  .map(each -> each.getKey() + ":" + each.getValue())
                  .toList();
          return Row.of(
              Integer.toString(state.number()),
              Phrasing.wrapped(shifts),
              String.join("\n", reductions),
              Phrasing.wrapped(gotos));
        });
  }

  private Table itemSets(String title, List<LrState> states, boolean withClosure) {
    boolean withLookaheads = table.kind() == ParserKind.LALR1 || table.kind() == ParserKind.LR1;
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.number("state"), Column.code("items"), Column.code("leads to")));
    if (withLookaheads) {
      columns.add(Column.code("lookaheads"));
    }
    return Table.lazy(
        title,
        columns,
        states.size(),
        index -> {
          LrState state = states.get(index);
          List<LrItem> items =
              state.items().subList(0, withClosure ? state.items().size() : state.kernelSize());
          List<Cell.Part> text =
              new ArrayList<>(
                  List.of(
                      new Cell.Part(
                          lines(items.subList(0, state.kernelSize()), LrItem::toString))));
          if (items.size() > state.kernelSize()) {
            text.add(
                new Cell.Part(
                    "\n" + lines(items.subList(state.kernelSize(), items.size()), LrItem::toString),
                    Mark.FAINT));
          }
          List<Cell> cells =
              new ArrayList<>(
                  List.of(
                      Cell.of(state.number()),
                      Cell.of(text),
                      Cell.of(
                          lines(
                              items,
                              item ->
                                  item.isComplete()
                                      ? "–"
                                      : Integer.toString(state.after(item.next()))))));
          if (withLookaheads) {
            cells.add(
                Cell.of(
                    lines(
                        state.lookaheads().subList(0, items.size()),
                        set -> Phrasing.set(grammar.terminals(set)))));
          }
          return Row.of(Span.NONE, cells);
        });
  }

  private static <T> String lines(List<T> items, Function<T, String> spell) {
    return String.join("\n", items.stream().map(spell).toList());
  }
}
