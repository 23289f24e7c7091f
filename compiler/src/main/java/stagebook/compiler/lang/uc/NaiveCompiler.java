package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.vm.base.Job;
import stagebook.vm.code.Instruction;
import stagebook.vm.machines.ucvm.UcvmOp;

/** The compiler of the slides: each construct gets its template, whatever comes after it. */
public final class NaiveCompiler extends UcCompiler {
  private final IdentityHashMap<Node, List<String>> labels = new IdentityHashMap<>();

  public NaiveCompiler(Templates templates) {
    super(templates);
  }

  @Override
  protected void body(FunctionDef function, Site site, Instruction last) {
    drawLabels(function.body());
    add(function.body(), site);
    out.add(last);
  }

  /**
   * Numbers the labels as Sestoft's compiler does, which reaches a condition after its branches.
   */
  private void drawLabels(Node node) {
    Job.checkpoint();
    List<Node> parts = new ArrayList<>(node.parts());
    if (node instanceof Stmt.If
        || node instanceof Stmt.While
        || node instanceof Expr.And
        || node instanceof Expr.Or) {
      labels.put(node, List.of(out.newLabel(), out.newLabel()));
    }
    if (node instanceof Stmt.While || (node instanceof Stmt.If && !templates.book)) {
      parts.add(parts.removeFirst());
    }
    parts.forEach(this::drawLabels);
  }

  private void add(Node node, Site site) {
    switch (node) {
      case Stmt.If choice -> {
        add(choice.condition(), site);
        out.add(
            site.jump(
                node.span(), "if false, skip the first branch", UcvmOp.IFZERO, label(node, 0)));
        add(choice.then(), site);
        out.add(site.jump(node.span(), "skip the 'else' branch", UcvmOp.GOTO, label(node, 1)));
        out.label(label(node, 0));
        add(choice.otherwise(), site);
        out.label(label(node, 1));
      }
      case Stmt.While loop -> {
        out.add(site.jump(node.span(), "go to the loop's test", UcvmOp.GOTO, label(node, 1)));
        out.label(label(node, 0));
        add(loop.body(), site);
        out.label(label(node, 1));
        add(loop.condition(), site);
        out.add(site.jump(node.span(), "if true, run the body", UcvmOp.IFNZRO, label(node, 0)));
      }
      case Expr.And and -> shortCircuit(and, site, UcvmOp.IFZERO, 0);
      case Expr.Or or -> shortCircuit(or, site, UcvmOp.IFNZRO, 1);
      default -> {
        for (Piece piece : templates.of(node, site)) {
          switch (piece) {
            case Piece.Part part -> add(part.node(), part.site());
            case Piece.Op op -> out.add(op.instruction());
            case Piece.Fixed fixed -> out.add(fixed.instruction());
            case Piece.NotOfTruth not -> out.add(not.instruction());
          }
        }
      }
    }
  }

  /** If the left operand makes {@code test} jump, the whole has the value {@code decided}. */
  private void shortCircuit(Expr expr, Site site, UcvmOp test, int decided) {
    add(expr.parts().getFirst(), site);
    out.add(site.jump(expr.span(), "the left operand may decide", test, label(expr, 1)));
    add(expr.parts().getLast(), site);
    out.add(site.jump(expr.span(), "", UcvmOp.GOTO, label(expr, 0)));
    out.label(label(expr, 1));
    out.add(site.make(expr.span(), "the left operand decided", UcvmOp.CSTI, decided));
    out.label(label(expr, 0));
  }

  private String label(Node node, int which) {
    return Objects.requireNonNull(labels.get(node)).get(which);
  }
}
