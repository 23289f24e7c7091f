package stagebook.vm.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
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
public record FrameChain(
    CallingConvention convention,
    Code code,
    IntUnaryOperator stack,
    int height,
    int pc,
    int fp,
    int calls) {
  /** A frame pointer, and the index of the call that made its frame. */
  private record Frame(int base, int site) {}

  /** The index of each active call, the newest first. */
  public List<Integer> callSites() {
    return newest(calls).stream().map(Frame::site).toList();
  }

  /** The stack as views draw it, with the {@code globals} that lie at its bottom. */
  public StackPicture picture(List<Variable> globals) {
    return new StackPicture(stack, height, globals, activations());
  }

  /** The frames that a snapshot has room for, oldest first. */
  public List<Activation> activations() {
    List<Activation> frames = new ArrayList<>();
    int running = code.indexAt(pc);
    for (Frame frame : newest(Math.min(calls, Snapshot.MAX_FRAMES))) {
      frames.add(activation(frame, code.get(running).origin().scope(), calls - frames.size()));
      running = frame.site();
    }
    return frames.reversed();
  }

  private List<Frame> newest(int most) {
    List<Frame> found = new ArrayList<>();
    // Just after such a call, the newest frame has its return address but no frame pointer yet.
    if (most > 0 && height > 0 && convention.calleeSavesFramePointer()) {
      int site = callBefore(stack.applyAsInt(height - 1));
      if (site >= 0 && code.target(site) == code.indexAt(pc)) {
        found.add(new Frame(height - 1 - convention.returnAddress(), site));
      }
    }
    int above = height;
    int base = fp;
    while (found.size() < most) {
      long back = (long) base + convention.returnAddress();
      long saved = (long) base + convention.savedFramePointer();
      boolean inStack = Math.min(back, saved) >= 0 && Math.max(back, saved) < above;
      int site = inStack ? callBefore(stack.applyAsInt((int) back)) : -1;
      if (site < 0) {
        break;
      }
      found.add(new Frame(base, site));
      above = (int) Math.min(back, saved);
      base = stack.applyAsInt((int) saved);
    }
    return found;
  }

  /** The index of the call that returns to an address, or -1. */
  private int callBefore(int returnAddress) {
    boolean atEnd = returnAddress == code.address(code.size());
    int site = (atEnd ? code.size() : code.indexAt(returnAddress)) - 1;
    return site >= 0 && code.get(site).op().description().flow() == Opcode.Flow.CALL ? site : -1;
  }

  /** Hand-written code names nothing, so its functions go by their labels. */
  private Activation activation(Frame frame, Scope scope, int depth) {
    boolean compiled = !scope.function().isEmpty();
    List<Variable> variables = compiled ? scope.variables() : namelessArguments(frame.site());
    int lowest = Math.min(convention.returnAddress(), convention.savedFramePointer());
    for (Variable variable : variables) {
      if (variable.place() instanceof Place.InFrame(int offset)) {
        lowest = Math.min(lowest, offset);
      }
    }
    return new Activation(
        compiled ? scope.function() : nameOfTarget(frame.site()),
        depth,
        Math.max(0, frame.base() + lowest),
        frame.base(),
        variables,
        links(frame));
  }

  private List<Variable> namelessArguments(int site) {
    return convention.namelessArguments(convention.argumentsAt(code, site), Snapshot.MAX_WORDS);
  }

  private String nameOfTarget(int site) {
    Instruction call = code.assembly().instructions().get(site);
    int target = call.op().targetOperand();
    return target < 0
        ? "function"
        : call.target().orElse("function at " + call.operands().get(target));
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
                code, stack.applyAsInt(back), caller.isEmpty() ? line : line + " in " + caller)));
    if (saved < height) {
      links.add(
          new Activation.Link(
              saved,
              Role.SAVED_FRAME_POINTER,
              Value.reference(
                  stack.applyAsInt(saved), caller.isEmpty() ? "" : "the frame of " + caller)));
    }
    return links;
  }
}
