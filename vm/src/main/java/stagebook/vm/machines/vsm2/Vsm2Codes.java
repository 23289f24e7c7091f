package stagebook.vm.machines.vsm2;

import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.run.TrappingExecution;

/**
 * Code as plain numbers, on which Java switches fastest. The opcodes are those of {@link Vsm2Op} in
 * object files; no instruction has 19 or 20.
 */
final class Vsm2Codes {
  static final int NOP = 1;
  static final int PUSH = 2;
  static final int LOAD = 3;
  static final int STORE = 4;
  static final int POP = 5;
  static final int ADD = 6;
  static final int SUB = 7;
  static final int MUL = 8;
  static final int HLT = 9;
  static final int JMP = 10;
  static final int IFZ = 11;
  static final int IFP = 12;
  static final int IFN = 13;
  static final int PRI = 14;
  static final int RDI = 15;
  static final int CALL = 16;
  static final int RETURN = 17;
  static final int LARG = 18;
  static final int ASSIGN = 21;
  static final int DEREF = 22;
  static final int REF = 23;
  static final int CALLC = 24;
  static final int CLOSURE = 25;
  static final int TUPLE = 26;
  static final int PUSHFUN = 27;
  static final int LOCALS = 28;
  static final int PRB = 29;
  static final int DIV = 30;
  static final int MOD = 31;
  static final int LOADG = 32;
  static final int STOREG = 33;
  static final int PUSHFP = 34;
  static final int LOADF = 35;
  static final int STOREF = 36;
  static final int PICK = 37;
  static final int CALLI = 38;
  static final int TAIL = 39;
  static final int TRY = 40;
  static final int UNTRY = 41;
  static final int RAISE = 42;

  /**
   * What the loop sees for a {@code push} that a {@code load} or {@code larg} and then a {@code
   * sub} follow, as in {@code n - 1} and {@code n < 2}. No file holds it.
   */
  static final int SUBTRAHEND = 43;

  /** By address, an instruction's first operand in the high half, and its opcode in the low. */
  final long[] program;

  /** By address, the second operand of {@code closure} and {@code tail}. */
  final int[] second;

  Vsm2Codes(Code code) {
    program = new long[code.size()];
    second = code.column(1);
    for (int at = 0; at < program.length; at++) {
      int opcode = startsDifference(code, at) ? SUBTRAHEND : code.get(at).op().description().code();
      program[at] = (long) operandOf(code, at) << Integer.SIZE | opcode;
    }
  }

  private static boolean startsDifference(Code code, int at) {
    return at + 2 < code.size()
        && code.get(at).op().equals(Vsm2Op.PUSH)
        && (code.get(at + 1).op().equals(Vsm2Op.LOAD) || code.get(at + 1).op().equals(Vsm2Op.LARG))
        && code.get(at + 2).op().equals(Vsm2Op.SUB);
  }

  /** A slot or an argument becomes its offset from fp. */
  private static int operandOf(Code code, int at) {
    Instruction instruction = code.get(at);
    return switch ((Vsm2Op) instruction.op()) {
      case LOAD, STORE -> 1 + instruction.number(0);
      case LARG -> -instruction.number(0);
      case JMP, IFZ, IFP, IFN, CALL -> TrappingExecution.destination(code, at);
      default -> instruction.operands().isEmpty() ? 0 : instruction.number(0);
    };
  }

  int opcode(int address) {
    return (int) program[address];
  }

  int operand(int address) {
    return (int) (program[address] >> Integer.SIZE);
  }

  /** The most words that one {@code locals} clears or one {@code tail} moves. */
  static int mostWordsMoved(Code code) {
    return code.instructions().stream()
        .filter(each -> each.op().equals(Vsm2Op.LOCALS) || each.op().equals(Vsm2Op.TAIL))
        .mapToInt(each -> each.number(0))
        .max()
        .orElse(0);
  }
}
