package stagebook.compiler.lang.slang;

import java.util.List;
import stagebook.vm.base.Span;

/**
 * Slang in normal form. Every intermediate value has a name, its <em>place</em>, so operands are
 * only places and each statement is close to one instruction of the register machine.
 */
public sealed interface Normal {
  String UNIT = "_Unit";
  String TRUE = "_TRUE";
  String FALSE = "_FALSE";
  String ZERO = "_Zero";

  Span span();

  record Constant(String target, int value, Span span) implements Normal {}

  record Copy(String target, String from, Span span) implements Normal {}

  record Unary(String target, Expr.Prefix op, String operand, Span span) implements Normal {}

  record Binary(String target, Expr.Infix op, String left, String right, Span span)
      implements Normal {}

  record Print(Type type, String value, Span span) implements Normal {}

  record If(String condition, List<Normal> then, List<Normal> otherwise, Span span)
      implements Normal {}

  record While(Block condition, List<Normal> body, Span span) implements Normal {}

  /** Statements, and the place that holds their value after them. */
  record Block(List<Normal> statements, String place) {}
}
