package stagebook.vm.machines.vrm;

import java.util.Arrays;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Faults;

/**
 * VRM.1's active calls. Each has a window of registers, which lies just above its caller's, and a
 * frame in memory: its arguments, then the words that {@code ent} adds. The way back is kept apart
 * from both, where no stray store can reach it.
 */
final class VrmStack {
  private static final int MOST_CALLS = 1 << 21;
  private static final int MOST_REGISTERS = 1 << 26;

  // What is saved for each call: its own index, and its caller's window and frame.
  private static final int SITE = 0;
  private static final int BASE = 1;
  private static final int FRAME = 2;
  private static final int LINK_WORDS = 3;

  private final VrmMemory memory;
  private final int registerCount;
  private int[] links = new int[16 * LINK_WORDS];
  private int mostCalls = MOST_CALLS;
  private int window;

  /** The windows of all active calls. The running code's r0 is at {@link #base}. */
  int[] registers;

  int base;
  int depth;

  /** The frame's first word. */
  int fp;

  /** The first free word. */
  int sp;

  VrmStack(VrmMemory memory, int registerCount) {
    this.memory = memory;
    this.registerCount = registerCount;
    this.window = registerCount;
    this.registers = new int[registerCount];
  }

  void limitTo(int calls) {
    mostCalls = Math.min(calls, MOST_CALLS);
  }

  void push(int value) {
    needRoom(1);
    memory.store(sp++, value);
  }

  void call(int site, int arguments) {
    if (arguments > sp - fp) {
      throw tooFew(arguments);
    }
    int link = depth * LINK_WORDS;
    if (depth >= mostCalls
        || link == links.length
        || base + window + registerCount > registers.length) {
      grow();
    }
    links[link + SITE] = site;
    links[link + BASE] = base;
    links[link + FRAME] = fp;
    depth++;
    base += window;
    window = registerCount;
    fp = sp - arguments;
  }

  /** Lets the newest call start again, with the last words pushed as its whole frame. */
  void replaceFrame(int arguments) {
    if (depth == 0) {
      throw Rejected.fault(
          Span.NONE, "there is no call for this one to replace", "use 'call' outside functions");
    }
    if (arguments > sp - fp) {
      throw tooFew(arguments);
    }
    for (int word = 0; word < arguments; word++) {
      memory.store(fp + word, memory.load(sp - arguments + word));
    }
    sp = fp + arguments;
    window = registerCount;
  }

  void enter(int ownRegisters) {
    window = Math.min(ownRegisters, registerCount);
  }

  void reserve(int words) {
    needRoom(words);
    memory.clear(sp, words);
    sp += words;
  }

  /** Ends the newest call, and returns the index of the instruction that made it. */
  int leave() {
    if (depth == 0) {
      throw Rejected.fault(
          Span.NONE, "there is no call to return from", "end the program with 'hlt'");
    }
    int link = --depth * LINK_WORDS;
    sp = fp;
    fp = links[link + FRAME];
    window = base - links[link + BASE];
    base -= window;
    return links[link + SITE];
  }

  /**
   * The address of the frame's word {@code offset}, which must start {@code count} of its words.
   */
  int inFrame(int offset, int count) {
    if (offset > sp - fp - count) {
      throw outsideFrame();
    }
    return fp + offset;
  }

  /** The code at a level of the stack, where level 0 is outside every call. */
  Level level(int level, int pc) {
    if (level == depth) {
      return new Level(pc, base, window, fp, sp);
    }
    int link = level * LINK_WORDS;
    boolean calledNewest = level + 1 == depth;
    int nextBase = calledNewest ? base : links[link + LINK_WORDS + BASE];
    int nextFrame = calledNewest ? fp : links[link + LINK_WORDS + FRAME];
    return new Level(
        links[link + SITE],
        links[link + BASE],
        nextBase - links[link + BASE],
        links[link + FRAME],
        nextFrame);
  }

  /**
   * Where one level stands in the code, its window, and its words from {@code fp} up to {@code
   * end}.
   */
  record Level(int pc, int base, int window, int fp, int end) {}

  private void grow() {
    if (depth >= mostCalls) {
      throw Faults.tooManyCalls(mostCalls);
    }
    int needed = base + window + registerCount;
    if (needed > MOST_REGISTERS) {
      throw Faults.stackFull(MOST_REGISTERS);
    }
    if (needed > registers.length) {
      registers = Arrays.copyOf(registers, Math.min(2 * needed, MOST_REGISTERS));
    }
    if (depth * LINK_WORDS == links.length) {
      links = Arrays.copyOf(links, 2 * links.length);
    }
  }

  private Rejected tooFew(int arguments) {
    return Rejected.fault(
        Span.NONE,
        "this call takes "
            + Words.count(arguments, "argument")
            + ", but the frame holds "
            + Words.count(sp - fp, "word"),
        "push each argument with 'arg' first");
  }

  private Rejected outsideFrame() {
    return Rejected.fault(
        Span.NONE,
        "this reaches outside the frame, which has " + Words.count(sp - fp, "word"),
        "a frame holds the call's arguments, and the words that 'ent' adds");
  }

  private void needRoom(int words) {
    if (words > memory.limit() - sp) {
      throw Faults.stackFull(memory.limit());
    }
  }
}
