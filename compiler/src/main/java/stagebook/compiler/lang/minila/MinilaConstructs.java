package stagebook.compiler.lang.minila;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import stagebook.compiler.parts.schemes.Construct;
import stagebook.compiler.parts.schemes.NodeKind;
import stagebook.vm.base.Span;
import stagebook.vm.code.Operand;

/** Shows Minila's nodes to translation schemes. The two consumers emit the code of a child. */
public record MinilaConstructs(Consumer<Stm> statements, Consumer<Exp> expressions) {
  public static List<NodeKind> kinds() {
    return List.of(
        NodeKind.of("Num", "", "#n"),
        NodeKind.of("Var", "", "$x"),
        NodeKind.of("Op", "+ - * / % < > === =!= && ||", "a b"),
        NodeKind.of("Empty", "", ""),
        NodeKind.of("Assign", "", "$x e"),
        NodeKind.of("Seq", "", "first rest"),
        NodeKind.of("If", "", "c s1 s2"),
        NodeKind.of("While", "", "c body"),
        NodeKind.of("For", "", "$x from to body"));
  }

  Construct of(Stm stm) {
    return switch (stm) {
      case Stm.Empty(Span span) -> Construct.of("Empty", "", span);
      case Stm.Assign(String name, Exp value, Span span) ->
          Construct.of("Assign", "", span, variable(name), child(value));
      case Stm.If(Exp condition, Stm then, Stm otherwise, Span span) ->
          Construct.of("If", "", span, child(condition), child(then), child(otherwise));
      case Stm.While(Exp condition, Stm body, Span span) ->
          Construct.of("While", "", span, child(condition), child(body));
      case Stm.For(Exp.Var counter, Exp from, Exp to, Stm body, Span span) ->
          Construct.of(
              "For", "", span, variable(counter.name()), child(from), child(to), child(body));
      case Stm.Seq(List<Stm> parts, Span span) -> {
        Stm second = parts.get(1);
        Stm rest =
            parts.size() == 2
                ? second
                : new Stm.Seq(parts.subList(1, parts.size()), second.span().to(span));
        yield Construct.of("Seq", "", span, child(parts.getFirst()), child(rest));
      }
    };
  }

  Construct of(Exp exp) {
    return switch (exp) {
      case Exp.Num(BigInteger value, Span span) ->
          Construct.of("Num", "", span, new Construct.Leaf(new Operand.Num(value)));
      case Exp.Var(String name, Span span) -> Construct.of("Var", "", span, variable(name));
      case Exp.Op op ->
          Construct.of("Op", op.op().symbol(), op.site(), child(op.left()), child(op.right()));
    };
  }

  private static Construct.Part variable(String name) {
    return new Construct.Leaf(Operand.of(name));
  }

  private Construct.Part child(Stm stm) {
    return new Construct.Child(() -> statements.accept(stm));
  }

  private Construct.Part child(Exp exp) {
    return new Construct.Child(() -> expressions.accept(exp));
  }
}
