package stagebook.vm.machines.vsm2;

import java.util.Arrays;
import stagebook.vm.code.Code;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.FrameChain;

/** The stack's tagged words, and the registers that point into it. */
final class Vsm2Stack {
  static final int MAX_WORDS = 1 << 22;
  static final int NO_HANDLER = -1;

  /** Only as many as the run has needed so far. */
  long[] words = new long[256];

  /** The next instruction, while {@link Vsm2Loop} and {@link Vsm2Steps} run. */
  int pc;

  /** The first free word. */
  int sp;

  /** The newest frame's saved fp, which its return address follows. */
  int fp;

  /** The innermost handler: the xp and the fp to restore, and the code to go to. */
  int xp = NO_HANDLER;

  /** How many calls are active. */
  int calls;

  /** The word {@code depth} from the top, where the top itself is word 1. */
  long fromTop(int depth) {
    return words[sp - depth];
  }

  long pop() {
    return words[--sp];
  }

  /** Pushes a word for which there is room. */
  void push(long word) {
    words[sp++] = word;
  }

  /** Makes room for {@code more} words, and says whether the stack may grow that far. */
  boolean makeRoom(int more) {
    long needed = (long) sp + more;
    if (needed > words.length && needed <= MAX_WORDS) {
      words = Arrays.copyOf(words, (int) Long.highestOneBit(needed - 1) * 2);
    }
    return needed <= MAX_WORDS;
  }

  boolean hasRoom(int more) {
    return more <= words.length - sp;
  }

  boolean has(long address) {
    return address >= 0 && address < sp;
  }

  private boolean has(long address, int tag) {
    return has(address) && Tagged.tag(words[(int) address]) == tag;
  }

  int numberAt(int address) {
    return Tagged.number(words[address]);
  }

  boolean hasFrameAt(int address) {
    return has(address, Tagged.FP) && has(address + 1L, Tagged.CA);
  }

  boolean hasHandlerAt(int address) {
    return has(address, Tagged.FP) && hasFrameAt(address + 1);
  }

  /** Starts a frame with its way back: the caller's fp and the address to return to. */
  void pushFrame(int caller, int returnAddress) {
    fp = sp;
    push(Tagged.word(Tagged.FP, caller));
    push(Tagged.word(Tagged.CA, returnAddress));
  }

  /** Cuts the stack back to the innermost handler, removes that too, and returns its code. */
  int unwind() {
    int handler = xp;
    // Each frame is dropped only once, so counting them costs no more than making them did.
    for (int frame = fp; frame > handler && calls > 0 && hasFrameAt(frame); calls--) {
      frame = numberAt(frame);
    }
    xp = numberAt(handler);
    fp = numberAt(handler + 1);
    sp = handler;
    return numberAt(handler + 2);
  }

  FrameChain frames(Code code, int pc) {
    return new FrameChain(Vsm2.CONVENTION, code, this::numberAt, sp, pc, fp, calls);
  }
}
