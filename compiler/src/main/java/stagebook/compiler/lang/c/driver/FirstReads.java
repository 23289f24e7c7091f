package stagebook.compiler.lang.c.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.program.VariableUses;
import stagebook.vm.base.Job;

/**
 * Finds the globals that a MicroC program may read before it writes them. Only a write that is sure
 * to happen counts, so what is known only grows, and each function needs to be walked just once.
 */
final class FirstReads {
  private final Names names;
  private final VariableUses flow = new VariableUses();
  private final Set<String> entered = new HashSet<>();
  private boolean certain = true;
  private boolean mayHaveReturned;

  private FirstReads(Names names) {
    this.names = names;
  }

  static VariableUses of(Names names) {
    FirstReads reads = new FirstReads(names);
    reads.enter(names.entry());
    return reads.flow;
  }

  private void enter(FunctionDef function) {
    if (entered.add(function.name())) {
      boolean callerCertain = certain;
      boolean callerReturned = mayHaveReturned;
      certain &= !mayHaveReturned;
      visit(function.body());
      certain = callerCertain;
      mayHaveReturned = callerReturned;
    }
  }

  private void visit(Node node) {
    Job.checkpoint();
    switch (node) {
      case Expr.Name name when isGlobal(name) -> flow.read(name.name());
      case Expr.Assign assign -> {
        visit(assign.value());
        if (certain
            && !mayHaveReturned
            && assign.target() instanceof Expr.Name name
            && isGlobal(name)) {
          flow.write(name.name());
        }
      }
      case Expr.Call call -> {
        call.arguments().reversed().forEach(this::visit);
        enter(Objects.requireNonNull(names.functions().get(call.function())));
      }
      case Stmt.Return exit -> {
        exit.value().ifPresent(this::visit);
        mayHaveReturned = true;
      }
      case Stmt.If choice -> firstThenPerhaps(choice, 1);
      case Stmt.While loop -> firstThenPerhaps(loop, 1);
      case Stmt.For loop ->
          firstThenPerhaps(
              loop,
              (int) Stream.of(loop.first(), loop.condition()).filter(Optional::isPresent).count());
      default -> node.parts().forEach(this::visit);
    }
  }

  /** Walks a statement of whose parts only the first {@code sure} always run. */
  private void firstThenPerhaps(Stmt statement, int sure) {
    List<? extends Node> parts = statement.parts();
    parts.subList(0, sure).forEach(this::visit);
    boolean before = certain;
    certain = false;
    parts.subList(sure, parts.size()).forEach(this::visit);
    certain = before;
  }

  private boolean isGlobal(Expr.Name name) {
    return !names.locals().containsKey(names.uses().get(name));
  }
}
