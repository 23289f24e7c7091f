package stagebook.vm.machines.vsm2;

import java.util.List;
import stagebook.vm.base.Words;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/**
 * The instructions of the stack machine with calls and a heap. Those up to {@code locals} are from
 * Timothy Griffin's Cambridge course.
 */
public enum Vsm2Op implements Opcode {
  NOP(Vsm2Codes.NOP, "", 0, Flow.NEXT, "Do nothing.", "Do nothing."),
  PUSH(Vsm2Codes.PUSH, "c", 0, Flow.NEXT, "Push the constant c.", "Push {0}."),
  LOAD(
      Vsm2Codes.LOAD,
      "m",
      0,
      Flow.NEXT,
      "Push a copy of slot m of the frame, the word at fp + 1 + m.",
      "Push {new}, a copy of slot {0}."),
  STORE(
      Vsm2Codes.STORE,
      "m",
      1,
      Flow.NEXT,
      "Pop a value into slot m of the frame.",
      "Pop {top} into slot {0}."),
  POP(Vsm2Codes.POP, "", 1, Flow.NEXT, "Pop a value and drop it.", "Drop {top}."),
  ADD(
      Vsm2Codes.ADD,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a + b.",
      "Pop two values and push {under} + {top} = {new}."),
  SUB(
      Vsm2Codes.SUB,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push b - a, which is the reverse of vsm.",
      "Pop two values and push {top} - {under} = {new}."),
  MUL(
      Vsm2Codes.MUL,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a * b.",
      "Pop two values and push {under} * {top} = {new}."),
  HLT(Vsm2Codes.HLT, "", 0, Flow.HALT, "Stop.", "Stop."),
  JMP(Vsm2Codes.JMP, "l", 0, Flow.JUMP, "Go to l.", "Go to {0}."),
  IFZ(
      Vsm2Codes.IFZ,
      "l",
      1,
      Flow.BRANCH,
      "Pop a value, and go to l if it is 0.",
      "Pop {top}{|, which is not 0}, so go to {next}."),
  IFP(
      Vsm2Codes.IFP,
      "l",
      1,
      Flow.BRANCH,
      "Pop a value, and go to l if it is 0 or more.",
      "Pop {top}, which is {not negative|negative}, so go to {next}."),
  IFN(
      Vsm2Codes.IFN,
      "l",
      1,
      Flow.BRANCH,
      "Pop a value, and go to l if it is negative.",
      "Pop {top}, which is {negative|not negative}, so go to {next}."),
  PRI(
      Vsm2Codes.PRI,
      "",
      1,
      Flow.NEXT,
      "Pop a value and print it as an integer, on a line of its own.",
      "Pop {top} and print it."),
  RDI(
      Vsm2Codes.RDI,
      "",
      0,
      Flow.NEXT,
      "Push the next of the program's arguments.",
      "Push the program's next argument, {new}."),
  CALL(
      Vsm2Codes.CALL,
      "l",
      0,
      Flow.CALL,
      "Push fp and the return address, point fp at them, and go to l.",
      "Push fp and the return address, and go to {next}."),
  RETURN(
      Vsm2Codes.RETURN,
      "n",
      1,
      Flow.RETURN,
      "Replace the frame and its n arguments by the top value, and go back to the caller.",
      "Drop the frame, and return {top} to {next}."),
  LARG(
      Vsm2Codes.LARG,
      "k",
      0,
      Flow.NEXT,
      "Push a copy of the word at fp - k: argument k, counted from the last.",
      "Push {new}, a copy of the argument at fp - {0}."),
  ASSIGN(
      Vsm2Codes.ASSIGN,
      "",
      2,
      Flow.NEXT,
      "Pop v, pop a pointer to a ref, and make v the ref's contents.",
      "Pop two values and put {top} in the ref at {under}."),
  DEREF(
      Vsm2Codes.DEREF,
      "k",
      1,
      Flow.NEXT,
      "Pop a heap pointer and push field k of its object, counted from 1.",
      "Pop {top} and push its field {0}, which is {new}."),
  REF(
      Vsm2Codes.REF,
      "",
      1,
      Flow.NEXT,
      "Pop a value and push a pointer to a new ref that holds it.",
      "Make a new {object}, and push its address, {new}."),
  CALLC(
      Vsm2Codes.CALLC,
      "n",
      0,
      Flow.CALL,
      "Call the closure, or the code address, that is word n from the top.",
      "Push fp and the return address, and go to {next}, the code of word {0} from the top."),
  CLOSURE(
      Vsm2Codes.CLOSURE,
      "l k",
      0,
      Flow.NEXT,
      "Pop k values and push a pointer to a new closure that holds the code address l and them.",
      "Make a new {object}, and push its address, {new}."),
  TUPLE(
      Vsm2Codes.TUPLE,
      "k",
      0,
      Flow.NEXT,
      "Pop k values and push a pointer to a new tuple that holds them.",
      "Make a new {object}, and push its address, {new}."),
  PUSHFUN(
      Vsm2Codes.PUSHFUN,
      "l",
      0,
      Flow.NEXT,
      "Push the code address l.",
      "Push the code address {0}."),
  LOCALS(Vsm2Codes.LOCALS, "n", 0, Flow.NEXT, "Push n zeros.", "Push {zeros}."),
  PRB(
      Vsm2Codes.PRB,
      "",
      1,
      Flow.NEXT,
      "Pop a value and print false if it is 0, else true, on a line of its own.",
      "Pop {top} and print it as a truth value."),
  DIV(
      Vsm2Codes.DIV,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a / b, rounded towards 0.",
      "Pop two values and push {under} / {top} = {new}."),
  MOD(
      Vsm2Codes.MOD,
      "",
      2,
      Flow.NEXT,
      "Pop b, pop a, and push a mod b, which has the sign of a.",
      "Pop two values and push {under} mod {top} = {new}."),
  LOADG(
      Vsm2Codes.LOADG,
      "g",
      0,
      Flow.NEXT,
      "Push a copy of global g, counted from the stack's bottom.",
      "Push {new}, a copy of global {0}."),
  STOREG(
      Vsm2Codes.STOREG,
      "g",
      1,
      Flow.NEXT,
      "Pop a value into global g.",
      "Pop {top} into global {0}."),
  PUSHFP(
      Vsm2Codes.PUSHFP,
      "",
      0,
      Flow.NEXT,
      "Push the frame pointer.",
      "Push the frame pointer, {new}."),
  LOADF(
      Vsm2Codes.LOADF,
      "c",
      1,
      Flow.NEXT,
      "Pop a frame pointer f and push a copy of the word at f + c.",
      "Pop the frame pointer {top} and push {new}, the word at offset {0} from it."),
  STOREF(
      Vsm2Codes.STOREF,
      "c",
      2,
      Flow.NEXT,
      "Pop v, pop a frame pointer f, and put v in the word at f + c.",
      "Pop two values and put {top} at offset {0} from the frame pointer {under}."),
  PICK(
      Vsm2Codes.PICK,
      "k",
      0,
      Flow.NEXT,
      "Push a copy of word k from the top, where the top itself is word 1.",
      "Push {new}, a copy of word {0} from the top."),
  CALLI(
      Vsm2Codes.CALLI,
      "",
      1,
      Flow.CALL,
      "Pop a code address and call it.",
      "Pop a code address, push fp and the return address, and go to {next}."),
  TAIL(
      Vsm2Codes.TAIL,
      "n m",
      1,
      Flow.TAIL_CALL,
      "Pop a code address and call it in this frame's place: the top n words replace the frame and its m arguments.",
      "Replace this frame by a new one with the same way back, and go to {next}."),
  TRY(
      Vsm2Codes.TRY,
      "l",
      0,
      Flow.NEXT,
      "Push a handler (xp, fp and the code address l), and point xp at it.",
      "Push a handler: xp, fp and {0}, where a raise will go."),
  UNTRY(
      Vsm2Codes.UNTRY,
      "",
      4,
      Flow.NEXT,
      "Remove the handler from under the top value, and restore xp from it.",
      "Nothing was raised: remove the handler from under {top}."),
  RAISE(
      Vsm2Codes.RAISE,
      "",
      1,
      Flow.RAISE,
      "Pop a value, cut the stack back to the handler at xp, put the value in its place, and go to its code.",
      "Raise {top}: drop {frames}, and land in the handler at {next}.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final Description description;

  /**
   * An instruction's row.
   *
   * @param operands a letter for each: c may be negative, l is a label, and any other counts from 0
   * @param pops how many values it needs on the stack, besides any that its operands count
   * @param summary what it does, for help
   * @param story the stepper's sentence, with blanks such as {top} that {@code Narrator} or {@link
   *     Vsm2Stories} fills in
   */
  Vsm2Op(int code, String operands, int pops, Flow flow, String summary, String story) {
    List<OperandKind.Parameter> parameters = OperandKind.parameters(operands, Vsm2Op::kindOf);
    description = new Description(code, Words.lower(this), parameters, flow, pops, summary, story);
  }

  private static OperandKind kindOf(String letter) {
    return switch (letter) {
      case "c" -> OperandKind.CONSTANT;
      case "l" -> OperandKind.ADDRESS;
      default -> OperandKind.INDEX;
    };
  }

  @Override
  public Description description() {
    return description;
  }
}
