package stagebook.compiler.lang.c.advice.warnings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.syntax.Indentation;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Warns of what both C-like languages allow, but hardly anybody means. */
public final class SlipCheck {
  private static final Set<Operator> ORDERINGS =
      Set.of(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

  private final List<Diagnostic> warnings = new ArrayList<>();

  private SlipCheck() {}

  /** Only the text's own code is judged, so that a test's cell is not blamed for an answer's. */
  public static List<Diagnostic> warnings(Unit unit, Names names) {
    SlipCheck check = new SlipCheck();
    List<Node> nodes = new ArrayList<>();
    unit.items().forEach(item -> item.walk(nodes::add));
    unit.result().ifPresent(result -> result.walk(nodes::add));
    nodes.forEach(check::visit);
    check.checkLayout(unit.items());
    if (unit.statements().isEmpty()
        && unit.result().isEmpty()
        && unit.functions().stream()
            .noneMatch(function -> function.name().equals(FunctionDef.MAIN))) {
      unit.functions().forEach(check::checkName);
    }
    check.warnings.addAll(MissingReturns.warnings(unit, names.dialect()));
    check.warnings.addAll(PointerSlips.warnings(unit, nodes, names));
    check.warnings.sort(Comparator.comparingInt(warning -> warning.span().start()));
    return check.warnings;
  }

  private void visit(Node node) {
    switch (node) {
      case Stmt.If choice -> checkCondition(choice.condition());
      case Stmt.While loop -> checkCondition(loop.condition());
      case Stmt.DoWhile loop -> checkCondition(loop.condition());
      case Stmt.For loop -> loop.condition().ifPresent(this::checkCondition);
      case Expr.Conditional choice -> checkCondition(choice.condition());
      case Stmt.Switch choice -> checkCases(choice);
      case Expr.Negate negate -> checkDecrement(negate);
      case Expr.Assign assign -> checkUndoneStep(assign);
      case Stmt.Block block -> checkLayout(block.body());
      case Stmt.Evaluate statement -> checkDropped(statement.expr());
      case Expr.Binary binary -> checkChain(binary);
      default -> {}
    }
  }

  private void checkCondition(Expr condition) {
    if (condition instanceof Expr.Assign assign) {
      Optional<Boolean> always =
          switch (assign.value()) {
            case Expr.Constant constant -> Optional.of(constant.value() != 0);
            case Expr.Truth truth -> Optional.of(truth.value());
            default -> Optional.empty();
          };
      always.ifPresent(
          value ->
              warnings.add(
                  Diagnostic.warning(
                      assign.span(),
                      "this condition assigns, so it is always " + value,
                      "to compare two values, write ==")));
    }
  }

  private void checkCases(Stmt.Switch choice) {
    Map<Integer, Span> labels = new HashMap<>();
    for (Stmt.Switch.Case one : choice.cases()) {
      Span first = labels.putIfAbsent(one.value(), one.label());
      if (first != null) {
        warnings.add(
            Diagnostic.warning(
                one.label(),
                "this case can never run",
                "the one on line "
                    + first.line()
                    + " has the same number, and only the first runs"));
      }
    }
  }

  private void checkDecrement(Expr.Negate outer) {
    if (outer.operand() instanceof Expr.Negate(Expr.Name variable, Span inner)
        && inner.start() == outer.span().start() + 1) {
      String name = variable.span().excerpt(30);
      warnings.add(
          Diagnostic.warning(
              outer.span(),
              "'--' negates twice, and does not change " + Words.quote(name),
              "write %s = %1$s - 1".formatted(name)));
    }
  }

  private void checkUndoneStep(Expr.Assign assign) {
    if (assign.target() instanceof Expr.Name variable
        && assign.value() instanceof Expr.Update step
        && step.form() == Expr.Update.Form.POSTFIX
        && step.target() instanceof Expr.Name same
        && same.name().equals(variable.name())) {
      warnings.add(
          Diagnostic.warning(
              assign.span(),
              "this puts the old value back, so "
                  + Words.quote(variable.name())
                  + " does not change",
              "write " + step.span().excerpt(30) + " alone"));
    }
  }

  private void checkDropped(Expr expr) {
    if (expr instanceof Expr.Binary test
        && test.op() == Operator.EQUAL
        && test.left() instanceof Expr.Access) {
      warnings.add(
          Diagnostic.warning(
              test.sign(), "'==' compares, and nothing uses the result", "to assign, write ="));
    }
  }

  /** Brackets around the first comparison say that its 0 or 1 is meant. */
  private void checkChain(Expr.Binary second) {
    if (ORDERINGS.contains(second.op())
        && second.left() instanceof Expr.Binary first
        && ORDERINGS.contains(first.op())
        && first.span().start() == second.span().start()
        && !(first.right() instanceof Expr.Constant)) {
      warnings.add(
          Diagnostic.warning(
              second.sign(),
              "this compares the 0 or 1 that " + first.span().excerpt(30) + " gives",
              "comparisons do not chain; test "
                  + first.span().excerpt(30)
                  + " and then %s %s %s"
                      .formatted(
                          first.right().span().excerpt(30),
                          second.op().symbol(),
                          second.right().span().excerpt(30))));
    }
  }

  private void checkLayout(List<? extends Node> items) {
    for (int at = 1; at < items.size(); at++) {
      checkLayout(items.get(at - 1), items.get(at).span());
    }
  }

  private void checkLayout(Node first, Span next) {
    List<? extends Node> parts = first.parts();
    boolean isIf = first instanceof Stmt.If;
    if (!isIf && !(first instanceof Stmt.While) && !(first instanceof Stmt.For)) {
      return;
    }
    Node body = isIf && parts.getLast().span().code().isEmpty() ? parts.get(1) : parts.getLast();
    if (!(body instanceof Stmt.Block) && Indentation.misleads(first.span(), body.span(), next)) {
      warnings.add(Indentation.warning(next, isIf ? "the 'if'" : "the loop", "{ }"));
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
