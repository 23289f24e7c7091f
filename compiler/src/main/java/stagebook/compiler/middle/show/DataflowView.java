package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.middle.flow.Analysis;
import stagebook.compiler.middle.flow.AvailableExpressions;
import stagebook.compiler.middle.flow.AvailableExpressions.Expression;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.flow.ReachingDefinitions;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/**
 * Shows an analysis as it is worked on paper: what each block contributes, then the rounds up to
 * the fixed point.
 */
public final class DataflowView<V> {
  private static final int MOST_IN_A_SET = 40;

  private final FlowGraph graph;
  private final Analysis<V> analysis;
  private final Function<Facts<V>, List<String>> members;
  private final List<Dataflow<V>> rounds;

  private DataflowView(
      Procedure procedure, Analysis<V> analysis, Function<Facts<V>, List<String>> members) {
    this.graph = new FlowGraph(procedure);
    this.analysis = analysis;
    this.members = members;
    this.rounds = Dataflow.rounds(graph, analysis);
  }

  public static Shape liveness(Procedure procedure) {
    DataflowView<Var> view = new DataflowView<>(procedure, new Liveness(), LiveSets::names);
    Table solution =
        view.solution(
            "Live variables",
            "use",
            "def",
            block ->
                definitions(block).stream()
                    .map(definition -> definition.target().name())
                    .distinct()
                    .sorted()
                    .toList());
    Replay replay = view.replay("Live variables", IrText::of);
    return Digest.of(
        List.of(solution, replay, LiveRanges.table(view.graph, view.rounds.getLast())), replay);
  }

  public static Shape reachingDefinitions(Procedure procedure) {
    ReachingDefinitions analysis = new ReachingDefinitions(procedure);
    DataflowView<Integer> view =
        new DataflowView<>(procedure, analysis, facts -> numbered(facts.values().stream()));
    List<Row> legend = new ArrayList<>();
    Map<Var, List<Integer>> ofVariable = new HashMap<>();
    for (BasicBlock block : procedure.blocks()) {
      for (Instr.Definition definition : definitions(block)) {
        legend.add(
            Row.of(
                definition.span(),
                "d" + analysis.numberOf(definition),
                block.name(),
                IrText.of(definition)));
        ofVariable
            .computeIfAbsent(definition.target(), unused -> new ArrayList<>())
            .add(analysis.numberOf(definition));
      }
    }
    Table solution =
        view.solution(
            "Reaching definitions",
            "gen",
            "kill",
            block -> {
              Set<Integer> generated = new HashSet<>(view.through(block, Facts.none()).values());
              return numbered(
                  definitions(block).stream()
                      .map(Instr.Definition::target)
                      .distinct()
                      .flatMap(variable -> ofVariable.getOrDefault(variable, List.of()).stream())
                      .filter(number -> !generated.contains(number)));
            });
    Replay replay =
        view.replay(
            "Reaching definitions",
            instr ->
                (instr instanceof Instr.Definition definition
                        ? "d" + analysis.numberOf(definition) + ": "
                        : "")
                    + IrText.of(instr));
    return Digest.of(
        List.of(
            new Table(
                FlowView.titled("Definitions", procedure),
                List.of(Column.code("name"), Column.code("block"), Column.code("instruction")),
                legend),
            solution,
            replay),
        replay);
  }

  public static Shape availableExpressions(Procedure procedure) {
    AvailableExpressions analysis = new AvailableExpressions(procedure, false);
    DataflowView<Expression> view =
        new DataflowView<>(
            procedure,
            analysis,
            facts ->
                texts(facts.values().stream().filter(expression -> expression.isAvailable(facts))));
    Facts<Expression> all = analysis.everything();
    Table solution =
        view.solution(
            "Available expressions",
            "gen",
            "kill",
            block -> {
              Facts<Expression> left = view.through(block, all);
              return texts(all.minus(left).values().stream());
            });
    Replay replay = view.replay("Available expressions", IrText::of);
    return Digest.of(List.of(solution, replay), replay);
  }

  private static List<Instr.Definition> definitions(BasicBlock block) {
    return block.code().stream()
        .filter(Instr.Definition.class::isInstance)
        .map(Instr.Definition.class::cast)
        .toList();
  }

