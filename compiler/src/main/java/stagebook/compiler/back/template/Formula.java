package stagebook.compiler.back.template;

import java.math.BigInteger;
import java.util.function.Consumer;
import stagebook.vm.base.Span;

/** An operand or a condition in a rule or a scheme, such as {@code a + b} or {@code b != 0}. */
public sealed interface Formula {
  Span span();

  record Literal(BigInteger value, Span span) implements Formula {}

  record Name(String name, Span span) implements Formula {}

  /** How many instructions a child's code has: {@code size(body)}. */
  record Size(String child, Span span) implements Formula {}

  record Absolute(Formula operand, Span span) implements Formula {}

  record Binary(String operator, Formula left, Formula right, Span span) implements Formula {}

  /** Hands over the literals, names and sizes in it, from left to right. */
  default void forEachLeaf(Consumer<Formula> action) {
    switch (this) {
      case Binary binary -> {
        binary.left().forEachLeaf(action);
        binary.right().forEachLeaf(action);
      }
      case Absolute absolute -> absolute.operand().forEachLeaf(action);
      default -> action.accept(this);
    }
  }
}
