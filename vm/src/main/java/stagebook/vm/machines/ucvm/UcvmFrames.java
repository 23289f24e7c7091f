package stagebook.vm.machines.ucvm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.code.Code;
import stagebook.vm.code.Scope;
import stagebook.vm.run.Activation;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.StackPicture;

/**
 * Finds the frames by following the saved base pointers, as a debugger does. A stray store may have
 * broken that chain, so the walk stops at the first link that makes no sense.
 */
final class UcvmFrames {
  private final Code code;
  private final int[] store;
  private final int sp;
  private final int bp;
  private final int calls;

  /** A base pointer, and the call that made its frame. */
  private record Found(int base, int site) {}

  UcvmFrames(Code code, int[] store, int sp, int bp, int calls) {
    this.code = code;
    this.store = store;
    this.sp = sp;
    this.bp = bp;
    this.calls = calls;
  }

  List<Integer> callSites() {
    return find(calls).stream().map(Found::site).toList();
  }

  /** The newest frames first. */
  private List<Found> find(int most) {
    List<Found> found = new ArrayList<>();
    int above = sp + 1;
    for (int base = bp; found.size() < most && base >= 2 && base <= above; base = store[base - 1]) {
      int site = code.indexAt((long) store[base - 2] - Ucvm.MACHINE.size(UcvmOp.CALL));
      if (site < 0 || !code.get(site).op().equals(UcvmOp.CALL)) {
        break;
      }
      found.add(new Found(base, site));
      above = base - 2;
    }
    return found;
  }

  Snapshot snapshot(int pc) {
    List<Activation> frames = new ArrayList<>();
    int running = code.indexAt(pc);
    for (Found found : find(Math.min(calls, Snapshot.MAX_FRAMES))) {
      Scope scope = code.get(running).origin().scope();
      Activation frame =
          Activation.of(
              code,
              found.site(),
              scope,
              calls - frames.size(),
              found.base() - 2,
              found.base(),
              found.base() - 2);
      frames.add(
          scope.function().isEmpty()
              ? frame.withArguments(IntStream.range(0, code.get(found.site()).number(0)))
              : frame);
      running = found.site();
    }
    List<Snapshot.Area> areas = new ArrayList<>();
    areas.add(StackPicture.pointers(sp, "bp", bp));
    areas.addAll(
        new StackPicture(
                address -> store[address], sp + 1, code.assembly().globals(), frames.reversed())
            .areas());
    return new Snapshot(areas);
  }
}
