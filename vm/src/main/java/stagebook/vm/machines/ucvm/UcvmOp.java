package stagebook.vm.machines.ucvm;

import java.util.Map;
import java.util.Optional;
import stagebook.vm.code.Notation;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/** The instructions of micro-C's machine, from Peter Sestoft's course at the IT University. */
public enum UcvmOp implements Opcode {
  CSTI(UcvmCode.CSTI, "i", 0, Flow.NEXT, "Push the constant i.", "Push {0}."),
  ADD(UcvmCode.ADD, "+"),
  SUB(UcvmCode.SUB, "-"),
  MUL(UcvmCode.MUL, "*"),
  DIV(UcvmCode.DIV, "/"),
  MOD(UcvmCode.MOD, "%"),
  EQ(UcvmCode.EQ, "=="),
  LT(UcvmCode.LT, "<"),
  NOT(
      UcvmCode.NOT,
      "",
      1,
      Flow.NEXT,
      "Replace the top value by 1 if it is 0, else by 0.",
      "Replace {top} by its negation, {new}."),
  DUP(UcvmCode.DUP, "", 1, Flow.NEXT, "Push a copy of the top value.", "Push another {top}."),
  SWAP(
      UcvmCode.SWAP,
      "",
      2,
      Flow.NEXT,
      "Exchange the two top values.",
      "Exchange {under} and {top}."),
  LDI(
      UcvmCode.LDI,
      "",
      1,
      Flow.NEXT,
      "Replace the address on top by the word that it points at.",
      "Load {new} from address {top}."),
  STI(
      UcvmCode.STI,
      "",
      2,
      Flow.NEXT,
      "Pop a value, pop an address, store the value there, and push it again.",
      "Store {top} at address {under}."),
  GETBP(
      UcvmCode.GETBP,
      "",
      0,
      Flow.NEXT,
      "Push bp, the address of the frame's first argument.",
      "Push bp, which is {new}."),
  GETSP(
      UcvmCode.GETSP,
      "",
      0,
      Flow.NEXT,
      "Push sp, the address of the top value.",
      "Push sp, which was {new}."),
  INCSP(
      UcvmCode.INCSP,
      "k",
      0,
      Flow.NEXT,
      "Add k to sp: push k zeros, or if k is negative, pop -k values.",
      "Add {0} to sp."),
  GOTO(UcvmCode.GOTO, "a", 0, Flow.JUMP, "Go to address a.", "Go to {0}."),
  IFZERO(
      UcvmCode.IFZERO,
      "a",
      1,
      Flow.BRANCH,
      "Pop a value, and go to a if it is 0.",
      "Pop {top}, and go to {next}."),
  IFNZRO(
      UcvmCode.IFNZRO,
      "a",
      1,
      Flow.BRANCH,
      "Pop a value, and go to a unless it is 0.",
      "Pop {top}, and go to {next}."),
  CALL(
      UcvmCode.CALL,
      "m a",
      0,
      Flow.CALL,
      "Slide the return address and bp under the m arguments, point bp at the first, and go to a.",
      "Make a frame of the top {0} and go to {1}."),
  TCALL(
      UcvmCode.TCALL,
      "m k a",
      0,
      Flow.TAIL_CALL,
      "Move the m arguments down over the k words under them, and go to a in the same frame.",
      "Keep the top {0}, drop the {1} under them, and go to {2} in the same frame."),
  RET(
      UcvmCode.RET,
      "k",
      1,
      Flow.RETURN,
      "Replace the frame by the top value, which has k words under it, restore bp, and return.",
      "Drop the frame and return {top} to address {next}."),
  PRINTI(
      UcvmCode.PRINTI,
      "",
      1,
      Flow.NEXT,
      "Print the top value and a space, without popping it.",
      "Print {top}."),
  PRINTC(
      UcvmCode.PRINTC,
      "",
      1,
      Flow.NEXT,
      "Print the top value as a character, without popping it.",
      "Print the character with code {top}."),
  LDARGS(
      UcvmCode.LDARGS,
      "",
      0,
      Flow.NEXT,
      "Push the program's arguments. Only the book's layout has it.",
      "Push the program's arguments."),
  STOP(
      UcvmCode.STOP,
      "",
      0,
      Flow.HALT,
      "Stop. In the 2002 layout its number is 24, and the first one pushes the arguments and goes to the start address.",
      "Stop.");

  /** Sestoft's spelling, with the variants that his slides have. */
  static final Notation NOTATION =
      new Notation(
          "//",
          "",
          false,
          true,
          Optional.of(CSTI),
          Map.of("cst", CSTI, "incs", INCSP, "incsf", INCSP, "ifzro", IFZERO));

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final Description description;

  UcvmOp(int code, String operator) {
    this(
        code,
        "",
        2,
        Flow.NEXT,
        "Pop b, pop a, and push a " + operator + " b.",
        "Pop two values and push {under} " + operator + " {top}, which is {new}.");
  }

  UcvmOp(int code, String operands, int pops, Flow flow, String summary, String story) {
    description =
        new Description(
            code,
            name(),
            OperandKind.parameters(operands, UcvmOp::kindOf),
            flow,
            pops,
            summary,
            story);
  }

  private static OperandKind kindOf(String operand) {
    return switch (operand) {
      case "a" -> OperandKind.ADDRESS;
      case "m" -> OperandKind.INDEX;
      default -> OperandKind.CONSTANT;
    };
  }

  @Override
  public Description description() {
    return description;
  }
}
