package stagebook.vm.machines.mvm;

import static stagebook.vm.code.OperandKind.BACK_OFFSET;
import static stagebook.vm.code.OperandKind.NATURAL;
import static stagebook.vm.code.OperandKind.OFFSET;
import static stagebook.vm.code.OperandKind.VARIABLE;

import java.util.List;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/** The instructions of Minila's machine, from Kazuhiro Ogata's course at JAIST. */
public enum MvmOp implements Opcode {
  PUSH(1, "push", "n", NATURAL, 0, Flow.NEXT, "Push the number n.", "Push {0}."),
  LOAD(
      2,
      "load",
      "x",
      VARIABLE,
      0,
      Flow.NEXT,
      "Push the value of the variable x, which must have one.",
      "Push {new}, the value of {0}."),
  STORE(
      3,
      "store",
      "x",
      VARIABLE,
      1,
      Flow.NEXT,
      "Pop a value into the variable x.",
      "Pop {top} into {0}."),
  MULTIPLY(4, "multiply", "a * b", "{under} * {top} = {new}"),
  DIVIDE(5, "divide", "a / b, rounded down", "{under} / {top} = {new}"),
  MOD(6, "mod", "the remainder of a / b", "{under} % {top} = {new}"),
  ADD(7, "add", "a + b", "{under} + {top} = {new}"),
  MINUS(
      8, "minus", "the distance between a and b", "{new}, the distance between {under} and {top}"),
  LESS_THAN(9, "lessThan", "1 if a < b, else 0", "{new}, the truth of {under} < {top}"),
  GREATER_THAN(10, "greaterThan", "1 if a > b, else 0", "{new}, the truth of {under} > {top}"),
  EQUAL(11, "equal", "1 if they are equal, else 0", "{new}, the truth of {under} === {top}"),
  NOT_EQUAL(12, "notEqual", "1 if they differ, else 0", "{new}, the truth of {under} =!= {top}"),
  AND(13, "and", "1 if neither is 0, else 0", "{new}, the truth of {under} && {top}"),
  OR(14, "or", "0 if both are 0, else 1", "{new}, the truth of {under} || {top}"),
  JUMP(
      15,
      "jump",
      "n",
      OFFSET,
      0,
      Flow.JUMP,
      "Go n instructions forward from this one.",
      "Go forward by {0}, to {next}."),
  BJUMP(
      16,
      "bjump",
      "n",
      BACK_OFFSET,
      0,
      Flow.JUMP,
      "Go n instructions back from this one.",
      "Go back by {0}, to {next}."),
  JUMP_ON_COND(
      17,
      "jumpOnCond",
      "n",
      OFFSET,
      1,
      Flow.BRANCH,
      "Pop a value, and go n instructions forward unless it is 0.",
      "Pop {top}, and {jump|go on} to {next}."),
  QUIT(new Description(18, "quit", List.of(), Flow.HALT, 0, "Stop.", "Stop."));

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final Description description;

  MvmOp(Description description) {
    this.description = description;
  }

  /** An instruction with one operand. */
  MvmOp(
      int code,
      String mnemonic,
      String operand,
      OperandKind kind,
      int pops,
      Flow flow,
      String summary,
      String story) {
    this(
        new Description(
            code,
            mnemonic,
            List.of(new OperandKind.Parameter(operand, kind)),
            flow,
            pops,
            summary,
            story));
  }

  /** An operator: it pops two values and pushes one. */
  MvmOp(int code, String mnemonic, String result, String story) {
    this(
        new Description(
            code,
            mnemonic,
            List.of(),
            Flow.NEXT,
            2,
            "Pop b, pop a, and push " + result + ".",
            "Pop two values and push " + story + "."));
  }

  @Override
  public Description description() {
    return description;
  }
}
