package stagebook.compiler.lang.uc.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.vm.base.Job;

/** Finds what a program does that micro-C leaves open, so that engines may rightly differ on it. */
final class OpenMeanings {
  private final CheckedC program;
  private final Set<String> reasons = new LinkedHashSet<>();
  private final Set<String> entered = new HashSet<>();
  private final Map<String, Boolean> givesValue = new HashMap<>();

  private OpenMeanings(CheckedC program) {
    this.program = program;
  }

  static Optional<String> of(CheckedC program) {
    OpenMeanings search = new OpenMeanings(program);
    search.enter(program.entry());
    return search.reasons.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join("; ", search.reasons) + ".");
  }

  private void enter(FunctionDef function) {
    if (entered.add(function.name())) {
      visit(function.body(), false);
    }
  }

  private void visit(Node node, boolean used) {
    Job.checkpoint();
    if (node instanceof Expr.AddressOf
        || node instanceof Expr.Deref
        || node instanceof Expr.Index
        || (node instanceof Expr.Name name && program.symbolOf(name).isArray())) {
      reasons.add(
          "an address's number, and what lies outside a variable, are fixed only on ucvm without -O");
    }
    if (node instanceof Expr.Call call) {
      FunctionDef callee = program.function(call.function());
      if (used && !givesValue.computeIfAbsent(callee.name(), name -> alwaysGivesValue(callee))) {
        reasons.add(callee.name() + " may end without a value, and its value is then unspecified");
      }
      enter(callee);
    }
    node.parts().forEach(part -> visit(part, node.usesValueOf(part, used)));
  }

  private static boolean alwaysGivesValue(FunctionDef function) {
    List<Node> bare = new ArrayList<>();
    function.walk(
        node -> {
          if (node instanceof Stmt.Return exit && exit.value().isEmpty()) {
            bare.add(exit);
          }
        });
    return bare.isEmpty() && returns(function.body());
  }

  private static boolean returns(Stmt statement) {
    return switch (statement) {
      case Stmt.Return exit -> true;
      case Stmt.Block block -> block.body().stream().anyMatch(OpenMeanings::returns);
      case Stmt.If choice -> returns(choice.then()) && returns(choice.otherwise());
      case Stmt.DoWhile loop -> returns(loop.body());
      case Stmt.Switch choice -> choice.branches().stream().allMatch(OpenMeanings::returns);
      default -> false;
    };
  }
}
