package stagebook.compiler.lang.c;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/** An expression. Its value is one 32-bit word. */
public sealed interface Expr extends Node {
  /** An expression that names a word of the store: it can be read, assigned or pointed at. */
  sealed interface Access extends Expr {}

  /** The expressions that MicroC lacks. */
  sealed interface OnlyInUc extends Expr {}

  /** The expressions that only typed MicroC has. */
  sealed interface OnlyTyped extends Expr {}

  record Constant(int value, Span span) implements Expr {}

  /** {@code true} or {@code false}, where they are not just numbers. */
  record Truth(boolean value, Span span) implements OnlyTyped {
    public int word() {
      return value ? 1 : 0;
    }
  }

  record Name(String name, Span span) implements Access {}

  /** {@code *pointer}. */
  record Deref(Expr pointer, Span span) implements Access, OnlyInUc {}

  /** {@code array[index]}, where the value of {@code array} is its first element's address. */
  record Index(Access array, Expr index, Span span) implements Access, OnlyInUc {}

  /** The place is worked out before the value. In MicroC it is always a {@link Name}. */
  record Assign(Access target, Expr value, Span span) implements Expr {}

  /**
   * {@code target op= operand}, or {@code ++} or {@code --}, whose operand is 1. The place is
   * worked out once, and is read before the operand.
   */
  record Update(Form form, Access target, Operator op, Expr operand, Span sign, Span span)
      implements OnlyInUc {
    public static final List<String> COMPOUND_SIGNS = List.of("+=", "-=", "*=", "/=", "%=");

    /** How it is written. Only {@code POSTFIX} has the value that the place had before. */
    public enum Form {
      COMPOUND,
      PREFIX,
      POSTFIX
    }

    /** The arithmetic in it. */
    public Binary operation() {
      return new Binary(op, target, operand, sign, span);
    }
  }

  /** {@code sign} is where the operator stands. */
  record Binary(Operator op, Expr left, Expr right, Span sign, Span span) implements Expr {
    /**
     * What its step points at: the whole expression, or the sign of one that may divide by zero.
     */
    public Span site() {
      return op.divides() ? sign : span;
    }
  }

  record Call(String function, List<Expr> arguments, Span span) implements Expr {}

  /**
   * Writes its operand and then {@link Dialect#afterPrint}, and has the operand's value.
   *
   * @param function one of {@link Dialect#printers}
   */
  record Print(String function, Expr value, Span span) implements Expr {}

  /** Writes a newline, and has the value 10. */
  record Println(Span span) implements OnlyInUc {}

  record Not(Expr operand, Span span) implements Expr {}

  record Negate(Expr operand, Span span) implements OnlyTyped {}

  record AddressOf(Access target, Span span) implements OnlyInUc {}

  /** 0 if {@code left} is 0, else the value of {@code right}. */
  record And(Expr left, Expr right, Span span) implements OnlyInUc {}

  /** 1 if {@code left} is not 0, else the value of {@code right}. */
  record Or(Expr left, Expr right, Span span) implements OnlyInUc {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements OnlyInUc {}

  /** The place that this expression itself stores into. */
  default Optional<Access> written() {
    return switch (this) {
      case Assign assign -> Optional.of(assign.target());
      case Update update -> Optional.of(update.target());
      default -> Optional.empty();
    };
  }

  @Override
  default List<Expr> parts() {
    return switch (this) {
      case Constant constant -> List.of();
      case Truth truth -> List.of();
      case Name name -> List.of();
      case Deref deref -> List.of(deref.pointer());
      case Index index -> List.of(index.array(), index.index());
      case Assign assign -> List.of(assign.target(), assign.value());
      case Update update -> List.of(update.target(), update.operand());
      case Binary binary -> List.of(binary.left(), binary.right());
      case Call call -> call.arguments();
      case Print print -> List.of(print.value());
      case Println println -> List.of();
      case Not not -> List.of(not.operand());
      case Negate negate -> List.of(negate.operand());
      case AddressOf address -> List.of(address.target());
      case And and -> List.of(and.left(), and.right());
      case Or or -> List.of(or.left(), or.right());
      case Conditional choice -> List.of(choice.condition(), choice.then(), choice.otherwise());
    };
  }
}
