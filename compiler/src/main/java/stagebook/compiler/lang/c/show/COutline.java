package stagebook.compiler.lang.c.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Draws up the abstract tree for views. Each language gives the node names of its own course. */
public abstract class COutline {
  /** What a pass found out about an expression, if anything. */
  protected String note(Expr expr) {
    return "";
  }

  public final Tree.Node of(Unit unit) {
    List<Tree.Node> items = new ArrayList<>(unit.items().stream().map(this::item).toList());
    unit.result().map(this::of).ifPresent(items::add);
    return Tree.Node.of("Program", "", unit.span(), items);
  }

  /** Something at the top level, where a declaration is that of a global. */
  protected abstract Tree.Node item(Node item);

  protected abstract Tree.Node expression(Expr expr);

  protected abstract Tree.Node local(Declaration local);

  protected abstract Tree.Node function(FunctionDef function);

  protected final Tree.Node of(Node node) {
    Job.checkpoint();
    return switch (node) {
      case Expr expr -> expression(expr).withNote(note(expr));
      case FunctionDef function -> function(function);
      case Declaration local -> local(local);
      case Stmt.Evaluate evaluate -> node("Expr", "", evaluate);
      case Stmt.For loop ->
          Tree.Node.of(
              "For",
              "",
              loop.span(),
              List.of(
                  part(loop.first(), loop),
                  part(loop.condition(), loop),
                  part(loop.step(), loop),
                  of(loop.body())));
      case Stmt.Switch choice -> Tree.Node.of("Switch", "", choice.span(), cases(choice));
      case Stmt other -> node(other.getClass().getSimpleName(), "", other);
    };
  }

  protected final Tree.Node node(String label, String detail, Node node) {
    return node(label, detail, node.span(), node.parts());
  }

  protected final Tree.Node node(
      String label, String detail, Span span, List<? extends Node> parts) {
    List<Tree.Node> children = new ArrayList<>();
    for (Node part : parts) {
      children.add(of(part));
    }
    return Tree.Node.of(label, detail, span, children);
  }

  private List<Tree.Node> cases(Stmt.Switch choice) {
    List<Tree.Node> children = new ArrayList<>(List.of(of(choice.subject())));
    for (Stmt.Switch.Case one : choice.cases()) {
      Span span = one.label().to(one.body().span());
      children.add(node("Case", Integer.toString(one.value()), span, List.of(one.body())));
    }
    Stmt.Block otherwise = choice.otherwise();
    if (!otherwise.span().code().isEmpty()) {
      children.add(node("Default", "", otherwise.span(), List.of(otherwise)));
    }
    return children;
  }

  private Tree.Node part(Optional<Expr> part, Stmt.For loop) {
    return part.isPresent() ? of(part.get()) : node("Noexpr", "", loop.span(), List.of());
  }
}