  private static List<String> numbered(Stream<Integer> definitions) {
    return definitions.sorted().map(number -> "d" + number).toList();
  }

  private static List<String> texts(Stream<Expression> expressions) {
    return expressions.map(Expression::toString).distinct().sorted().toList();
  }

  /** The fixed point. What a block makes true by itself is what comes out when nothing goes in. */
  private Table solution(
      String title, String made, String ended, Function<BasicBlock, List<String>> ends) {
    Dataflow<V> last = rounds.getLast();
    return Table.lazy(
        FlowView.titled(title, graph.procedure()),
        List.of(
            Column.code("block"),
            Column.code("goes to"),
            Column.code(made),
            Column.code(ended),
            Column.code("in"),
            Column.code("out")),
        graph.size(),
        index -> {
          BasicBlock block = graph.block(index);
          return Row.of(
              block.span(),
              block.name(),
              FlowView.names(IntStream.of(graph.successors(index)).boxed().toList(), graph),
              set(members.apply(through(block, Facts.none()))),
              set(ends.apply(block)),
              side(last, index, Dataflow::in),
              side(last, index, Dataflow::out));
        });
  }

  private Facts<V> through(BasicBlock block, Facts<V> start) {
    Facts<V> facts = start;
    for (Instr instr : analysis.isForward() ? block.code() : block.code().reversed()) {
      facts = analysis.transfer(instr, facts);
    }
    return facts;
  }

  private Replay replay(String name, Function<Instr, String> spell) {
    String title =
        Words.count(rounds.size(), "round")
            + (analysis.isForward() ? ", first block first" : ", last block first")
            + "; the last changes nothing";
    List<Column> columns =
        List.of(
            Column.number("round"),
            Column.code("block"),
            Column.code("in"),
            Column.code("out"),
            Column.text("changed"));
    return new Replay(
        Table.lazy(
            title,
            columns,
            (int) Math.min(Integer.MAX_VALUE, (long) rounds.size() * graph.size()),
            step -> {
              int round = step / graph.size();
              int index = blockAt(step);
              Cell in = progress(round, index, Dataflow::in);
              Cell out = progress(round, index, Dataflow::out);
              boolean changed =
                  in.parts().getFirst().mark() == Mark.CHANGED
                      || out.parts().getFirst().mark() == Mark.CHANGED;
              return Row.of(
                  graph.block(index).span(),
                  List.of(
                      Cell.of(round + 1),
                      Cell.of(graph.block(index).name()),
                      in,
                      out,
                      Cell.of(changed ? "yes" : "")));
            }),
        count ->
            List.of(
                new FactsScene(graph, analysis.isForward(), spell)
                    .of(
                        FlowView.titled(name, graph.procedure()),
                        IntStream.range(0, count).mapToObj(this::visit).toList())));
  }

  private int blockAt(int step) {
    return analysis.isForward() ? step % graph.size() : graph.size() - 1 - step % graph.size();
  }

  private FactsScene.Visit visit(int step) {
    Job.checkpoint();
    Dataflow<V> round = rounds.get(step / graph.size());
    int index = blockAt(step);
    return new FactsScene.Visit(
        index, side(round, index, Dataflow::in), side(round, index, Dataflow::out));
  }

  private Cell progress(int round, int index, BiFunction<Dataflow<V>, Integer, Facts<V>> end) {
    String now = side(rounds.get(round), index, end);
    String before = round == 0 ? set(List.of()) : side(rounds.get(round - 1), index, end);
    return Cell.of(now, now.equals(before) ? Mark.NONE : Mark.CHANGED);
  }

  private String side(Dataflow<V> flow, int index, BiFunction<Dataflow<V>, Integer, Facts<V>> end) {
    return flow.reaches(index) ? set(members.apply(end.apply(flow, index))) : "not reached";
  }

  static String set(List<String> members) {
    int more = members.size() - MOST_IN_A_SET;
    return "{"
        + String.join(", ", members.subList(0, Math.min(members.size(), MOST_IN_A_SET)))
        + (more > 0 ? ", and " + Words.number(more) + " more}" : "}");
  }
}
