package stagebook.vm.machines.ucvm;

import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.run.TrappingExecution;

/** The instructions' numbers, as the textbook's files have them. Java switches fastest on these. */
final class UcvmCode {
  static final int CSTI = 0;
  static final int ADD = 1;
  static final int SUB = 2;
  static final int MUL = 3;
  static final int DIV = 4;
  static final int MOD = 5;
  static final int EQ = 6;
  static final int LT = 7;
  static final int NOT = 8;
  static final int DUP = 9;
  static final int SWAP = 10;
  static final int LDI = 11;
  static final int STI = 12;
  static final int GETBP = 13;
  static final int GETSP = 14;
  static final int INCSP = 15;
  static final int GOTO = 16;
  static final int IFZERO = 17;
  static final int IFNZRO = 18;
  static final int CALL = 19;
  static final int TCALL = 20;
  static final int RET = 21;
  static final int PRINTI = 22;
  static final int PRINTC = 23;
  static final int LDARGS = 24;
  static final int STOP = 25;

  /**
   * What the loop sees for a GETBP that CSTI and ADD follow: the address of a local variable. No
   * file holds it, so move it up to make room for a new instruction.
   */
  static final int LOCAL = 26;

  /** The code by address, as a file has it but for {@link #LOCAL}. */
  final int[] words;

  /** By address, whether an instruction starts there. */
  final boolean[] starts;

  UcvmCode(Code code) {
    words = new int[code.address(code.size())];
    starts = new boolean[words.length];
    for (int index = 0; index < code.size(); index++) {
      Instruction instruction = code.get(index);
      int address = code.address(index);
      starts[address] = true;
      words[address] = startsLocal(code, index) ? LOCAL : instruction.op().description().code();
      for (int at = 0; at < instruction.operands().size(); at++) {
        words[address + 1 + at] =
            instruction.op().kind(at).isTarget()
                ? TrappingExecution.destination(code, index)
                : instruction.number(at);
      }
    }
  }

  private static boolean startsLocal(Code code, int index) {
    return index + 2 < code.size()
        && code.get(index).op().equals(UcvmOp.GETBP)
        && code.get(index + 1).op().equals(UcvmOp.CSTI)
        && code.get(index + 2).op().equals(UcvmOp.ADD);
  }

  /** The most arguments that a call moves. */
  static int widestCall(Code code) {
    return code.instructions().stream()
        .filter(call -> call.operands().size() > 1)
        .mapToInt(call -> call.number(0))
        .max()
        .orElse(0);
  }
}
