package stagebook.compiler.lang.microc.show;

import java.util.List;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.show.COutline;
import stagebook.compiler.shape.Tree;

/** MicroC's abstract tree, with the constructors of the slides' {@code ast.ml}. */
public final class MicroCOutline extends COutline {
  @Override
  protected Tree.Node item(Node item) {
    return item instanceof Declaration global ? node("Global", global.name(), global) : of(item);
  }

  @Override
  protected Tree.Node local(Declaration local) {
    return node("Local", local.name(), local);
  }

  @Override
  protected Tree.Node function(FunctionDef function) {
    return node("Function", function.heading(), function.span(), function.body().body());
  }

  @Override
  protected Tree.Node expression(Expr expr) {
    return switch (expr) {
      case Expr.Constant constant -> node("Literal", Integer.toString(constant.value()), expr);
      case Expr.Name name -> node("Id", name.name(), expr);
      case Expr.Assign assign ->
          node(
              "Assign", ((Expr.Name) assign.target()).name(), expr.span(), List.of(assign.value()));
      case Expr.Binary binary -> node("Binop", nameOf(binary.op()), expr);
      case Expr.Call call -> node("Call", call.function(), expr);
      case Expr.Print print -> node("Call", "print", expr);
      case Expr.OnlyInUc other -> throw new IllegalArgumentException("this is not MicroC");
    };
  }

  private static String nameOf(Operator op) {
    return switch (op) {
      case ADD -> "Add";
      case SUBTRACT -> "Sub";
      case MULTIPLY -> "Mult";
      case DIVIDE -> "Div";
      case EQUAL -> "Equal";
      case NOT_EQUAL -> "Neq";
      case LESS -> "Less";
      case AT_MOST -> "Leq";
      case GREATER -> "Greater";
      case AT_LEAST -> "Geq";
      case REMAINDER -> throw new IllegalArgumentException("this is not MicroC");
    };
  }
}
