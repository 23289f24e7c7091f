package stagebook.compiler.back.vrm;

import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Location;
import stagebook.vm.machines.vrm.VrmOp;

/** The machine's instruction for each operator of the IR, and for each kind of memory. */
final class OpChoice {
  private OpChoice() {}

  /** The machine has only "less" and "at most", so {@code a > b} is {@code b < a}. */
  static boolean swapsSides(BinaryOp op) {
    return op == BinaryOp.GREATER || op == BinaryOp.AT_LEAST;
  }

  static VrmOp arithmetic(BinaryOp op) {
    return switch (op) {
      case ADD -> VrmOp.ADD;
      case SUBTRACT -> VrmOp.SUB;
      case MULTIPLY -> VrmOp.MUL;
      case DIVIDE -> VrmOp.DIV;
      case REMAINDER -> VrmOp.MOD;
      case EQUAL -> VrmOp.SEQ;
      case UNEQUAL -> VrmOp.SNE;
      case LESS, GREATER -> VrmOp.SLT;
      case AT_MOST, AT_LEAST -> VrmOp.SLE;
      case CHECKED_ADD -> VrmOp.ADN;
      case CHECKED_MULTIPLY -> VrmOp.MLN;
      case DISTANCE -> VrmOp.DIF;
    };
  }

  static VrmOp branch(BinaryOp op) {
    return switch (op) {
      case EQUAL -> VrmOp.JEQ;
      case UNEQUAL -> VrmOp.JNE;
      case LESS, GREATER -> VrmOp.JLT;
      default -> VrmOp.JLE;
    };
  }

  static VrmOp branchAgainstZero(BinaryOp op) {
    return switch (op) {
      case EQUAL -> VrmOp.IFZ;
      case UNEQUAL -> VrmOp.IFT;
      case LESS -> VrmOp.IFN;
      default -> VrmOp.IFP;
    };
  }

  static VrmOp load(Location from) {
    return switch (from) {
      case Location.Global global -> VrmOp.LDG;
      case Location.Slot slot -> VrmOp.LDF;
      case Location.Pointed pointed -> VrmOp.LDW;
      case Location.Field field -> VrmOp.LDH;
      case Location.Contents contents -> VrmOp.LDH;
    };
  }

  /** Outside the frames there is no stack map, so the instruction says what is a pointer. */
  static VrmOp store(Location to, boolean heapPointer) {
    return switch (to) {
      case Location.Global global -> heapPointer ? VrmOp.STGP : VrmOp.STG;
      case Location.Slot slot -> VrmOp.STF;
      case Location.Pointed pointed -> VrmOp.STW;
      case Location.Contents contents -> heapPointer ? VrmOp.STHP : VrmOp.STH;
      case Location.Field field -> throw new IllegalArgumentException(field + " cannot change");
    };
  }
}
