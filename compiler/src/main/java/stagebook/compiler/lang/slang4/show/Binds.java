package stagebook.compiler.lang.slang4.show;

import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Term;

/** How tightly each form of expression binds, which decides where it needs brackets. */
final class Binds {
  static final int ANYTHING = 0;

  // 1 to 5 are the precedences of the infix operators.
  static final int UNARY = 6;
  static final int APPLICATION = 7;
  static final int SIMPLE = 8;
  static final int ATOM = 9;

  private Binds() {}

  static int of(Term term) {
    return switch (term) {
      case Term.Assign assign -> ANYTHING;
      case Term.Write write -> ANYTHING;
      case Term.Binary binary -> binary.op().precedence();
      case Term.Constant constant when constant.value() < 0 -> UNARY;
      case Term.Unary unary -> unary.op() == Prefix.NOT ? SIMPLE : UNARY;
      case Term.Field field -> isPrefixed(field) ? UNARY : ofSelection(field.target());
      case Term.Send send -> ofSelection(send.receiver());
      case Term.Apply apply -> APPLICATION;
      case Term.Call call -> APPLICATION;
      case Term.Sequence sequence -> APPLICATION;
      case Term.Deref deref -> SIMPLE;
      case Term.Read read -> SIMPLE;
      case Term.Build build when build.blueprint() instanceof Blueprint.OfRef -> SIMPLE;
      default -> isOpen(term) ? UNARY : ATOM;
    };
  }

  /** Whether it ends in an expression that takes in all that follows, as {@code if} does. */
  static boolean isOpen(Term term) {
    return term instanceof Term.If
        || term instanceof Term.While
        || term instanceof Term.Let
        || term instanceof Term.Nested
        || term instanceof Term.Case
        || term instanceof Term.Try
        || term instanceof Term.Print
        || term instanceof Term.Raise
        || (term instanceof Term.Build build && build.blueprint() instanceof Blueprint.OfSum);
  }

  /** Whether it is {@code fst e} or {@code snd e}. No label can be those words. */
  static boolean isPrefixed(Term.Field field) {
    return field.label().equals(Prefix.FST.symbol) || field.label().equals(Prefix.SND.symbol);
  }

  /** {@code p.x} is an atom, but {@code f(p).x} only goes on with the application. */
  private static int ofSelection(Term target) {
    return target instanceof Term.Name ? ATOM : APPLICATION;
  }
}
