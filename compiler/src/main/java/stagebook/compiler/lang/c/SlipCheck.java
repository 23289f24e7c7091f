package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Warns of what both C-like languages allow, but hardly anybody means. */
public final class SlipCheck {
  private final List<Diagnostic> warnings = new ArrayList<>();

  private SlipCheck() {}

  public static List<Diagnostic> warnings(Unit unit) {
    SlipCheck check = new SlipCheck();
    unit.items().forEach(check::visit);
    if (unit.statements().isEmpty()
        && unit.result().isEmpty()
        && unit.functions().stream()
            .noneMatch(function -> function.name().equals(FunctionDef.MAIN))) {
      unit.functions().forEach(check::checkName);
    }
    return check.warnings;
  }

  private void visit(Node node) {
    Job.checkpoint();
    if (node instanceof Stmt.If choice) {
      checkCondition(choice.condition());
    } else if (node instanceof Stmt.While loop) {
      checkCondition(loop.condition());
    }
    node.parts().stream().filter(Stmt.class::isInstance).forEach(this::visit);
  }

  private void checkCondition(Expr condition) {
    if (condition instanceof Expr.Assign assign
        && assign.value() instanceof Expr.Constant constant) {
      warnings.add(
          Diagnostic.warning(
              assign.span(),
              "this condition assigns, so it is always " + (constant.value() != 0),
              "to compare two values, write =="));
    }
  }

  private void checkName(FunctionDef function) {
    if (List.of("main", "mian", "mani").contains(function.name().toLowerCase(Locale.ROOT))) {
      warnings.add(
          Diagnostic.warning(
              function.nameSpan(),
              Words.quote(function.name()) + " is only defined, and nothing runs",
              "did you mean 'main'?"));
    }
  }
}
