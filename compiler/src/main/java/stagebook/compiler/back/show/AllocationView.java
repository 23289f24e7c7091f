package stagebook.compiler.back.show;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import stagebook.compiler.back.BackEnd;
import stagebook.compiler.back.Target;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.back.regalloc.Colouring;
import stagebook.compiler.back.regalloc.ColouringStep;
import stagebook.compiler.back.regalloc.Interference;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.compiler.middle.ir.Var;
import stagebook.compiler.middle.show.FlowView;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Shows register allocation: each attempt's graph and steps, and then the code with its registers.
 */
public final class AllocationView {
  private final Target target;

  private AllocationView(Target target) {
    this.target = target;
  }

  public static Shape of(Procedure procedure, BackEnd backEnd) {
    return new AllocationView(backEnd.target()).show(procedure, backEnd.explain(procedure));
  }

  private Shape show(Procedure procedure, Allocation allocation) {
    List<Colouring> attempts = allocation.attempts();
    List<Shape> parts = new ArrayList<>();
    for (int at = 0; at < attempts.size(); at++) {
      String attempt = attempts.size() == 1 ? "" : ", attempt " + (at + 1);
      Graph graph =
          graph(attempts.get(at), FlowView.titled("Interference graph", procedure) + attempt);
      Replay steps = steps(attempts.get(at), graph, "Steps" + attempt);
      List<Shape> both = List.of(graph, steps);
      parts.add(
          at == 0
              ? Digest.of(both, steps)
              : Digest.of(
                  new Group(
                      "Attempt " + (at + 1) + ", with the spills written out",
                      Group.Layout.FOLDED,
                      both),
                  List.of(steps)));
    }
    parts.add(code(allocation));
    parts.add(summary(procedure, allocation));
    return Digest.of(parts, parts.getFirst(), parts.getLast());
  }

  private Graph graph(Colouring colouring, String title) {
    Interference graph = colouring.graph();
    Map<Var, Instr.Definition> definitions = new HashMap<>();
    for (BasicBlock block : colouring.code().blocks()) {
      for (Instr instr : block.code()) {
        if (instr instanceof Instr.Definition definition) {
          definitions.merge(
              definition.target(),
              definition,
              (first, later) -> first.span().isNone() ? later : first);
        }
      }
    }
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (Var variable : graph.variables()) {
      Job.checkpoint();
      int register = colouring.registerOf(variable);
      Optional<Instr.Definition> definition = Optional.ofNullable(definitions.get(variable));
      Span span = definition.map(Instr::span).orElse(Span.NONE);
      nodes.add(
          register < 0
              ? new Graph.Node(
                  variable.name(),
                  lines("spilled", definition),
                  "",
                  Set.of(Graph.Trait.TROUBLED),
                  span)
              : new Graph.Node(
                  variable.name(),
                  lines(target.registerName(register), definition),
                  target.registerName(register),
                  Set.of(),
                  span));
      for (Var other : graph.neighbours(variable)) {
        if (variable.id() < other.id()) {
          edges.add(new Graph.Edge(variable.name(), other.name(), ""));
        }
      }
    }
    graph.moves().stream()
        .filter(move -> !graph.neighbours(move.to()).contains(move.from()))
        .map(
            move ->
                move.to().id() < move.from().id()
                    ? new Graph.Edge(move.to().name(), move.from().name(), "", true)
                    : new Graph.Edge(move.from().name(), move.to().name(), "", true))
        .distinct()
        .forEach(edges::add);
    return new Graph(title, Graph.Kind.UNDIRECTED, nodes, edges);
  }

  /** A name such as _c7 says nothing, so a loaded constant shows its value too. */
  private static List<String> lines(String place, Optional<Instr.Definition> definition) {
    return definition
        .filter(first -> first.target().name().startsWith("_c"))
        .map(constant -> List.of("= " + IrText.value(constant), place))
        .orElse(List.of(place));
  }

