package stagebook.vm.machines.vsm2;

import static stagebook.vm.code.Tagged.CA;
import static stagebook.vm.code.Tagged.DT;
import static stagebook.vm.code.Tagged.FP;
import static stagebook.vm.code.Tagged.number;
import static stagebook.vm.code.Tagged.tag;
import static stagebook.vm.code.Tagged.word;

import java.util.Objects;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Heap;

/**
 * What the everyday instructions do. A case must change nothing until it can no longer fail: a
 * wrong tag or an index outside the stack, like {@code break loop}, hands the instruction to {@link
 * Vsm2Execution}.
 */
final class Vsm2Loop {
  private static final class WrongTag extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Vsm2Codes decoded;
  private final Vsm2Stack stack;
  private final Heap heap;
  int pc;

  Vsm2Loop(Vsm2Codes decoded, Vsm2Stack stack, Heap heap) {
    this.decoded = decoded;
    this.stack = stack;
    this.heap = heap;
  }

  /** Does at most {@code fuel} instructions from {@link #pc}, and says how many. */
  int run(int fuel) {
    int[] ops = decoded.ops;
    int[] first = decoded.first;
    long[] s = stack.words;
    int sp = stack.sp;
    int fp = stack.fp;
    int at = pc;
    long left = fuel;
    try {
      loop:
      for (; left != 0; left--) {
        int next = at + 1;
        switch (ops[at]) {
          case Vsm2Codes.NOP -> {}
          case Vsm2Codes.PUSH -> {
            s[sp] = word(DT, first[at]);
            sp++;
          }
          case Vsm2Codes.PUSHFUN -> {
            s[sp] = word(CA, first[at]);
            sp++;
          }
          case Vsm2Codes.PUSHFP -> {
            s[sp] = word(FP, fp);
            sp++;
          }
          case Vsm2Codes.LOCALS -> {
            if (first[at] > s.length - sp) {
              break loop;
            }
            for (int end = sp + first[at]; sp < end; sp++) {
              s[sp] = 0;
            }
          }
          case Vsm2Codes.POP -> sp = below(sp, sp - 1);
          case Vsm2Codes.LOAD -> {
            s[sp] = s[below(sp, fp + 1 + first[at])];
            sp++;
          }
          case Vsm2Codes.LARG -> {
            s[sp] = s[below(sp, fp - first[at])];
            sp++;
          }
          case Vsm2Codes.LOADG -> {
            s[sp] = s[below(sp, first[at])];
            sp++;
          }
          case Vsm2Codes.PICK -> {
            s[sp] = s[below(sp, sp - first[at])];
            sp++;
          }
          case Vsm2Codes.LOADF -> s[sp - 1] = s[below(sp - 1, as(FP, s[sp - 1]) + first[at])];
          case Vsm2Codes.STORE -> {
            s[below(sp - 1, fp + 1 + first[at])] = s[sp - 1];
            sp--;
          }
          case Vsm2Codes.STOREG -> {
            s[below(sp - 1, first[at])] = s[sp - 1];
            sp--;
          }
          case Vsm2Codes.STOREF -> {
            s[below(sp - 2, as(FP, s[sp - 2]) + first[at])] = s[sp - 1];
            sp -= 2;
          }
          case Vsm2Codes.ADD -> {
            s[sp - 2] = word(DT, as(DT, s[sp - 2]) + as(DT, s[sp - 1]));
            sp--;
          }
          case Vsm2Codes.SUB -> {
            s[sp - 2] = word(DT, as(DT, s[sp - 1]) - as(DT, s[sp - 2]));
            sp--;
          }
          case Vsm2Codes.MUL -> {
            s[sp - 2] = word(DT, as(DT, s[sp - 2]) * as(DT, s[sp - 1]));
            sp--;
          }
          case Vsm2Codes.DIV -> {
            s[sp - 2] = word(DT, as(DT, s[sp - 2]) / as(DT, s[sp - 1]));
            sp--;
          }
          case Vsm2Codes.MOD -> {
            s[sp - 2] = word(DT, as(DT, s[sp - 2]) % as(DT, s[sp - 1]));
            sp--;
          }
          case Vsm2Codes.JMP -> next = first[at];
          case Vsm2Codes.IFZ -> {
            next = as(DT, s[sp - 1]) == 0 ? first[at] : next;
            sp--;
          }
          case Vsm2Codes.IFP -> {
            next = as(DT, s[sp - 1]) >= 0 ? first[at] : next;
            sp--;
          }
          case Vsm2Codes.IFN -> {
            next = as(DT, s[sp - 1]) < 0 ? first[at] : next;
            sp--;
          }
          case Vsm2Codes.DEREF -> {
            if (!heap.hasField(s[sp - 1], first[at])) {
              break loop;
            }
            s[sp - 1] = heap.field(s[sp - 1], first[at]);
          }
          case Vsm2Codes.ASSIGN -> {
            if (!heap.isRef(s[sp - 2])) {
              break loop;
            }
            heap.assign(s[sp - 2], s[sp - 1]);
            sp -= 2;
          }
          case Vsm2Codes.CALL -> {
            next = first[at];
            fp = enter(s, sp, fp, at);
            sp = fp + 2;
          }
          case Vsm2Codes.CALLC -> {
            next = below(ops.length, as(CA, codeOf(s[below(sp, sp - first[at])])));
            fp = enter(s, sp, fp, at);
            sp = fp + 2;
          }
          case Vsm2Codes.CALLI -> {
            next = below(ops.length, as(CA, s[sp - 1]));
            fp = enter(s, sp - 1, fp, at);
            sp = fp + 2;
          }
          case Vsm2Codes.RETURN -> {
            next = below(ops.length, as(CA, s[below(sp, fp + 1)]));
            int caller = as(FP, s[fp]);
            s[fp - first[at]] = s[sp - 1];
            sp = fp - first[at] + 1;
            fp = caller;
            stack.calls--;
          }
          case Vsm2Codes.TAIL -> {
            next = below(ops.length, as(CA, s[sp - 1]));
            int back = as(CA, s[below(sp, fp + 1)]);
            int caller = as(FP, s[fp]);
            int count = first[at];
            int from = below(sp, sp - 1 - count);
            int to = below(sp, fp - decoded.second[at]);
            fp = below(s.length - 1, to + count);
            System.arraycopy(s, from, s, to, count);
            s[fp] = word(FP, caller);
            s[fp + 1] = word(CA, back);
            sp = fp + 2;
          }
          default -> {
            break loop;
          }
        }
        at = next;
      }
    } catch (IndexOutOfBoundsException | ArithmeticException | WrongTag trapped) {
      // The instruction has changed nothing, so the handler can take it or let it run again.
    }
    stack.sp = sp;
    stack.fp = fp;
    stack.calls = Math.max(0, stack.calls);
    pc = at;
    return (int) (fuel - left);
  }

  /** An index from 0 up to {@code end}. Any other traps. */
  private static int below(int end, int index) {
    return Objects.checkIndex(index, end);
  }

  /** The number in a word that has a given tag. Any other word traps. */
  private static int as(int tag, long word) {
    if (tag(word) != tag) {
      throw new WrongTag();
    }
    return number(word);
  }

  /** A closure's code; any other word stands for itself. */
  long codeOf(long word) {
    return heap.hasField(word, 1) && heap.kind(word) == Tagged.CL ? heap.field(word, 1) : word;
  }

  /** Puts the way back to the instruction after {@code call} at {@code frame}, the new fp. */
  private int enter(long[] s, int frame, int fp, int call) {
    s[frame + 1] = word(CA, call + 1);
    s[frame] = word(FP, fp);
    stack.calls++;
    return frame;
  }
}
