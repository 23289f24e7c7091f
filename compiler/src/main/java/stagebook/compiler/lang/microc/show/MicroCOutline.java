package stagebook.compiler.lang.microc.show;

import java.util.List;
import java.util.function.Function;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.lang.c.show.COutline;
import stagebook.compiler.shape.Tree;

/** MicroC's abstract tree, with the constructors of the slides' {@code ast.ml}. */
public final class MicroCOutline extends COutline {
  private final boolean typed;
  private final Function<Expr, String> notes;

  /** The outline of a text with types, or without. */
  public MicroCOutline(boolean typed) {
    this(typed, expr -> "");
  }

  private MicroCOutline(boolean typed, Function<Expr, String> notes) {
    this.typed = typed;
    this.notes = notes;
  }

  public static Tree typed(Unit unit, Function<Expr, Type.Base> types) {
    return new Tree(
        "Typed tree", new MicroCOutline(true, types.andThen(Type.Base::name)).of(unit), "type");
  }

  @Override
  protected String note(Expr expr) {
    return notes.apply(expr);
  }

  @Override
  protected Tree.Node item(Node item) {
    return item instanceof Declaration global ? node("Global", spell(global), global) : of(item);
  }

  @Override
  protected Tree.Node local(Declaration local) {
    return node("Local", spell(local), local);
  }

  @Override
  protected Tree.Node function(FunctionDef function) {
    return node("Function", function.signature(), function.span(), function.body().body());
  }

  @Override
  protected Tree.Node expression(Expr expr) {
    return switch (expr) {
      case Expr.Constant constant -> node("Literal", Integer.toString(constant.value()), expr);
      case Expr.Truth truth -> node("BoolLit", Boolean.toString(truth.value()), expr);
      case Expr.Name name -> node("Id", name.name(), expr);
      case Expr.Assign assign ->
          node(
              "Assign", ((Expr.Name) assign.target()).name(), expr.span(), List.of(assign.value()));
      case Expr.Binary binary -> node("Binop", nameOf(binary.op()), expr);
      case Expr.Not not -> node("Unop", "Not", expr);
      case Expr.Negate negate -> node("Unop", "Neg", expr);
      case Expr.Call call -> node("Call", call.function(), expr);
      case Expr.Print print -> node("Call", print.function(), expr);
      case Expr.OnlyInUc other -> throw new IllegalArgumentException("this is not MicroC");
    };
  }

  private String spell(Declaration variable) {
    return typed ? variable.text() : variable.name();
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
      case AND -> "And";
      case OR -> "Or";
      case REMAINDER -> throw new IllegalArgumentException("this is not MicroC");
    };
  }
}
