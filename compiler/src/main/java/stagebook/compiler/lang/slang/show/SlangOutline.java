package stagebook.compiler.lang.slang.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stagebook.compiler.lang.slang.Expr;
import stagebook.compiler.lang.slang.Type;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;

/** Draws up the abstract tree for views, with the node names of the slides. */
public final class SlangOutline {
  private SlangOutline() {}

  public static Tree.Node of(Expr program) {
    return of(program, expr -> "");
  }

  public static Tree typed(Expr program, Function<Expr, Type> types) {
    return new Tree("Typed tree", of(program, types.andThen(Type::toString)), "type");
  }

  private static Tree.Node of(Expr expr, Function<Expr, String> note) {
    Job.checkpoint();
    List<Tree.Node> children = new ArrayList<>();
    for (Expr part : expr.parts()) {
      children.add(of(part, note));
    }
    return Tree.Node.of(expr.kind(), detail(expr), expr.span(), children)
        .withNote(note.apply(expr));
  }

  private static String detail(Expr expr) {
    return switch (expr) {
      case Expr.Int number -> Integer.toString(number.value());
      case Expr.Bool truth -> Boolean.toString(truth.value());
      case Expr.Deref variable -> variable.name();
      case Expr.Assign assign -> assign.name();
      case Expr.UnaryOp unary -> unary.op().symbol;
      case Expr.Op binary -> binary.op().symbol;
      default -> "";
    };
  }
}
