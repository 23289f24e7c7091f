package stagebook.compiler.lang.minila;

import java.util.Optional;
import stagebook.vm.machines.mvm.MvmOp;

/** Minila's operators. All associate to the left, and each has an instruction of its own. */
public enum Operator {
  OR("||", 0, MvmOp.OR),
  AND("&&", 1, MvmOp.AND),
  EQUAL("===", 2, MvmOp.EQUAL),
  NOT_EQUAL("=!=", 2, MvmOp.NOT_EQUAL),
  LESS("<", 2, MvmOp.LESS_THAN),
  GREATER(">", 2, MvmOp.GREATER_THAN),
  PLUS("+", 3, MvmOp.ADD),
  /** The distance between two numbers: {@code 3 - 5} is 2. */
  MINUS("-", 3, MvmOp.MINUS),
  TIMES("*", 4, MvmOp.MULTIPLY),
  DIVIDE("/", 4, MvmOp.DIVIDE),
  MOD("%", 4, MvmOp.MOD);

  private final String symbol;
  private final int level;
  private final MvmOp instruction;

  Operator(String symbol, int level, MvmOp instruction) {
    this.symbol = symbol;
    this.level = level;
    this.instruction = instruction;
  }

  public String symbol() {
    return symbol;
  }

  /** How tightly it binds, from 0 for the loosest. */
  int level() {
    return level;
  }

  MvmOp instruction() {
    return instruction;
  }

  /** The operator that a symbol spells. C's {@code ==} and {@code !=} are taken too. */
  static Optional<Operator> spelt(String text) {
    String symbol = text.equals("==") ? "===" : text.equals("!=") ? "=!=" : text;
    for (Operator op : values()) {
      if (op.symbol.equals(symbol)) {
        return Optional.of(op);
      }
    }
    return Optional.empty();
  }
}
