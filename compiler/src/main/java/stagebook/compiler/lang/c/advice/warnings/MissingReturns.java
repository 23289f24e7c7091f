package stagebook.compiler.lang.c.advice.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Unit;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Warns where a call's value is used, although the function may end without giving one. */
final class MissingReturns {
  private final Map<String, FunctionDef> valueless = new HashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private MissingReturns() {}

  static List<Diagnostic> warnings(Unit unit, Dialect dialect) {
    MissingReturns check = new MissingReturns();
    unit.functions().stream()
        .filter(function -> lacksReturn(function, dialect))
        .forEach(function -> check.valueless.put(function.name(), function));
    unit.items().forEach(item -> check.visit(item, false));
    unit.result().ifPresent(result -> check.visit(result, check.promisesValue(result)));
    return check.warnings;
  }

  /** A cell may well end with the call of a procedure, and only a type tells that it is none. */
  private boolean promisesValue(Expr result) {
    FunctionDef callee = result instanceof Expr.Call call ? valueless.get(call.function()) : null;
    return callee != null && callee.hasTypes() && !callee.isVoid();
  }

  private void visit(Node node, boolean used) {
    Job.checkpoint();
    if (used && node instanceof Expr.Call call) {
      Optional.ofNullable(valueless.remove(call.function()))
          .ifPresent(callee -> warnings.add(warning(call, callee)));
    }
    for (Node part : node.parts()) {
      // 'return f(x);' is also how a procedure makes a tail call.
      visit(part, !(node instanceof Stmt.Return) && node.usesValueOf(part, used));
    }
  }

  private static Diagnostic warning(Expr.Call call, FunctionDef callee) {
    String name = Words.quote(callee.name());
    return callee.isVoid()
        ? Diagnostic.warning(
            call.span(),
            name + " is void, but its value is used",
            "call it in a statement of its own, or make it int and end it with 'return'")
        : Diagnostic.warning(
            call.span(),
            name + " can end without 'return', but its value is used",
            "put return VALUE; before the '}' on line " + callee.body().closing().line());
  }

  /** Several returns under conditions may cover every case between them, so those are trusted. */
  private static boolean lacksReturn(FunctionDef function, Dialect dialect) {
    if (!dialect.equals(Dialect.UC)) {
      return dropsItsValue(function.body()) && canFinish(function.body());
    }
    List<Node> returns = new ArrayList<>();
    function.walk(
        node -> {
          if (node instanceof Stmt.Return exit && exit.value().isPresent()) {
            returns.add(exit);
          }
        });
    return canFinish(function.body())
        && (returns.size() < 2 || function.body().body().getLast() instanceof Stmt.Evaluate);
  }

  /**
   * MicroC promises 0 at a function's end, so only a value that is worked out in vain is a slip.
   */
  private static boolean dropsItsValue(Stmt.Block block) {
    return !block.body().isEmpty()
        && block.body().getLast() instanceof Stmt.Evaluate last
        && (last.expr() instanceof Expr.Binary || last.expr() instanceof Expr.Name);
  }

  private static boolean canFinish(Stmt statement) {
    return switch (statement) {
      case Stmt.Return exit -> false;
      case Stmt.Block block -> block.body().stream().allMatch(MissingReturns::canFinish);
      case Stmt.If choice ->
          canFinish(choice.then())
              || (canFail(choice.condition()) && canFinish(choice.otherwise()));
      case Stmt.While loop -> canFail(loop.condition());
      case Stmt.For loop -> loop.condition().filter(MissingReturns::canFail).isPresent();
      case Stmt.DoWhile loop -> canFinish(loop.body()) && canFail(loop.condition());
      case Stmt.Switch choice -> choice.branches().stream().anyMatch(MissingReturns::canFinish);
      case Stmt.Evaluate evaluate -> true;
      case Declaration declaration -> true;
    };
  }

  private static boolean canFail(Expr condition) {
    return switch (condition) {
      case Expr.Constant constant -> constant.value() == 0;
      case Expr.Truth truth -> !truth.value();
      default -> true;
    };
  }
}