  private Replay steps(Colouring colouring, Graph graph, String title) {
    List<ColouringStep> steps = colouring.steps();
    List<Column> columns = List.of(Column.text("action"), Column.code("node"), Column.text("why"));
    return new Replay(
        Table.lazy(title, columns, steps.size(), at -> row(steps.get(at))),
        count -> ColouringScenes.of(graph, steps.subList(0, count)));
  }

  private Row row(ColouringStep step) {
    return switch (step) {
      case ColouringStep.Coalesced(
              Var first,
              Var absorbed,
              String node,
              String other,
              Interference.Move copy) ->
          Row.of(
              "coalesce",
              node + " and " + other,
              "they do not interfere, so the copy " + copy.to() + " = " + copy.from() + " can go");
      case ColouringStep.Simplified(Var first, String node, int left) ->
          Row.of(
              "simplify",
              node,
              "it has " + Words.count(left, "neighbour") + " left, so a register will be free");
      case ColouringStep.MaySpill(
              Var first,
              String node,
              int registers,
              double cost,
              int neighbours) ->
          Row.of(
                  "spill",
                  node,
                  "every node has "
                      + registers
                      + " or more neighbours; this one costs least for each ("
                      + Math.round(cost)
                      + " for "
                      + neighbours
                      + "), so it may be spilled")
              .marked(Mark.CHANGED);
      case ColouringStep.Selected(Var first, String node, int register, BitSet taken) -> {
        String others = Words.list(taken.stream().mapToObj(target::registerName).toList(), "and");
        yield Row.of(
            "select",
            node,
            "it gets "
                + target.registerName(register)
                + (taken.isEmpty() ? "" : "; its neighbours have " + others));
      }
      case ColouringStep.Spilled(Var first, String node, int registers) ->
          Row.of(
                  "spill",
                  node,
                  "its neighbours have all " + registers + " registers, so it is spilled")
              .marked(Mark.CHANGED);
    };
  }

  private Table code(Allocation allocation) {
    UnaryOperator<Var> register =
        variable ->
            Var.temporary(
                -1 - allocation.registerOf(variable),
                target.registerName(allocation.registerOf(variable)));
    List<Row> rows = new ArrayList<>();
    for (BasicBlock block : allocation.code().blocks()) {
      String label = block.name();
      for (Instr instr : block.code()) {
        Job.checkpoint();
        Instr placed =
            Rewrite.operands(
                instr,
                operand -> operand instanceof Var variable ? register.apply(variable) : operand);
        if (placed instanceof Instr.Definition definition) {
          placed = Rewrite.target(definition, register.apply(definition.target()));
        }
        boolean vanishes = placed instanceof Instr.Copy copy && copy.target().equals(copy.value());
        rows.add(
            Row.of(
                instr.span(),
                label,
                IrText.of(instr),
                vanishes ? "(no instruction)" : IrText.of(placed)));
        label = "";
      }
    }
    return new Table(
        FlowView.titled("Registers", allocation.code()),
        List.of(Column.code("block"), Column.code("with variables"), Column.code("with registers")),
        rows);
  }

  private static Note summary(Procedure procedure, Allocation allocation) {
    List<String> spilled =
        allocation.attempts().stream()
            .flatMap(attempt -> attempt.spills().stream())
            .flatMap(List::stream)
            .map(Var::name)
            .toList();
    String spills =
        spilled.isEmpty()
            ? "Colouring spilled nothing."
            : "Spilled: " + Words.shorten(Words.list(spilled, "and"), 200) + ".";
    String crowd =
        allocation.crowd() == 0
            ? ""
            : " So many variables are live at once that "
                + Words.number(allocation.crowd())
                + " stayed out of the graph, "
                + (allocation.owners().isEmpty()
                    ? "and were spilled at the start."
                    : "and have a register each.");
    return Note.info(
        (procedure.name().isEmpty() ? "The program" : procedure.name())
            + " uses "
            + Words.count(allocation.registerCount(), "register")
            + ". "
            + spills
            + crowd);
  }
}
