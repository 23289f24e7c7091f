package stagebook.compiler.lang.slang;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Warns of {@code -a + b}, which Slang's grammar reads as {@code -(a + b)}. */
public final class NegationCheck {
  private NegationCheck() {}

  public static List<Diagnostic> warnings(Expr program) {
    List<Diagnostic> found = new ArrayList<>();
    visit(program, found);
    return found;
  }

  private static void visit(Expr expr, List<Diagnostic> found) {
    Job.checkpoint();
    for (Expr part : expr.parts()) {
      visit(part, found);
    }
    // A sum in brackets ends before the negation does.
    if (expr instanceof Expr.UnaryOp minus
        && minus.op() == Expr.Prefix.NEGATE
        && minus.operand() instanceof Expr.Op sum
        && (sum.op() == Expr.Infix.PLUS || sum.op() == Expr.Infix.MINUS)
        && sum.span().end() == minus.span().end()) {
      found.add(warning(minus, sum));
    }
  }

  private static Diagnostic warning(Expr minus, Expr.Op sum) {
    Expr.Op first = sum;
    while (first.left() instanceof Expr.Op inner
        && inner.op() != Expr.Infix.TIMES
        && inner.span().start() == sum.span().start()) {
      first = inner;
    }
    return Diagnostic.warning(
        minus.span(),
        "this '-' negates all of " + Words.quote(sum.span().excerpt(30)),
        "to negate only the first part, write (-"
            + asOperand(first.left())
            + ") "
            + first.op().symbol
            + " "
            + asOperand(first.right()));
  }

  private static String asOperand(Expr expr) {
    return expr.parts().isEmpty() ? expr.span().excerpt(20) : "(" + expr.span().excerpt(20) + ")";
  }
}
