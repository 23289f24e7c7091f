package stagebook.vm.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;

/**
 * Finds a stack machine's frames by following the saved frame pointers, as a debugger does.
 * Hand-written code or a stray store may have broken that chain, so the walk stops at the first
 * link that makes no sense.
 *
 * @param height how many words of the {@code stack} are in use
 * @param calls how many calls are active
 */
@SuppressWarnings("ArrayRecordComponent") // The machine's own stack, which is too large to copy.
public record FrameChain(
    CallingConvention convention, Code code, int[] stack, int height, int pc, int fp, int calls) {
  /** A frame pointer, and the index of the call that made its frame. */
  private record Frame(int base, int site) {}

  /** The index of each active call, the newest first. */
  public List<Integer> callSites() {
    return newest(calls).stream().map(Frame::site).toList();
  }

  /** The stack as views draw it, with the {@code globals} that lie at its bottom. */
  public List<Snapshot.Area> areas(List<Variable> globals) {
    List<Activation> frames = new ArrayList<>();
    int running = code.indexAt(pc);
    for (Frame frame : newest(Math.min(calls, Snapshot.MAX_FRAMES))) {
      frames.add(activation(frame, code.get(running).origin().scope(), calls - frames.size()));
      running = frame.site();
    }
    return new StackPicture(address -> stack[address], height, globals, frames.reversed()).areas();
  }

  private List<Frame> newest(int most) {
    List<Frame> found = new ArrayList<>();
    // Just after such a call, the newest frame has its return address but no frame pointer yet.
    if (most > 0 && height > 0 && convention.calleeSavesFramePointer()) {
      int site = callBefore(stack[height - 1]);
      if (site >= 0 && code.target(site) == code.indexAt(pc)) {
        found.add(new Frame(height - 1 - convention.returnAddress(), site));
      }
    }
    int above = height;
    for (int base = fp; found.size() < most; base = stack[base + convention.savedFramePointer()]) {
      long link = (long) base + convention.returnAddress();
      boolean inStack = link >= 0 && (long) base + convention.savedFramePointer() < above;
      int site = inStack ? callBefore(stack[(int) link]) : -1;
      if (site < 0) {
        break;
      }
      found.add(new Frame(base, site));
      above = (int) link;
    }
    return found;
  }

  /** The index of the call that returns to an address, or -1. */
  private int callBefore(int returnAddress) {
    Opcode call = code.instructionSet().withFlow(Opcode.Flow.CALL);
    int site = code.indexAt((long) returnAddress - code.instructionSet().size(call));
    return site >= 0 && code.get(site).op().equals(call) ? site : -1;
  }

  /** Hand-written code names nothing, so its functions go by their labels. */
  private Activation activation(Frame frame, Scope scope, int depth) {
    boolean compiled = !scope.function().isEmpty();
    List<Variable> variables = compiled ? scope.variables() : namelessArguments(frame.site());
    int arguments =
        compiled
            ? (int) variables.stream().filter(variable -> variable.role() == Role.ARGUMENT).count()
            : convention.argumentsAt(code, frame.site());
    int lowest = Math.min(convention.returnAddress(), convention.argument(arguments - 1));
    return new Activation(
        compiled ? scope.function() : nameOfTarget(frame.site()),
        depth,
        Math.max(0, frame.base() + lowest),
        frame.base(),
        variables,
        links(frame));
  }

  private List<Variable> namelessArguments(int site) {
    return IntStream.range(0, Math.min(convention.argumentsAt(code, site), Snapshot.MAX_WORDS))
        .mapToObj(
            index -> new Variable("", Role.ARGUMENT, new Place.InFrame(convention.argument(index))))
        .toList();
  }

  private String nameOfTarget(int site) {
    Operand target = code.assembly().instructions().get(site).operands().getLast();
    return target instanceof Operand.Name ? target.toString() : "function at " + target;
  }

  private List<Activation.Link> links(Frame frame) {
    Origin call = code.get(frame.site()).origin();
    String caller = call.scope().function();
    String line = call.span().isNone() ? "the start-up code" : "line " + call.span().line();
    int back = frame.base() + convention.returnAddress();
    int saved = frame.base() + convention.savedFramePointer();
    List<Activation.Link> links = new ArrayList<>();
    links.add(
        new Activation.Link(
            back,
            Role.RETURN_ADDRESS,
            Value.codeAddress(
                code, stack[back], caller.isEmpty() ? line : line + " in " + caller)));
    if (saved < height) {
      links.add(
          new Activation.Link(
              saved,
              Role.SAVED_FRAME_POINTER,
              Value.reference(stack[saved], caller.isEmpty() ? "" : "the frame of " + caller)));
    }
    return links;
  }
}
