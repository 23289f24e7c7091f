package stagebook.vm.machines.vrm;

import stagebook.vm.base.Words;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/**
 * The instructions of the register machine. Those up to {@code prb} are VRM.0, from Timothy
 * Griffin's Cambridge course. VRM.1 adds those up to {@code env}, for the other languages and for
 * spills. VRM.2 adds the rest, for Slang.2 to 4.
 */
public enum VrmOp implements Opcode {
  NOP(VrmCodes.NOP, "", Flow.NEXT, "Do nothing.", "Do nothing."),
  SET(VrmCodes.SET, "d c", Flow.NEXT, "Put the constant c in register d.", "Put {1} in {0}."),
  MOV(
      VrmCodes.MOV,
      "d a",
      Flow.NEXT,
      "Copy register a to register d.",
      "Copy {old1} from {1} to {0}."),
  ADD(
      VrmCodes.ADD,
      "d a b",
      Flow.NEXT,
      "Put a + b in register d.",
      "Put {1} + {2} in {0}: {old1} + {old2} = {new0}."),
  SUB(
      VrmCodes.SUB,
      "d a b",
      Flow.NEXT,
      "Put a - b in register d.",
      "Put {1} - {2} in {0}: {old1} - {old2} = {new0}."),
  MUL(
      VrmCodes.MUL,
      "d a b",
      Flow.NEXT,
      "Put a * b in register d.",
      "Put {1} * {2} in {0}: {old1} * {old2} = {new0}."),
  HLT(VrmCodes.HLT, "", Flow.HALT, "Stop.", "Stop."),
  JMP(VrmCodes.JMP, "l", Flow.JUMP, "Go to l.", "Go to {0}."),
  IFZ(
      VrmCodes.IFZ,
      "a l",
      Flow.BRANCH,
      "Go to l if register a is 0.",
      "{0} is {old0}{|, not 0}, so go to {next}."),
  IFP(
      VrmCodes.IFP,
      "a l",
      Flow.BRANCH,
      "Go to l if register a is 0 or more.",
      "{0} is {old0}, {not negative|negative}, so go to {next}."),
  IFN(
      VrmCodes.IFN,
      "a l",
      Flow.BRANCH,
      "Go to l if register a is negative.",
      "{0} is {old0}, {negative|not negative}, so go to {next}."),
  PRI(
      VrmCodes.PRI,
      "a",
      Flow.NEXT,
      "Print register a as an integer, on a line of its own.",
      "Print {0}, which is {old0}."),
  PRB(
      VrmCodes.PRB,
      "a",
      Flow.NEXT,
      "Print false if register a is 0, else true, on a line of its own.",
      "Print {0}, which is {old0}, as a truth value."),

  // VRM.1: arithmetic and comparison.
  DIV(
      VrmCodes.DIV,
      "d a b",
      Flow.NEXT,
      "Put a / b, rounded towards 0, in register d. Dividing by 0 is an error.",
      "Put {1} / {2} in {0}: {old1} / {old2} = {new0}."),
  MOD(
      VrmCodes.MOD,
      "d a b",
      Flow.NEXT,
      "Put the remainder of a / b, which has a's sign, in register d.",
      "Put {1} % {2} in {0}: {old1} % {old2} = {new0}."),
  SEQ(
      VrmCodes.SEQ,
      "d a b",
      Flow.NEXT,
      "Put 1 in register d if a = b, else 0.",
      "Put {1} == {2} in {0}: {old1} == {old2} is {new0}."),
  SNE(
      VrmCodes.SNE,
      "d a b",
      Flow.NEXT,
      "Put 1 in register d if a differs from b, else 0.",
      "Put {1} != {2} in {0}: {old1} != {old2} is {new0}."),
  SLT(
      VrmCodes.SLT,
      "d a b",
      Flow.NEXT,
      "Put 1 in register d if a is less than b, else 0.",
      "Put {1} < {2} in {0}: {old1} < {old2} is {new0}."),
  SLE(
      VrmCodes.SLE,
      "d a b",
      Flow.NEXT,
      "Put 1 in register d if a is at most b, else 0.",
      "Put {1} <= {2} in {0}: {old1} <= {old2} is {new0}."),
  IFT(
      VrmCodes.IFT,
      "a l",
      Flow.BRANCH,
      "Go to l if register a is true: not 0.",
      "{0} is {old0}{, not 0|}, so go to {next}."),
  JEQ(
      VrmCodes.JEQ,
      "a b l",
      Flow.BRANCH,
      "Go to l if a = b.",
      "{old0} == {old1} is {true|false}, so go to {next}."),
  JNE(
      VrmCodes.JNE,
      "a b l",
      Flow.BRANCH,
      "Go to l if a differs from b.",
      "{old0} != {old1} is {true|false}, so go to {next}."),
  JLT(
      VrmCodes.JLT,
      "a b l",
      Flow.BRANCH,
      "Go to l if a is less than b.",
      "{old0} < {old1} is {true|false}, so go to {next}."),
  JLE(
      VrmCodes.JLE,
      "a b l",
      Flow.BRANCH,
      "Go to l if a is at most b.",
      "{old0} <= {old1} is {true|false}, so go to {next}."),

