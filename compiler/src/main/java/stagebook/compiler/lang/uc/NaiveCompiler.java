package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
    int wanted =
        switch (node) {
          case Stmt.If choice -> 2;
          case Stmt.While loop -> 2;
          case Stmt.For loop -> 2;
          case Stmt.DoWhile loop -> 1;
          case Stmt.Switch choice -> choice.cases().size() + 1;
          case Expr.Conditional choice -> 2;
          case Expr.And and -> 2;
          case Expr.Or or -> 2;
          default -> 0;
        };
    if (wanted > 0) {
      labels.put(node, Stream.generate(out::newLabel).limit(wanted).toList());
    }
    if (node instanceof Stmt.While || (node instanceof Stmt.If && !templates.book)) {
      parts.add(parts.removeFirst());
    }
    parts.forEach(this::drawLabels);
  }

  private void add(Node node, Site site) {
    switch (node) {
      case Stmt.If choice ->
          choice(node, choice.condition(), choice.then(), choice.otherwise(), site);
      case Expr.Conditional choice ->
          choice(node, choice.condition(), choice.then(), choice.otherwise(), site);
      case Stmt.While loop -> loop(loop, loop.condition(), List.of(loop.body()), site);
      case Stmt.For loop -> {
        loop.setUp().forEach(first -> add(first, site));
        loop(loop, loop.test(), loop.round(), site);
      }
      case Stmt.DoWhile loop -> {
        out.label(label(loop, 0));
        add(loop.body(), site);
        add(loop.condition(), site);
        out.add(
            site.jump(
                loop.condition().span(),
                "if true, run the body again",
                UcvmOp.IFNZRO,
                label(loop, 0)));
      }
      case Stmt.Switch choice -> cases(choice, site);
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

  private void choice(Node whole, Expr condition, Node then, Node otherwise, Site site) {
    add(condition, site);
    out.add(
        site.jump(whole.span(), "if false, skip the first branch", UcvmOp.IFZERO, label(whole, 0)));
    add(then, site);
    out.add(site.jump(whole.span(), "skip the 'else' branch", UcvmOp.GOTO, label(whole, 1)));
    out.label(label(whole, 0));
    add(otherwise, site);
    out.label(label(whole, 1));
  }

  private void loop(Stmt loop, Expr condition, List<Stmt> round, Site site) {
    out.add(site.jump(loop.span(), "go to the loop's test", UcvmOp.GOTO, label(loop, 1)));
    out.label(label(loop, 0));
    round.forEach(statement -> add(statement, site));
    out.label(label(loop, 1));
    add(condition, site);
    out.add(site.jump(loop.span(), "if true, run the body", UcvmOp.IFNZRO, label(loop, 0)));
  }

  private void cases(Stmt.Switch choice, Site site) {
    String end = label(choice, choice.cases().size());
    add(choice.subject(), site);
    for (int at = 0; at < choice.cases().size(); at++) {
      Stmt.Switch.Case one = choice.cases().get(at);
      Templates.caseTest(one, site, label(choice, at)).forEach(out::add);
      add(one.body(), site);
      out.add(site.jump(one.body().closing(), "skip the other cases", UcvmOp.GOTO, end));
      out.label(label(choice, at));
    }
    out.add(Templates.dropSubject(choice.span(), site));
    add(choice.otherwise(), site);
    out.label(end);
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
