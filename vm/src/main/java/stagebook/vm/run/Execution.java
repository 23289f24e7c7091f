package stagebook.vm.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Place;
import stagebook.vm.code.Variable;

/** A machine in the middle of a run. One loop, {@link #run}, both runs it flat out and steps it. */
public abstract class Execution implements Store {
  /** The "next address" of an instruction that halts. */
  protected static final int HALT = Integer.MIN_VALUE;

  protected final Code code;
  protected final Run run;

  /** The address of the next instruction. It moves last, so a fault points at its own. */
  protected int pc;

  private boolean halted;
  private final Map<String, Variable> globals = new HashMap<>();

  protected Execution(Code code, Run run) {
    this.code = code;
    this.run = run;
    this.pc = code.address(0);
    code.assembly().globals().forEach(global -> globals.put(global.name(), global));
  }

  /**
   * Executes at most {@code fuel} instructions. However it ends, it leaves {@link #pc} right and
   * reports the steps that it completed to {@link #completed}.
   */
  protected abstract void run(int fuel);

  /** The value in a place, or empty if there is none. */
  protected abstract Optional<Number> read(Place place);

  /** The word that lies {@code depth} below the stack's top, for the narrator. */
  protected String peek(int depth) {
    return "";
  }

  /** The content of a register, for the narrator. */
  protected String register(int number) {
    return "";
  }

  /**
   * Whether the branch at {@link #pc} is about to jump, on a machine whose stories say so. The next
   * address cannot tell, since a branch may lead to the very next instruction.
   */
  protected boolean willJump(Instruction branch) {
    return false;
  }

  /** Told just before a step that somebody watches. */
  protected void watching(Instruction next) {}

  /** The template that the narrator fills in for an instruction. */
  protected String story(Instruction instruction) {
    return instruction.op().description().story();
  }

  /** Why the run stopped, traced back to its cause if the machine can do that. */
  protected Diagnostic explain(Diagnostic stop) {
    return stop;
  }

  /** How many calls are active. */
  protected int depth() {
    return 0;
  }

  /** The instruction index of each active call, the newest first. */
  protected List<Integer> callSites() {
    return List.of();
  }

  protected final void completed(int steps) {
    run.count(steps);
  }

  /** For a next address that is outside the code: halts if it is {@link #HALT}, else faults. */
  protected final void leave(int next) {
    if (next != HALT) {
      throw strayed(next);
    }
    halted = true;
  }

  /** The fault of going to an address where no instruction starts. */
  protected final Rejected strayed(long address) {
    if (address == code.address(code.size())) {
      String stop = code.instructionSet().withFlow(Opcode.Flow.HALT).mnemonic();
      return fault(
          "the machine ran past the last instruction", "end the code with " + Words.quote(stop));
    }
    return fault(
        "control went to address " + address + ", where no instruction starts",
        "check the target of this instruction");
  }

  protected final boolean halted() {
    return halted;
  }

  protected static Rejected fault(String message, String hint) {
    return Rejected.fault(Span.NONE, message, hint);
  }

  /** The fault of the instruction at {@code address}, which found too few words on the stack. */
  protected final Rejected underflow(int address, int height) {
    Opcode op = code.get(code.indexAt(address)).op();
    String has = height <= 0 ? "it is empty" : "it holds only " + height;
    return fault(
        Words.quote(op.mnemonic()) + " needs more values than the stack has: " + has,
        code.instructionSet().help(op));
  }

  /** Where a global, or else the program's result, lies. The code must have it. */
  protected final Place placeOf(Root root) {
    return root.global()
        .map(name -> Objects.requireNonNull(globals.get(name), name).place())
        .orElseGet(() -> code.assembly().result().orElseThrow());
  }

  @Override
  public final Optional<Value> variable(String name) {
    Variable global = globals.get(name);
    return read(global == null ? new Place.Named(name) : global.place()).map(Value::of);
  }

  @Override
  public final Optional<Value> result() {
    return code.assembly().result().flatMap(this::read).map(Value::of);
  }
}
