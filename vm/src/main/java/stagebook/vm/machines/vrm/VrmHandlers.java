package stagebook.vm.machines.vrm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Role;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/** The active handlers, oldest first. Like the way back from a call, they lie outside memory. */
final class VrmHandlers {
  private static final int MOST = 1 << 22;

  private final VrmStack stack;

  // For each handler, how many calls were active when it was set, and where its code is.
  private int[] depths = new int[0];
  private int[] targets = new int[0];
  private int count;

  /** The value of the latest raise. */
  int raised;

  /** How many calls the latest raise dropped. */
  int dropped;

  VrmHandlers(VrmStack stack) {
    this.stack = stack;
  }

  void set(int target) {
    if (count == depths.length) {
      if (count == MOST) {
        throw Faults.tooManyHandlers(MOST);
      }
      depths = Arrays.copyOf(depths, Math.max(16, 2 * count));
      targets = Arrays.copyOf(targets, depths.length);
    }
    depths[count] = stack.depth;
    targets[count++] = target;
  }

  void remove() {
    if (count == 0) {
      throw Rejected.fault(Span.NONE, "there is no handler to remove", "set one with 'try' first");
    }
    count--;
  }

  /** Unwinds the stack to the newest handler, and returns where its code is. */
  int raise(int value) {
    if (count == 0) {
      throw Faults.uncaughtException(value);
    }
    if (depths[count - 1] > stack.depth) {
      throw Rejected.fault(
          Span.NONE,
          "the call that set the newest handler has returned",
          "remove a handler with 'untry' before 'ret'");
    }
    raised = value;
    dropped = stack.depth - depths[--count];
    for (int call = 0; call < dropped; call++) {
      stack.leave();
    }
    return targets[count];
  }

  /** The handlers that the call at a depth has set, as a snapshot shows them, oldest first. */
  List<Snapshot.Word> words(int depth, Code code) {
    List<Snapshot.Word> words = new ArrayList<>();
    for (int at = firstDeeperThan(depth) - 1;
        at >= 0 && depths[at] == depth && words.size() < Snapshot.MAX_WORDS;
        at--) {
      Value target = Value.codeAddress(code, targets[at], "");
      words.add(new Snapshot.Word("try " + (at + 1), "", Role.HANDLER, target));
    }
    return words.reversed();
  }

  private int firstDeeperThan(int depth) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) / 2;
      if (depths[middle] > depth) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
