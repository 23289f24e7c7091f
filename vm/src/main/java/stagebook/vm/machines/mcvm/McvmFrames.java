package stagebook.vm.machines.mcvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import stagebook.vm.code.Code;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Activation;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.StackPicture;

/**
 * Finds the frames by following the saved frame pointers, as a debugger does. Hand-written code may
 * have broken that chain, so the walk stops at the first link that makes no sense.
 */
final class McvmFrames {
  private final Code code;
  private final int[] stack;
  private final int pc;
  private final int sp;
  private final int fp;
  private final int calls;

  /** A frame pointer, and the call that made its frame. */
  private record Found(int base, int site) {}

  McvmFrames(Code code, int[] stack, int pc, int sp, int fp, int calls) {
    this.code = code;
    this.stack = stack;
    this.pc = pc;
    this.sp = sp;
    this.fp = fp;
    this.calls = calls;
  }

  List<Integer> callSites() {
    return find(calls).stream().map(Found::site).toList();
  }

  /** The newest frames first. */
  private List<Found> find(int most) {
    List<Found> found = new ArrayList<>();
    int above = sp;
    // Between Jsr and Ent, the newest frame has its return address but no frame pointer yet.
    if (most > 0 && sp > 0 && returnsToCall(sp) && code.target(stack[sp - 1] - 1) == pc) {
      found.add(new Found(sp, stack[sp - 1] - 1));
    }
    for (int base = fp;
        found.size() < most && base > 0 && base < above && returnsToCall(base);
        base = stack[base]) {
      found.add(new Found(base, stack[base - 1] - 1));
      above = base - 1;
    }
    return found;
  }

  private boolean returnsToCall(int base) {
    int site = code.indexAt(stack[base - 1] - 1L);
    return site >= 0 && code.get(site).op().equals(McvmOp.JSR) && code.target(site) >= 0;
  }

  Snapshot snapshot(SortedMap<Integer, Integer> slots, int[] globals) {
    List<Activation> frames = new ArrayList<>();
    int running = pc;
    for (Found found : find(Math.min(calls, Snapshot.MAX_FRAMES))) {
      Scope scope = code.get(running).origin().scope();
      int arguments = Math.min(argumentCount(scope, found), found.base() - 1);
      Activation frame =
          Activation.of(
              code,
              found.site(),
              scope,
              calls - frames.size(),
              found.base() - 1 - arguments,
              found.base(),
              found.base() - 1);
      frames.add(
          scope.function().isEmpty()
              ? frame.withArguments(IntStream.range(0, arguments).map(index -> -2 - index))
              : frame);
      running = found.site();
    }
    List<Snapshot.Area> areas = new ArrayList<>();
    areas.add(StackPicture.pointers(sp, "fp", fp));
    if (!slots.isEmpty()) {
      areas.add(globals(slots, globals));
    }
    areas.addAll(
        new StackPicture(address -> stack[address], sp, List.of(), frames.reversed()).areas());
    return new Snapshot(areas);
  }

  /** Hand-written code tells its number of arguments only when it returns. */
  private int argumentCount(Scope scope, Found frame) {
    if (!scope.function().isEmpty()) {
      return (int)
          scope.variables().stream().filter(variable -> variable.role() == Role.ARGUMENT).count();
    }
    for (int at = code.target(frame.site()); at < code.size(); at++) {
      if (code.get(at).op().equals(McvmOp.RTS)) {
        return code.get(at).number(0);
      }
    }
    return 0;
  }

  private Snapshot.Area globals(SortedMap<Integer, Integer> slots, int[] values) {
    List<Variable> named = code.assembly().globals();
    List<Snapshot.Word> words = new ArrayList<>();
    for (Map.Entry<Integer, Integer> global : slots.entrySet()) {
      if (words.size() == Snapshot.MAX_WORDS) {
        break;
      }
      int slot = global.getValue();
      words.add(
          new Snapshot.Word(
              "g" + global.getKey(),
              slot < named.size() ? named.get(slot).name() : "",
              Role.GLOBAL,
              Integer.toString(values[slot])));
    }
    return new Snapshot.Area(
        Snapshot.Kind.VARIABLES, "globals", words, slots.size() - words.size());
  }
}
