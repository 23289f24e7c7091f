package stagebook.compiler.grammar.table;

import stagebook.compiler.grammar.Production;

/** What an LR parser can do next. */
public sealed interface LrAction {
  /** Push the next terminal and go to a state. */
  record Shift(int state) implements LrAction {}

  /** Replace a rule's body, on top of the stack, by its head. */
  record Reduce(Production rule) implements LrAction {}

  /** Stop with success. In a conflict it counts as shifting {@code $}, as it does in yacc. */
  record Accept() implements LrAction {}

  /** As a table has it: {@code s4}, {@code r2}, {@code acc}. */
  default String brief() {
    return switch (this) {
      case Shift shift -> "s" + shift.state();
      case Reduce reduce -> "r" + reduce.rule().number();
      case Accept accept -> "acc";
    };
  }
}
