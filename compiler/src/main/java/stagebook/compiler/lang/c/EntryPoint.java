package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/**
 * Where a run starts. A whole program starts in {@code main}. Any other cell gets a function that
 * runs its bare statements, then its {@code main} if it has one, and returns its last expression.
 */
record EntryPoint(FunctionDef function, boolean hasResult) {
  static EntryPoint of(Unit unit, Function<String, Optional<FunctionDef>> functions) {
    Optional<FunctionDef> main =
        unit.functions().stream().filter(own -> own.name().equals(FunctionDef.MAIN)).findFirst();
    if (main.isPresent() && unit.statements().isEmpty() && unit.result().isEmpty()) {
      return new EntryPoint(main.get(), false);
    }
    Span whole = unit.span();
    if (!unit.isCell()) {
      throw Rejected.at(
          whole.source().span(0, 0),
          "this program has no function called 'main'",
          "a run starts there, so define one");
    }
    List<Declaration> parameters = new ArrayList<>();
    List<Stmt> body = new ArrayList<>(unit.statements());
    if (main.isPresent() && !callsMain(unit)) {
      body.add(callOf(main.get(), parameters));
    }
    boolean hasResult = unit.result().isPresent() && isWorthShowing(unit.result().get(), functions);
    unit.result()
        .map(
            last ->
                hasResult
                    ? new Stmt.Return(Optional.of(last), last.span())
                    : new Stmt.Evaluate(last, last.span()))
        .ifPresent(body::add);
    Stmt.Block block = new Stmt.Block(body, whole);
    Span start = body.isEmpty() ? whole : body.getFirst().span();
    return new EntryPoint(
        new FunctionDef("", FunctionDef.CELL, start, parameters, block, whole), hasResult);
  }

  /** A call that hands on the run's arguments, under names that bare statements cannot mean. */
  private static Stmt callOf(FunctionDef main, List<Declaration> parameters) {
    List<Expr> arguments = new ArrayList<>();
    for (Declaration own : main.parameters()) {
      String name = "argument " + (parameters.size() + 1);
      parameters.add(new Declaration(own.type(), name, own.nameSpan(), own.span()));
      arguments.add(new Expr.Name(name, own.nameSpan()));
    }
    return new Stmt.Evaluate(
        new Expr.Call(main.name(), arguments, main.nameSpan()), main.nameSpan());
  }

  private static boolean callsMain(Unit unit) {
    Set<String> called = new HashSet<>();
    Consumer<Node> note =
        node -> {
          if (node instanceof Expr.Call call) {
            called.add(call.function());
          }
        };
    unit.statements().forEach(statement -> statement.walk(note));
    unit.result().ifPresent(last -> last.walk(note));
    return called.contains(FunctionDef.MAIN);
  }

  /**
   * What was printed is not shown a second time, and a {@code void} function has nothing to show.
   */
  private static boolean isWorthShowing(
      Expr last, Function<String, Optional<FunctionDef>> functions) {
    return switch (last) {
      case Expr.Print print -> false;
      case Expr.Println println -> false;
      case Expr.Call call -> functions.apply(call.function()).filter(FunctionDef::isVoid).isEmpty();
      default -> true;
    };
  }
}
