package stagebook.vm.machines.vsm2;

import stagebook.vm.code.Tagged;

/**
 * What the everyday instructions do. A case must change nothing until it can no longer fail: an
 * index outside the stack, like {@code break loop}, hands the instruction on. One call in this loop
 * would slow every case, so it spells out what {@link Tagged} does: a word is its tag's bits joined
 * to its number's.
 */
final class Vsm2Loop {
  private static final long NUMBER = 0xFFFF_FFFFL;
  private static final long TAG = ~NUMBER;
  private static final long DT = (long) Tagged.DT << Integer.SIZE;
  private static final long CA = (long) Tagged.CA << Integer.SIZE;
  private static final long FP = (long) Tagged.FP << Integer.SIZE;

  private Vsm2Loop() {}

  /** Does at most {@code fuel} instructions from the stack's pc, and says how many. */
  static int run(long[] program, Vsm2Stack stack, int fuel) {
    long[] s = stack.words;
    int sp = stack.sp;
    int fp = stack.fp;
    int at = stack.pc;
    long left = fuel;
    try {
      loop:
      for (; left != 0; left--) {
        int operand = (int) (program[at] >> Integer.SIZE);
        int next = at + 1;
        switch ((int) program[at]) {
          case Vsm2Codes.NOP -> {}
          case Vsm2Codes.PUSH -> {
            s[sp] = DT | (operand & NUMBER);
            sp++;
          }
          case Vsm2Codes.SUBTRAHEND -> {
            s[sp] = DT | (operand & NUMBER);
            // The load and the sub, in the same turn unless the run must stop between them.
            int variable = fp + (int) (program[at + 1] >> Integer.SIZE);
            if (left > 2
                && variable >= 0
                && variable < sp
                && sp + 1 < s.length
                && (s[variable] & TAG) == DT) {
              s[sp] = (s[variable] - operand) & NUMBER;
              next += 2;
              left -= 2;
            }
            sp++;
          }
          case Vsm2Codes.PUSHFUN -> {
            s[sp] = CA | (operand & NUMBER);
            sp++;
          }
          case Vsm2Codes.PUSHFP -> {
            s[sp] = FP | (fp & NUMBER);
            sp++;
          }
          case Vsm2Codes.POP -> {
            if (sp == 0) {
              break loop;
            }
            sp--;
          }
          case Vsm2Codes.LOAD, Vsm2Codes.LARG -> {
            if (fp + operand >= sp) {
              break loop;
            }
            s[sp] = s[fp + operand];
            sp++;
          }
          case Vsm2Codes.LOADG -> {
            if (operand >= sp) {
              break loop;
            }
            s[sp] = s[operand];
            sp++;
          }
          case Vsm2Codes.PICK -> {
            if (sp - operand >= sp) {
              break loop;
            }
            s[sp] = s[sp - operand];
            sp++;
          }
          case Vsm2Codes.STORE -> {
            if (fp + operand >= sp - 1) {
              break loop;
            }
            s[fp + operand] = s[sp - 1];
            sp--;
          }
          case Vsm2Codes.STOREG -> {
            if (operand >= sp - 1) {
              break loop;
            }
            s[operand] = s[sp - 1];
            sp--;
          }
          case Vsm2Codes.LOADF -> {
            int address = (int) s[sp - 1] + operand;
            if ((s[sp - 1] & TAG) != FP || address >= sp - 1) {
              break loop;
            }
            s[sp - 1] = s[address];
          }
          case Vsm2Codes.STOREF -> {
            int address = (int) s[sp - 2] + operand;
            if ((s[sp - 2] & TAG) != FP || address >= sp - 2) {
              break loop;
            }
            s[address] = s[sp - 1];
            sp -= 2;
          }
          case Vsm2Codes.ADD -> {
            if (((s[sp - 2] | s[sp - 1]) & TAG) != DT) {
              break loop;
            }
            s[sp - 2] = (s[sp - 2] + s[sp - 1]) & NUMBER;
            sp--;
          }
          case Vsm2Codes.SUB -> {
            if (((s[sp - 2] | s[sp - 1]) & TAG) != DT) {
              break loop;
            }
            s[sp - 2] = (s[sp - 1] - s[sp - 2]) & NUMBER;
            sp--;
          }
          case Vsm2Codes.MUL -> {
            if (((s[sp - 2] | s[sp - 1]) & TAG) != DT) {
              break loop;
            }
            s[sp - 2] = (s[sp - 2] * s[sp - 1]) & NUMBER;
            sp--;
          }
          case Vsm2Codes.DIV -> {
            if (((s[sp - 2] | s[sp - 1]) & TAG) != DT) {
              break loop;
            }
            s[sp - 2] = ((int) s[sp - 2] / (int) s[sp - 1]) & NUMBER;
            sp--;
          }
          case Vsm2Codes.MOD -> {
            if (((s[sp - 2] | s[sp - 1]) & TAG) != DT) {
              break loop;
            }
            s[sp - 2] = ((int) s[sp - 2] % (int) s[sp - 1]) & NUMBER;
            sp--;
          }
          case Vsm2Codes.JMP -> next = operand;
          case Vsm2Codes.IFZ -> {
            if ((s[sp - 1] & TAG) != DT) {
              break loop;
            }
            next = (int) s[--sp] == 0 ? operand : next;
          }
          case Vsm2Codes.IFP -> {
            if ((s[sp - 1] & TAG) != DT) {
              break loop;
            }
            next = (int) s[--sp] >= 0 ? operand : next;
          }
          case Vsm2Codes.IFN -> {
            if ((s[sp - 1] & TAG) != DT) {
              break loop;
            }
            next = (int) s[--sp] < 0 ? operand : next;
          }
          case Vsm2Codes.CALL -> {
            s[sp + 1] = CA | next;
            s[sp] = FP | (fp & NUMBER);
            fp = sp;
            sp += 2;
            stack.calls++;
            next = operand;
          }
          case Vsm2Codes.RETURN -> {
            long caller = s[fp];
            long back = s[fp + 1];
            next = (int) back;
            if (fp + 1 >= sp
                || (caller & TAG) != FP
                || (back & TAG) != CA
                || next < 0
                || next >= program.length) {
              break loop;
            }
            s[fp - operand] = s[sp - 1];
            sp = fp - operand + 1;
            fp = (int) caller;
            stack.calls--;
          }
          default -> {
            break loop;
          }
        }
        at = next;
      }
    } catch (ArrayIndexOutOfBoundsException | ArithmeticException trapped) {
      // The instruction has changed nothing, so the handler can take it or let it run again.
    }
    stack.sp = sp;
    stack.fp = fp;
    stack.calls = Math.max(0, stack.calls);
    stack.pc = at;
    return (int) (fuel - left);
  }
}
