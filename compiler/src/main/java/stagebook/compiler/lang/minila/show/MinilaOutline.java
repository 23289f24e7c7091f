package stagebook.compiler.lang.minila.show;

import java.math.BigInteger;
import java.util.List;
import stagebook.compiler.lang.minila.Exp;
import stagebook.compiler.lang.minila.Script;
import stagebook.compiler.lang.minila.Stm;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Span;

/** Draws up the abstract tree for views. */
public final class MinilaOutline {
  private MinilaOutline() {}

  public static Tree.Node of(Script script) {
    if (script.result().isEmpty()) {
      return of(script.body());
    }
    Tree.Node result = of(script.result().get());
    return script.body() instanceof Stm.Empty
        ? result
        : Tree.Node.of(
            "Cell", "", script.body().span().to(result.span()), List.of(of(script.body()), result));
  }

  private static Tree.Node of(Stm stm) {
    Job.checkpoint();
    return switch (stm) {
      case Stm.Empty(Span span) -> node("Empty", "", span);
      case Stm.Assign(String name, Exp value, Span span) -> node("Assign", name, span, of(value));
      case Stm.If(Exp condition, Stm then, Stm otherwise, Span span) ->
          node("If", "", span, of(condition), of(then), of(otherwise));
      case Stm.While(Exp condition, Stm body, Span span) ->
          node("While", "", span, of(condition), of(body));
      case Stm.For(Exp.Var counter, Exp from, Exp to, Stm body, Span span) ->
          node("For", counter.name(), span, of(from), of(to), of(body));
      case Stm.Seq(List<Stm> parts, Span span) ->
          Tree.Node.of("Seq", "", span, parts.stream().map(MinilaOutline::of).toList());
    };
  }

  private static Tree.Node of(Exp exp) {
    Job.checkpoint();
    return switch (exp) {
      case Exp.Num(BigInteger value, Span span) -> node("Num", Numerals.brief(value), span);
      case Exp.Var(String name, Span span) -> node("Var", name, span);
      case Exp.Op op -> node("Op", op.op().symbol(), op.span(), of(op.left()), of(op.right()));
    };
  }

  private static Tree.Node node(String label, String detail, Span span, Tree.Node... children) {
    return Tree.Node.of(label, detail, span, List.of(children));
  }
}
