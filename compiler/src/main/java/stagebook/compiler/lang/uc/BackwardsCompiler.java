package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.vm.code.Instruction;
import stagebook.vm.machines.ucvm.UcvmOp;

/**
 * The compiler behind {@code -O}. It makes each function from its end, so every construct can see
 * the code that will follow it, and needs no second pass to tidy up.
 */
public final class BackwardsCompiler extends UcCompiler {
  private final List<Rewriting.Change> changes = new ArrayList<>();

  public BackwardsCompiler(Templates templates) {
    super(templates);
  }

  /** The rules that fired, in order: each function's from its end to its start. */
  public List<Rewriting.Change> changes() {
    return List.copyOf(changes);
  }

  @Override
  protected void body(FunctionDef function, Site site, Instruction last) {
    // A tail call overwrites the frame, so nothing may point into it.
    boolean safe =
        program.variablesOf(function).stream()
            .noneMatch(variable -> variable.isArray() || program.isPointedAt(variable));
    Continuation rest = new Continuation(out::newLabel);
    Improver code = new Improver(rest, safe, templates.book, changes::add);
    code.add(last);
    new Body(rest, code).add(function.body(), site);
    rest.writeTo(out);
  }

  private final class Body {
    private final Continuation rest;
    private final Improver code;

    Body(Continuation rest, Improver code) {
      this.rest = rest;
      this.code = code;
    }

    void add(Node node, Site site) {
      switch (node) {
        case Stmt.If choice ->
            choice(node, choice.condition(), choice.then(), choice.otherwise(), site);
        case Expr.Conditional choice ->
            choice(node, choice.condition(), choice.then(), choice.otherwise(), site);
        case Stmt.While loop -> loop(loop, loop.condition(), List.of(loop.body()), site);
        case Stmt.For loop -> {
          loop(loop, loop.test(), loop.round(), site);
          loop.setUp().forEach(first -> add(first, site));
        }
        case Stmt.DoWhile loop -> {
          String begin = out.newLabel();
          code.add(
              site.jump(
                  loop.condition().span(), "if true, run the body again", UcvmOp.IFNZRO, begin));
          add(loop.condition(), site);
          add(loop.body(), site);
          rest.push(begin);
        }
        case Stmt.Switch choice -> cases(choice, site);
        case Expr.And and -> shortCircuit(and, site, UcvmOp.IFZERO, 0);
        case Expr.Or or -> shortCircuit(or, site, UcvmOp.IFNZRO, 1);
        default -> {
          for (Piece piece : templates.of(node, site).reversed()) {
            switch (piece) {
              case Piece.Part part -> add(part.node(), part.site());
              case Piece.Op op -> code.add(op.instruction());
              case Piece.Fixed fixed -> rest.push(fixed.instruction());
              case Piece.NotOfTruth not -> code.addNotOfTruth(not.instruction());
            }
          }
        }
      }
    }

    private void choice(Node whole, Expr condition, Node then, Node otherwise, Site site) {
      Instruction end = code.jumpToRest(site.origin(whole.span(), "skip the 'else' branch"));
      add(otherwise, site);
      String second = rest.label();
      code.add(end);
      add(then, site);
      code.add(site.jump(whole.span(), "if false, skip the first branch", UcvmOp.IFZERO, second));
      add(condition, site);
    }

    private void loop(Stmt loop, Expr condition, List<Stmt> round, Site site) {
      String begin = out.newLabel();
      code.add(site.jump(loop.span(), "if true, run the body", UcvmOp.IFNZRO, begin));
      add(condition, site);
      Instruction test = code.jumpToRest(site.origin(loop.span(), "go to the loop's test"));
      round.reversed().forEach(statement -> add(statement, site));
      rest.push(begin);
      code.add(test);
    }

    private void cases(Stmt.Switch choice, Site site) {
      Instruction end = code.jumpToRest(site.origin(choice.span(), "skip the other cases"));
      add(choice.otherwise(), site);
      code.add(Templates.dropSubject(choice.span(), site));
      for (Stmt.Switch.Case one : choice.cases().reversed()) {
        String next = rest.label();
        code.add(end.withOrigin(site.origin(one.body().closing(), end.origin().comment())));
        add(one.body(), site);
        Templates.caseTest(one, site, next).reversed().forEach(code::add);
      }
      add(choice.subject(), site);
    }

    /** Where a branch follows, the left operand jumps straight to where that branch would go. */
    private void shortCircuit(Expr expr, Site site, UcvmOp test, int decided) {
      Optional<Instruction> branch = rest.firstBranch();
      Instruction value = site.make(expr.span(), "the left operand decided", UcvmOp.CSTI, decided);
      String target;
      if (branch.isEmpty()) {
        Instruction end = code.jumpToRest(site.origin(expr.span(), ""));
        code.add(value);
        target = rest.label();
        code.add(end);
      } else if (branch.get().op().equals(test)) {
        target = branch.get().operands().getFirst().toString();
      } else {
        rest.pop();
        target = rest.label();
        rest.push(branch.get());
      }
      Instruction jump = site.jump(expr.span(), "the left operand may decide", test, target);
      branch.ifPresent(next -> code.note("jumping condition", List.of(value, next), List.of(jump)));
      add(expr.parts().getLast(), site);
      code.add(jump);
      add(expr.parts().getFirst(), site);
    }
  }
}