  // VRM.1: memory.
  LDW(
      VrmCodes.LDW,
      "d a",
      Flow.NEXT,
      "Load the word whose address is in a into register d.",
      "Load {new0} from address {old1} into {0}."),
  STW(
      VrmCodes.STW,
      "a b",
      Flow.NEXT,
      "Store register b in the word whose address is in a.",
      "Store {old1} at address {old0}."),
  LDG(
      VrmCodes.LDG,
      "d m",
      Flow.NEXT,
      "Load the word at address m, a global, into register d.",
      "Load {new0} from address {1} into {0}."),
  STG(
      VrmCodes.STG,
      "m a",
      Flow.NEXT,
      "Store register a in the word at address m.",
      "Store {old1} at address {0}."),
  LDF(
      VrmCodes.LDF,
      "d m",
      Flow.NEXT,
      "Load word m of the frame into register d.",
      "Load {new0} from word {1} of the frame into {0}."),
  STF(
      VrmCodes.STF,
      "m a",
      Flow.NEXT,
      "Store register a in word m of the frame.",
      "Store {old1} in word {0} of the frame."),
  ADR(
      VrmCodes.ADR,
      "d m",
      Flow.NEXT,
      "Put the address of word m of the frame in register d.",
      "Put {new0}, the address of word {1} of the frame, in {0}."),
  CLR(
      VrmCodes.CLR,
      "m n",
      Flow.NEXT,
      "Set n words of the frame to 0, from word m up.",
      "Set {1} of the frame's words to 0, from word {0} up."),

  // VRM.1: calls.
  ARG(
      VrmCodes.ARG,
      "a",
      Flow.NEXT,
      "Push register a on the stack, as an argument of the next call.",
      "Push {0}, which is {old0}, as an argument."),
  CALL(
      VrmCodes.CALL,
      "d n l",
      Flow.CALL,
      "Call l, which gets registers of its own and a frame that starts with the last n words pushed. Its result goes in register d.",
      "Call {2}, whose result will go in {0}."),
  ENT(
      VrmCodes.ENT,
      "n m",
      Flow.NEXT,
      "Begin a function that has n registers, and add m words, all 0, to its frame.",
      "Set the number of registers to {0}, and grow the frame by {1}."),
  RET(
      VrmCodes.RET,
      "a",
      Flow.RETURN,
      "Drop the frame, and return register a to the caller.",
      "Return {old0} to {next}."),
  LIM(
      VrmCodes.LIM,
      "n m",
      Flow.NEXT,
      "Allow at most n active calls and m words of memory.",
      "Allow {0} active calls and {1} words of memory."),

  // VRM.1: arguments and output.
  INP(
      VrmCodes.INP,
      "d n",
      Flow.NEXT,
      "Put the program's argument n, counted from 0, in register d.",
      "Put the program's argument {1}, which is {new0}, in {0}."),
  PRW(
      VrmCodes.PRW,
      "a",
      Flow.NEXT,
      "Print register a as an integer, and then a space.",
      "Print {0}, which is {old0}, and a space."),
  PRN(VrmCodes.PRN, "", Flow.NEXT, "Print a line break.", "Print a line break."),

  // VRM.1: Minila's natural numbers. A negative word is a variable that has no value.
  ADN(
      VrmCodes.ADN,
      "d a b",
      Flow.NEXT,
      "Put a + b in register d. A sum that does not fit is an error.",
      "Put {1} + {2} in {0}: {old1} + {old2} = {new0}, which fits."),
  MLN(
      VrmCodes.MLN,
      "d a b",
      Flow.NEXT,
      "Put a * b in register d. A product that does not fit is an error.",
      "Put {1} * {2} in {0}: {old1} * {old2} = {new0}, which fits."),
  DIF(
      VrmCodes.DIF,
      "d a b",
      Flow.NEXT,
      "Put the distance between a and b in register d.",
      "Put the distance between {old1} and {old2}, which is {new0}, in {0}."),
  CHK(
      VrmCodes.CHK,
      "a x",
      Flow.NEXT,
      "Stop with an error if register a is negative: the variable x has no value.",
      "{1} has a value, {old0}, so go on."),
  ENV(
      VrmCodes.ENV,
      "x a",
      Flow.NEXT,
      "Unless register a is negative, make it the value of x in the environment that the run leaves.",
      "Leave {0} in the environment with {old1}, unless that is negative."),

