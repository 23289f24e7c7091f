package stagebook.vm.run;

import java.util.OptionalInt;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;

/**
 * A machine that works as a processor does. A tight loop does the everyday instructions and calls
 * nothing, so that Java keeps the machine's registers in its own. For anything else it traps: it
 * stops before the instruction has changed anything, and a handler prints, enlarges the store or
 * reports a fault. Java's own check of each array index serves as the memory protection.
 */
public abstract class TrappingExecution extends Execution {
  /** The most words that the loop may move or clear between two looks at the stop button. */
  private static final int WORDS_PER_BURST = 1 << 24;

  private final int end;
  private final int widest;

  /** A run of code in which no instruction of the loop touches more than {@code widest} words. */
  protected TrappingExecution(Code code, Run run, int widest) {
    super(code, run);
    this.end = code.address(code.size());
    this.widest = Math.max(1, widest);
  }

  /** The loop. It does at most {@code fuel} instructions from {@link #pc}, and says how many. */
  protected abstract int burst(int fuel);

  /**
   * Handles the instruction at {@link #pc}, on which the loop has trapped.
   *
   * @return the next address if the instruction is now done, or empty if the loop can now do it
   */
  protected abstract OptionalInt trap(Instruction instruction);

  /**
   * Where the loop should go for a jump or a call. A target where no instruction starts is replaced
   * by a negative number that tells which instruction named it, so the loop need not check targets.
   */
  public static int destination(Code code, int index) {
    int target = code.target(index);
    return target < 0 ? ~index : code.address(target);
  }

  @Override
  protected final void run(int fuel) {
    for (int left = fuel; left > 0 && !halted(); ) {
      int allowed = Math.clamp(WORDS_PER_BURST / widest, 1, left);
      int done = burst(allowed);
      completed(done);
      left -= done;
      if (pc < 0 || pc == end) {
        int culprit = pc < 0 ? ~pc : code.size() - 1;
        long target = pc < 0 ? code.targetAddress(culprit).orElseThrow() : end;
        pc = code.address(culprit);
        throw strayed(target);
      }
      run.spend((long) done * (widest / 64));
      OptionalInt next = done < allowed ? trap(code.get(code.indexAt(pc))) : OptionalInt.empty();
      if (next.isPresent()) {
        completed(1);
        left--;
        goTo(next.getAsInt());
      }
    }
  }

  private void goTo(int address) {
    if (code.indexAt(address) < 0) {
      leave(address);
    } else {
      pc = address;
    }
  }

  /** For a trap that nothing explains: neither the loop nor the handler knows the instruction. */
  protected static IllegalStateException unhandled(Instruction instruction) {
    return new IllegalStateException("the machine has no case for " + instruction.op().mnemonic());
  }
}
