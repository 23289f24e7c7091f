package stagebook.vm.machines.vsm;

import static stagebook.vm.code.OperandKind.ADDRESS;
import static stagebook.vm.code.OperandKind.CONSTANT;
import static stagebook.vm.code.OperandKind.INDEX;

import java.util.List;
import stagebook.vm.base.Words;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/** The instructions of the stack machine, from Timothy Griffin's Cambridge course. */
public enum VsmOp implements Opcode {
  NOP(VsmCodes.NOP, "", 0, Flow.NEXT, "Do nothing.", "Do nothing."),
  PUSH(VsmCodes.PUSH, "c", 0, Flow.NEXT, "Push the constant c.", "Push {0}."),
  LOAD(
      VsmCodes.LOAD,
      "m",
      0,
      Flow.NEXT,
      "Push a copy of slot m, counted from the stack's bottom.",
      "Push {new}, a copy of slot {0}."),
  STORE(VsmCodes.STORE, "m", 1, Flow.NEXT, "Pop a value into slot m.", "Pop {top} into slot {0}."),
  POP(VsmCodes.POP, "", 1, Flow.NEXT, "Pop a value and drop it.", "Drop {top}."),
  ADD(
      VsmCodes.ADD,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a + b.",
      "Pop two values and push {under} + {top} = {new}."),
  SUB(
      VsmCodes.SUB,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a - b.",
      "Pop two values and push {under} - {top} = {new}."),
  MUL(
      VsmCodes.MUL,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a * b.",
      "Pop two values and push {under} * {top} = {new}."),
  HLT(VsmCodes.HLT, "", 0, Flow.HALT, "Stop.", "Stop."),
  JMP(VsmCodes.JMP, "l", 0, Flow.JUMP, "Go to l.", "Go to {0}."),
  IFZ(
      VsmCodes.IFZ,
      "l",
      1,
      Flow.BRANCH,
      "Pop a value, and go to l if it is 0.",
      "Pop {top}{|, which is not 0}, so go to {next}."),
  IFP(
      VsmCodes.IFP,
      "l",
      1,
      Flow.BRANCH,
      "Pop a value, and go to l if it is 0 or more.",
      "Pop {top}, which is {not negative|negative}, so go to {next}."),
  IFN(
      VsmCodes.IFN,
      "l",
      1,
      Flow.BRANCH,
      "Pop a value, and go to l if it is negative.",
      "Pop {top}, which is {negative|not negative}, so go to {next}."),
  PRI(
      VsmCodes.PRI,
      "",
      1,
      Flow.NEXT,
      "Pop a value and print it as an integer, on a line of its own.",
      "Pop {top} and print it."),
  PRB(
      VsmCodes.PRB,
      "",
      1,
      Flow.NEXT,
      "Pop a value and print false if it is 0, else true, on a line of its own.",
      "Pop {top} and print it as a truth value.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final Description description;

  /**
   * An instruction's row.
   *
   * @param operands a letter for each: c is a constant, l is a label and m is a slot
   * @param pops how many values it needs on the stack
   * @param summary what it does, for help
   * @param story the stepper's sentence, with blanks such as {top} that {@code Narrator} fills in
   */
  VsmOp(int code, String operands, int pops, Flow flow, String summary, String story) {
    List<OperandKind.Parameter> parameters =
        OperandKind.parameters(
            operands, name -> name.equals("c") ? CONSTANT : name.equals("l") ? ADDRESS : INDEX);
    description = new Description(code, Words.lower(this), parameters, flow, pops, summary, story);
  }

  @Override
  public Description description() {
    return description;
  }
}
