package stagebook.compiler.lang.uc.show;

import java.util.List;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.show.COutline;
import stagebook.compiler.shape.Tree;

/** The abstract tree of micro-C, with the constructors of Sestoft's textbook. */
public final class UcOutline extends COutline {
  @Override
  protected Tree.Node item(Node item) {
    return item instanceof Declaration global ? node("Vardec", global.text(), global) : of(item);
  }

  @Override
  protected Tree.Node local(Declaration local) {
    return node("Dec", local.text(), local);
  }

  @Override
  protected Tree.Node function(FunctionDef function) {
    return node("Fundec", function.signature(), function.span(), List.of(function.body()));
  }

  @Override
  protected Tree.Node expression(Expr expr) {
    return switch (expr) {
      case Expr.Constant constant -> node("CstI", Integer.toString(constant.value()), expr);
      case Expr.Access access -> around("Access", expr, place(access));
      case Expr.AddressOf address -> around("Addr", expr, place(address.target()));
      case Expr.Assign assign -> around("Assign", expr, place(assign.target()), of(assign.value()));
      case Expr.Update update -> update(update);
      case Expr.Conditional choice -> node("Cond", "", expr);
      case Expr.Binary binary -> node("Prim2", binary.op().symbol(), expr);
      case Expr.Not not -> node("Prim1", "!", expr);
      case Expr.Print print -> node("Prim1", "printi", expr);
      case Expr.Println println ->
          node("Prim1", "printc", expr.span(), List.of(new Expr.Constant('\n', expr.span())));
      case Expr.And and -> node("Andalso", "", expr);
      case Expr.Or or -> node("Orelse", "", expr);
      case Expr.Call call -> node("Call", call.function(), expr);
      case Expr.OnlyTyped other -> throw new IllegalArgumentException("this is not micro-C");
    };
  }

  private Tree.Node update(Expr.Update update) {
    Tree.Node target = place(update.target());
    String step = update.op() == Operator.ADD ? "Inc" : "Dec";
    return switch (update.form()) {
      case PREFIX -> around("Pre" + step, update, target);
      case POSTFIX -> around("Post" + step, update, target);
      case COMPOUND ->
          Tree.Node.of(
              "OpAssign",
              update.op().symbol(),
              update.span(),
              List.of(target, of(update.operand())));
    };
  }

  /** An access as a place. Only an {@code Access} node above it reads what the place holds. */
  private Tree.Node place(Expr.Access access) {
    return switch (access) {
      case Expr.Name name -> node("AccVar", name.name(), access);
      case Expr.Deref deref -> node("AccDeref", "", access);
      case Expr.Index element ->
          around("AccIndex", access, place(element.array()), of(element.index()));
    };
  }

  private static Tree.Node around(String label, Expr expr, Tree.Node... children) {
    return Tree.Node.of(label, "", expr.span(), List.of(children));
  }
}
