package stagebook.vm.machines.vsm2;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.vm.code.Code;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Place;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Heap;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.TrappingExecution;

/**
 * A run of VSM.2. It does the instructions that {@link Vsm2Loop} and {@link Vsm2Steps} leave, makes
 * room for those that they could not do, or reports the fault.
 */
final class Vsm2Execution extends TrappingExecution {
  private final Vsm2Codes decoded;
  private final Vsm2Stack stack = new Vsm2Stack();
  private final Heap heap;
  private final Vsm2Steps steps;
  private final Vsm2Stories stories;

  Vsm2Execution(Code code, Run run) {
    super(code, run, Vsm2Codes.mostWordsMoved(code));
    decoded = new Vsm2Codes(code);
    heap = new Heap(code, run, new Vsm2Roots(stack, this::snapshot));
    steps = new Vsm2Steps(decoded, stack, heap);
    stories = new Vsm2Stories(code, stack, heap);
    long[] globals = heap.preload();
    makeRoom(globals.length);
    Arrays.stream(globals).forEach(stack::push);
  }

  @Override
  protected int burst(int fuel) {
    stack.pc = pc;
    int done = Vsm2Loop.run(decoded.program, stack, fuel);
    while (done < fuel && steps.step()) {
      done++;
      done += Vsm2Loop.run(decoded.program, stack, fuel - done);
    }
    pc = stack.pc;
    return done;
  }

  @Override
  protected OptionalInt trap(Instruction instruction) {
    Vsm2Checks checks = new Vsm2Checks(stack, heap, instruction);
    if (checks.wordsNeeded() > stack.sp) {
      throw underflow(pc, stack.sp);
    }
    checks.check();
    switch ((Vsm2Op) instruction.op()) {
      case HLT -> {
        return OptionalInt.of(HALT);
      }
      case RAISE -> {
        return OptionalInt.of(raise());
      }
      case PRI -> run.print(Tagged.number(stack.pop()) + "\n");
      case PRB -> run.print((Tagged.number(stack.pop()) != 0) + "\n");
      case RDI -> readArgument();
      case REF -> allocate(Tagged.RF, 1);
      case TUPLE -> allocate(Tagged.TU, decoded.operand(pc));
      case CLOSURE -> allocate(Tagged.CL, decoded.second[pc]);
      case ASSIGN ->
          heap.assign(stack.fromTop(2), stack.fromTop(1)); // It is no ref, so this fails.
      default -> {
        prepare(instruction);
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(pc + 1);
  }

  /** Any other instruction that passes its checks has trapped for want of room or of a target. */
  private void prepare(Instruction instruction) {
    switch ((Vsm2Op) instruction.op()) {
      case PUSH, PUSHFUN, PUSHFP, LOAD, LARG, LOADG, PICK -> makeRoom(1);
      case LOCALS -> makeRoom(decoded.operand(pc));
      case CALL -> makeRoom(2);
      case TRY -> makeRoom(3);
      case CALLC -> {
        checkTarget(steps.codeOf(stack.fromTop(decoded.operand(pc))));
        makeRoom(2);
      }
      case CALLI -> {
        checkTarget(stack.fromTop(1));
        makeRoom(1);
      }
      case TAIL -> {
        checkTarget(stack.fromTop(1));
        makeRoom(stack.fp - decoded.second[pc] + decoded.operand(pc) + 2 - stack.sp);
      }
      case RETURN -> throw strayed(stack.numberAt(stack.fp + 1));
      default -> throw unhandled(instruction);
    }
  }

  private void checkTarget(long address) {
    if (code.indexAt(Tagged.number(address)) < 0) {
      throw strayed(Tagged.number(address));
    }
  }

  /** Which push fills the stack is an accident, so the newest call takes the blame. */
  private void makeRoom(int words) {
    if (stack.makeRoom(words)) {
      return;
    }
    List<Integer> sites = callSites();
    if (sites.isEmpty()) {
      throw Faults.pushedTooMuch(Vsm2Stack.MAX_WORDS, "word");
    }
    Opcode.Flow flow = code.get(pc).op().description().flow();
    boolean calling = flow == Opcode.Flow.CALL || flow == Opcode.Flow.TAIL_CALL;
    throw Faults.tooManyFrames(Vsm2Stack.MAX_WORDS)
        .orAt(code.get(calling ? pc : sites.getFirst()).span());
  }

  private void readArgument() {
    int argument = run.nextArgument();
    makeRoom(1);
    stack.push(Tagged.word(Tagged.DT, argument));
  }

  /** The values stay on the stack until there is room, so that a collection sees and moves them. */
  private void allocate(int kind, int values) {
    makeRoom(1 - values);
    int fields = kind == Tagged.CL ? values + 1 : values;
    long collections = heap.collections();
    long object = heap.allocate(kind, fields, pc);
    stories.collected = heap.collections() > collections;
    run.spend(stories.collected ? stack.sp : values);
    for (int field = fields; field > fields - values; field--) {
      heap.initialise(object, field, stack.pop());
    }
    if (kind == Tagged.CL) {
      heap.initialise(object, 1, Tagged.word(Tagged.CA, decoded.operand(pc)));
    }
    stack.push(object);
  }

  private int raise() {
    checkTarget(stack.words[stack.xp + 2]);
    long value = stack.pop();
    int calls = stack.calls;
    int handler = stack.unwind();
    stories.framesDropped = calls - stack.calls;
    stack.push(value);
    return handler;
  }

  @Override
  protected boolean willJump(Instruction branch) {
    int top = stack.sp > 0 ? Tagged.number(stack.fromTop(1)) : 0;
    return switch ((Vsm2Op) branch.op()) {
      case IFZ -> top == 0;
      case IFP -> top >= 0;
      case IFN -> top < 0;
      default -> throw new IllegalArgumentException("no condition for " + branch.op());
    };
  }

  @Override
  protected String story(Instruction instruction) {
    return stories.of(instruction, pc);
  }

  @Override
  protected String peek(int depth) {
    return depth < stack.sp ? Tagged.text(stack.fromTop(depth + 1)) : "";
  }

  @Override
  protected Optional<Number> read(Place place) {
    int address = addressOf(place);
    return stack.has(address) ? Optional.of(stack.numberAt(address)) : Optional.empty();
  }

  private int addressOf(Place place) {
    return switch (place) {
      case Place.Word(int address) -> address;
      case Place.Top() -> stack.sp - 1;
      default -> -1;
    };
  }

  @Override
  public HeapImage image(List<Root> roots) {
    return heap.image(
        roots.stream().mapToLong(root -> stack.words[addressOf(placeOf(root))]).toArray());
  }

  @Override
  protected int depth() {
    return stack.calls;
  }

  @Override
  protected List<Integer> callSites() {
    return stack.frames(code, pc).callSites();
  }

  @Override
  public Snapshot snapshot() {
    return new Vsm2Picture(code, stack, heap, pc).snapshot();
  }
}