  // VRM.2: objects. Their fields are handed over one by one, and are roots until they are used.
  FLD(
      VrmCodes.FLD,
      "a",
      Flow.NEXT,
      "Hand over register a, a number, as a field of the next object.",
      "Hand over {0}, which is {old0}, as a field."),
  FLDP(
      VrmCodes.FLDP,
      "a",
      Flow.NEXT,
      "Hand over register a, a heap pointer, as a field of the next object.",
      "Hand over {0}, which is the pointer @{old0}, as a field."),
  FLDC(
      VrmCodes.FLDC,
      "l",
      Flow.NEXT,
      "Hand over the code address l as a field of the next object.",
      "Hand over the code address {0} as a field."),
  REF(
      VrmCodes.REF,
      "d",
      Flow.NEXT,
      "Make a ref that holds the last field handed over, and put its address in register d.",
      "Make a ref at @{new0}, and put its address in {0}."),
  TUPLE(
      VrmCodes.TUPLE,
      "d n",
      Flow.NEXT,
      "Make a tuple of the last n fields handed over, and put its address in register d.",
      "Make a tuple at @{new0}, and put its address in {0}."),
  CLOSURE(
      VrmCodes.CLOSURE,
      "d n",
      Flow.NEXT,
      "Make a closure of the last n fields handed over, and put its address in register d.",
      "Make a closure at @{new0}, and put its address in {0}."),
  LDH(
      VrmCodes.LDH,
      "d a n",
      Flow.NEXT,
      "Load field n, counted from 1, of the object that a points at into register d.",
      "Load {new0} from field {2} of the object at @{old1} into {0}."),
  STH(
      VrmCodes.STH,
      "a b",
      Flow.NEXT,
      "Store register b, a number, in the ref that a points at.",
      "Store {old1} in the ref at @{old0}."),
  STHP(
      VrmCodes.STHP,
      "a b",
      Flow.NEXT,
      "Store register b, a heap pointer, in the ref that a points at.",
      "Store the pointer @{old1} in the ref at @{old0}."),

  // VRM.2: roots. Words have no tags here, so the code says which of them are heap pointers.
  STGP(
      VrmCodes.STGP,
      "m a",
      Flow.NEXT,
      "Store register a, a heap pointer, in the word at address m, which is a root from now on.",
      "Store the pointer @{old1} at address {0}, which is now a root."),
  ROOTR(
      VrmCodes.ROOTR,
      "a n l",
      Flow.NEXT,
      "Do nothing, but declare that register a is a root at each call and allocation among the n instructions from l on.",
      "Do nothing: this is an entry of the stack map."),
  ROOTF(
      VrmCodes.ROOTF,
      "m n l",
      Flow.NEXT,
      "Do nothing, but declare that word m of the frame is a root at each call and allocation among the n instructions from l on.",
      "Do nothing: this is an entry of the stack map."),

  // VRM.2: calls, handlers and input.
  CALLI(
      VrmCodes.CALLI,
      "d n a",
      Flow.CALL,
      "As call, to the code address in register a.",
      "Call {next}, the address in {2}, whose result will go in {0}."),
  TAIL(
      VrmCodes.TAIL,
      "n l",
      Flow.TAIL_CALL,
      "Replace the frame by the last n words pushed, and go to l, which returns in place of this call.",
      "Replace the frame by the new arguments, and go to {1}, which will return in place of this call."),
  TAILI(
      VrmCodes.TAILI,
      "n a",
      Flow.TAIL_CALL,
      "As tail, to the code address in register a.",
      "Replace the frame by the new arguments, and go to {next}, the address in {1}, which will return in place of this call."),
  TRY(VrmCodes.TRY, "l", Flow.NEXT, "Set a handler at l for this call.", "Set a handler at {0}."),
  UNTRY(
      VrmCodes.UNTRY,
      "",
      Flow.NEXT,
      "Remove the newest handler.",
      "Remove the newest handler, since nothing was raised."),
  RAISE(
      VrmCodes.RAISE,
      "a",
      Flow.RAISE,
      "Raise register a: remove the newest handler, drop the calls made since it was set, and go to it.",
      "Raise {old0}, and go to the handler at {next}."),
  CAUGHT(
      VrmCodes.CAUGHT,
      "d",
      Flow.NEXT,
      "Put the value last raised in register d.",
      "Put {new0}, the value that was raised, in {0}."),
  RDI(
      VrmCodes.RDI,
      "d",
      Flow.NEXT,
      "Put the next of the program's arguments in register d.",
      "Put the next argument, which is {new0}, in {0}.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final Description description;

  VrmOp(int code, String operands, Flow flow, String summary, String story) {
    description =
        new Description(
            code,
            Words.lower(this),
            OperandKind.parameters(operands, VrmOp::kindOf),
            flow,
            0,
            summary,
            story);
  }

  private static OperandKind kindOf(String letter) {
    return switch (letter) {
      case "c" -> OperandKind.CONSTANT;
      case "l" -> OperandKind.ADDRESS;
      case "m", "n" -> OperandKind.INDEX;
      case "x" -> OperandKind.VARIABLE;
      default -> OperandKind.REGISTER;
    };
  }

  /** Whether the course's own machine, VRM.0, has this instruction. */
  public boolean isOriginal() {
    return compareTo(PRB) <= 0;
  }

  /** The first version of the machine that has this instruction: 0, 1 or 2. */
  public int version() {
    return isOriginal() ? 0 : compareTo(ENV) <= 0 ? 1 : 2;
  }

  /** Whether a collection may run before this instruction has ended. */
  boolean isSafePoint() {
    return description.flow() == Flow.CALL || this == REF || this == TUPLE || this == CLOSURE;
  }

  @Override
  public Description description() {
    return description;
  }
}
