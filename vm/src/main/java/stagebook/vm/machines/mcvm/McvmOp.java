package stagebook.vm.machines.mcvm;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import stagebook.vm.code.Notation;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/** The instructions of MicroC's machine, from Stephen Edwards' course at Columbia. */
public enum McvmOp implements Opcode {
  LIT(McvmCode.LIT, "c", 0, Flow.NEXT, "Push the constant c.", "Push {0}."),
  DRP(McvmCode.DRP, "", 1, Flow.NEXT, "Pop a value and drop it.", "Drop {top}."),
  ADD(McvmCode.ADD, "+"),
  SUB(McvmCode.SUB, "-"),
  MUL(McvmCode.MUL, "*"),
  DIV(McvmCode.DIV, "/"),
  EQL(McvmCode.EQL, "=="),
  NEQ(McvmCode.NEQ, "!="),
  LT(McvmCode.LT, "<"),
  LEQ(McvmCode.LEQ, "<="),
  GT(McvmCode.GT, ">"),
  GEQ(McvmCode.GEQ, ">="),
  LOD(
      McvmCode.LOD,
      "g",
      0,
      Flow.NEXT,
      "Push global number g.",
      "Push {new}, the value of global {0}."),
  STR(
      McvmCode.STR,
      "g",
      1,
      Flow.NEXT,
      "Copy the top value into global number g, without popping it.",
      "Copy {top} into global {0}."),
  LFP(
      McvmCode.LFP,
      "k",
      0,
      Flow.NEXT,
      "Push the word at fp + k.",
      "Push {new}, the word at offset {0} from fp."),
  SFP(
      McvmCode.SFP,
      "k",
      1,
      Flow.NEXT,
      "Copy the top value to fp + k, without popping it.",
      "Copy {top} to offset {0} from fp."),
  JSR(
      McvmCode.JSR,
      "a",
      0,
      Flow.CALL,
      "Push the return address and go to address a. Jsr -1 only prints the top value.",
      "Push the return address {new} and go to {0}."),
  ENT(
      McvmCode.ENT,
      "n",
      0,
      Flow.NEXT,
      "Push fp, point fp at that word, and push n locals that are 0.",
      "Save fp, and start a frame whose number of locals is {0}."),
  RTS(
      McvmCode.RTS,
      "n",
      1,
      Flow.RETURN,
      "Replace the frame and its n arguments by the top value, restore fp, and return.",
      "Drop the frame and return {top} to address {next}."),
  BEQ(
      McvmCode.BEQ,
      "d",
      1,
      Flow.BRANCH,
      "Pop a value, and go d instructions on from this one if it is 0.",
      "Pop {top}, and go to {next}."),
  BNE(
      McvmCode.BNE,
      "d",
      1,
      Flow.BRANCH,
      "Pop a value, and go d instructions on from this one unless it is 0.",
      "Pop {top}, and go to {next}."),
  BRA(McvmCode.BRA, "d", 0, Flow.JUMP, "Go d instructions on from this one.", "Go to {next}."),
  HLT(McvmCode.HLT, "", 0, Flow.HALT, "Stop.", "Stop.");

  /** The operand of {@code Jsr} that stands for {@code print}. */
  public static final int PRINT = -1;

  /** Edwards' spelling, with two slips that his slides have. */
  static final Notation NOTATION =
      new Notation("#", "", false, false, Optional.empty(), Map.of("drr", DRP, "drrp", DRP));

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  private final Description description;

  McvmOp(int code, String operator) {
    this(
        code,
        "",
        2,
        Flow.NEXT,
        "Pop b, pop a, and push a " + operator + " b.",
        "Pop two values and push {under} " + operator + " {top}, which is {new}.");
  }

  McvmOp(int code, String operand, int pops, Flow flow, String summary, String story) {
    String mnemonic = name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    description =
        new Description(
            code,
            mnemonic,
            OperandKind.parameters(operand, McvmOp::kindOf),
            flow,
            pops,
            summary,
            story);
  }

  private static OperandKind kindOf(String operand) {
    return switch (operand) {
      case "c", "k" -> OperandKind.CONSTANT;
      case "a" -> OperandKind.ADDRESS;
      case "d" -> OperandKind.OFFSET;
      default -> OperandKind.INDEX;
    };
  }

  @Override
  public Description description() {
    return description;
  }
}
