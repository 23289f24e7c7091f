package stagebook.compiler.lang.slang.advice.warnings;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.slang.Expr;
import stagebook.compiler.syntax.Indentation;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Warns of a part that is indented as if a loop or an {@code else} held it. */
public final class LayoutCheck {
  private LayoutCheck() {}

  public static List<Diagnostic> warnings(Expr program) {
    List<Diagnostic> warnings = new ArrayList<>();
    visit(program, warnings);
    return warnings;
  }

  private static void visit(Expr expr, List<Diagnostic> warnings) {
    Job.checkpoint();
    if (expr instanceof Expr.Seq(Expr first, Expr rest, Span whole)
        && (first instanceof Expr.While || first instanceof Expr.If)
        && Indentation.misleads(first.span(), first.parts().getLast().span(), rest.span())) {
      warnings.add(
          Indentation.warning(
              rest.span(), first instanceof Expr.If ? "the 'if'" : "the loop", "begin ... end"));
    }
    for (Expr part : expr.parts()) {
      visit(part, warnings);
    }
  }
}
