package stagebook.compiler.lang.minila;

import java.math.BigInteger;
import java.util.List;
import stagebook.vm.base.Span;

/** Minila's statements. */
public sealed interface Stm {
  Span span();

  /** {@code estm}, or an empty block or program. */
  record Empty(Span span) implements Stm {}

  record Assign(String name, Exp value, Span span) implements Stm {}

  record If(Exp condition, Stm then, Stm otherwise, Span span) implements Stm {}

  record While(Exp condition, Stm body, Span span) implements Stm {}

  /** Two or more statements in a row. */
  record Seq(List<Stm> parts, Span span) implements Stm {}

  /** A counting loop. It has no meaning of its own: it stands for its {@link #expansion}. */
  record For(Exp.Var counter, Exp from, Exp to, Stm body, Span span) implements Stm {
    /** {@code V := from ; while V < to || V === to { body V := V + 1 ; }} */
    public Stm expansion() {
      Span head = counter.span().to(to.span());
      Exp below = new Exp.Op(Operator.LESS, counter, to, head, head);
      Exp level = new Exp.Op(Operator.EQUAL, counter, to, head, head);
      Exp next = new Exp.Op(Operator.PLUS, counter, new Exp.Num(BigInteger.ONE, head), head, head);
      Stm round = new Seq(List.of(body, new Assign(counter.name(), next, head)), span);
      Stm loop = new While(new Exp.Op(Operator.OR, below, level, head, head), round, span);
      return new Seq(List.of(new Assign(counter.name(), from, head), loop), span);
    }
  }
}
