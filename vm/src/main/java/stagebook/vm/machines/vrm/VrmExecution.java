package stagebook.vm.machines.vrm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/** What the register machine's instructions do. */
final class VrmExecution extends Execution {
  // Each instruction's opcode and its three operands.
  private final int[] ops;
  private final int[] x;
  private final int[] y;
  private final int[] z;
  private final VrmMemory memory = new VrmMemory();
  private final VrmStack stack;
  private final Map<String, Integer> environment = new HashMap<>();
  private @Nullable Vrm2Instructions vrm2;
  private @Nullable VrmPicture picture;

  VrmExecution(Code code, Run run) {
    super(code, run);
    ops = new int[code.size()];
    Arrays.setAll(ops, index -> code.get(index).op().description().code());
    x = code.column(0);
    y = code.column(1);
    z = code.column(2);
    stack = new VrmStack(memory, code.registerCount());
    checkArguments();
    if (code.assembly().preloaded().roots().length > 0) {
      vrm2().objects.preload();
    }
  }

  /** The heap and the handlers. They are made when first needed. */
  private Vrm2Instructions vrm2() {
    if (vrm2 == null) {
      vrm2 = new Vrm2Instructions(code, run, stack, memory, () -> pc);
    }
    return vrm2;
  }

  @Override
  protected void run(int fuel) {
    // Register n of the running code is r[w + n].
    int[] r = stack.registers;
    int w = stack.base;
    int at = pc;
    int done = 0;
    try {
      while (done < fuel) {
        int next = at + 1;

        switch (ops[at]) {
          case VrmCodes.NOP -> {}
          case VrmCodes.SET -> r[w + x[at]] = y[at];
          case VrmCodes.MOV -> r[w + x[at]] = r[w + y[at]];
          case VrmCodes.ADD -> r[w + x[at]] = r[w + y[at]] + r[w + z[at]];
          case VrmCodes.SUB -> r[w + x[at]] = r[w + y[at]] - r[w + z[at]];
          case VrmCodes.MUL -> r[w + x[at]] = r[w + y[at]] * r[w + z[at]];
          case VrmCodes.HLT -> {
            done++;
            leave(HALT);
            return;
          }
          case VrmCodes.JMP -> next = x[at];
          case VrmCodes.IFZ -> next = r[w + x[at]] == 0 ? y[at] : next;
          case VrmCodes.IFP -> next = r[w + x[at]] >= 0 ? y[at] : next;
          case VrmCodes.IFN -> next = r[w + x[at]] < 0 ? y[at] : next;
          case VrmCodes.DIV -> r[w + x[at]] = r[w + y[at]] / Faults.divisor(r[w + z[at]]);
          case VrmCodes.MOD -> r[w + x[at]] = r[w + y[at]] % Faults.divisor(r[w + z[at]]);
          case VrmCodes.SEQ -> r[w + x[at]] = r[w + y[at]] == r[w + z[at]] ? 1 : 0;
          case VrmCodes.SNE -> r[w + x[at]] = r[w + y[at]] != r[w + z[at]] ? 1 : 0;
          case VrmCodes.SLT -> r[w + x[at]] = r[w + y[at]] < r[w + z[at]] ? 1 : 0;
          case VrmCodes.SLE -> r[w + x[at]] = r[w + y[at]] <= r[w + z[at]] ? 1 : 0;
          case VrmCodes.IFT -> next = r[w + x[at]] != 0 ? y[at] : next;
          case VrmCodes.JEQ -> next = r[w + x[at]] == r[w + y[at]] ? z[at] : next;
          case VrmCodes.JNE -> next = r[w + x[at]] != r[w + y[at]] ? z[at] : next;
          case VrmCodes.JLT -> next = r[w + x[at]] < r[w + y[at]] ? z[at] : next;
          case VrmCodes.JLE -> next = r[w + x[at]] <= r[w + y[at]] ? z[at] : next;
          case VrmCodes.LDW -> r[w + x[at]] = memory.load(r[w + y[at]]);
          case VrmCodes.STW -> memory.store(r[w + x[at]], r[w + y[at]]);
          case VrmCodes.LDG -> r[w + x[at]] = memory.load(y[at]);
          case VrmCodes.STG -> memory.store(x[at], r[w + y[at]]);
          case VrmCodes.LDF -> r[w + x[at]] = memory.load(stack.inFrame(y[at], 1));
          case VrmCodes.STF -> memory.store(stack.inFrame(x[at], 1), r[w + y[at]]);
          case VrmCodes.ADR -> r[w + x[at]] = stack.fp + y[at];
          case VrmCodes.ARG -> stack.push(r[w + x[at]]);
          case VrmCodes.CALL -> {
            stack.call(at, y[at]);
            r = stack.registers;
            w = stack.base;
            next = z[at];
          }
          case VrmCodes.ENT -> enter(x[at], y[at], at);
          case VrmCodes.RET -> {
            int result = r[w + x[at]];
            int site = stack.leave();
            w = stack.base;
            r[w + x[site]] = result;
            next = site + 1;
          }
          case VrmCodes.ADN -> r[w + x[at]] = fitting((long) r[w + y[at]] + r[w + z[at]]);
          case VrmCodes.MLN -> r[w + x[at]] = fitting((long) r[w + y[at]] * r[w + z[at]]);
          case VrmCodes.DIF -> r[w + x[at]] = Math.abs(r[w + y[at]] - r[w + z[at]]);
          case VrmCodes.CHK -> checkBound(r[w + x[at]], at);
          default -> {
            next = seldom(at, r, w);
            r = stack.registers;
            w = stack.base;
          }
        }
        done++;
        if (next < 0 || next >= ops.length) {
          throw strayed(next);
        }
        at = next;
      }
    } finally {
      pc = at;
      completed(done);
    }
  }

  /**
   * The instructions that are rare or slow anyway, and those of VRM.2. Keeping them out of the loop
   * makes the others faster. The result is the next instruction.
   */
  private int seldom(int at, int[] r, int w) {
    switch (ops[at]) {
      case VrmCodes.CLR -> clear(x[at], y[at]);
      case VrmCodes.LIM -> limit(x[at], y[at]);
      case VrmCodes.INP -> r[w + x[at]] = run.arguments().get(y[at]);
      case VrmCodes.PRI -> print(r[w + x[at]], "\n");
      case VrmCodes.PRB -> run.print(r[w + x[at]] != 0 ? "true\n" : "false\n");
      case VrmCodes.PRW -> print(r[w + x[at]], " ");
      case VrmCodes.PRN -> run.print("\n");
      case VrmCodes.ENV -> leaveBound(r[w + y[at]], at);
      default -> {
        return vrm2().execute(ops[at], x[at], y[at], z[at], at);
      }
    }
    return at + 1;
  }

  private static int fitting(long value) {
    if (value != (int) value) {
      throw VrmEnvironment.tooLarge("this value");
    }
    return (int) value;
  }

  private void print(int value, String after) {
    run.print(Integer.toString(value).concat(after));
  }

  private void enter(int registers, int words, int at) {
    stack.enter(registers);
    if (words > 0) {
      if (words > memory.limit() - stack.sp) {
        throw noRoom(words, at);
      }
      stack.reserve(words);
      run.spend(words);
    }
  }

  /** A compiled function whose frame would fit an empty stack overflows it at its call. */
  private Rejected noRoom(int words, int at) {
    Rejected full = Faults.stackFull(memory.limit());
    boolean compiled = !code.get(at).origin().scope().function().isEmpty();
    return compiled && stack.depth > 0 && words < memory.limit()
        ? new Rejected(
            full.diagnostic().orAt(code.get(stack.level(stack.depth - 1, at).pc()).span()))
        : full;
  }

  private void clear(int offset, int count) {
    memory.clear(stack.inFrame(offset, count), count);
    run.spend(count);
  }

  private void limit(int calls, int words) {
    if (words < stack.sp) {
      throw fault(
          "the stack already holds " + Words.count(stack.sp, "word"),
          "put 'lim' at the start of the program");
    }
    stack.limitTo(calls);
    if (words != memory.limit()) {
      run.spend(memory.limit());
      memory.limitTo(words);
    }
  }

  private void checkBound(int value, int at) {
    if (value < 0) {
      String name = Words.quote(code.get(at).operands().getLast().toString());
      throw value == VrmEnvironment.TOO_LARGE
          ? VrmEnvironment.tooLarge("the value of " + name)
          : fault("the variable " + name + " has no value yet", "assign to it before reading it");
    }
  }

  private void leaveBound(int value, int at) {
    if (value >= 0) {
      environment.put(code.get(at).operands().getFirst().toString(), value);
    }
  }

  /** Code that reads arguments takes as many as reach the last one that it reads. */
  private void checkArguments() {
    long wanted = 0;
    for (int index = 0; index < ops.length; index++) {
      wanted = Math.max(wanted, ops[index] == VrmCodes.INP ? y[index] + 1L : 0);
    }
    if (wanted > 0 && wanted != run.arguments().size()) {
      throw Rejected.usage(
          "this code takes "
              + Words.count(wanted, "argument")
              + ", but got "
              + run.arguments().size(),
          "give them after the file's name, or with --args in a cell");
    }
  }

  @Override
  protected boolean willJump(Instruction branch) {
    int a = stack.registers[stack.base + branch.number(0)];
    int b = branch.operands().size() == 2 ? 0 : stack.registers[stack.base + branch.number(1)];
    return switch ((VrmOp) branch.op()) {
      case IFZ, JEQ -> a == b;
      case IFT, JNE -> a != b;
      case IFN, JLT -> a < b;
      case JLE -> a <= b;
      case IFP -> a >= b;
      default -> throw new IllegalArgumentException("no condition for " + branch.op());
    };
  }

  @Override
  protected String story(Instruction instruction) {
    if (instruction.op() == VrmOp.RAISE && vrm2().handlers.dropped > 0) {
      return "Raise {old0}: drop "
          + Words.count(vrm2().handlers.dropped, "call")
          + ", and go to the handler at {next}.";
    }
    return super.story(instruction);
  }

  @Override
  protected String register(int number) {
    return Integer.toString(stack.registers[stack.base + number]);
  }

  @Override
  protected int depth() {
    return stack.depth;
  }

  @Override
  protected List<Integer> callSites() {
    return IntStream.range(0, stack.depth)
        .mapToObj(level -> stack.level(level, pc).pc())
        .toList()
        .reversed();
  }

  @Override
  protected Optional<Number> read(Place place) {
    return switch (place) {
      case Place.Register(String name) ->
          Optional.of(VrmPicture.numberOf(name, code))
              .filter(number -> number >= 0)
              .map(number -> stack.registers[number]);
      case Place.Word(int address) -> Optional.of(memory.load(address));
      case Place.InFrame(int offset) -> Optional.of(memory.load(stack.fp + offset));
      case Place.Named(String name) -> Optional.ofNullable(environment.get(name));
      case Place.Top top -> Optional.empty();
    };
  }

  @Override
  public Value word(int address) {
    return Value.of(memory.load(address));
  }

  @Override
  public HeapImage image(List<Root> roots) {
    VrmObjects objects = vrm2().objects;
    long[] values = new long[roots.size()];
    for (int at = 0; at < values.length; at++) {
      Root root = roots.get(at);
      Optional<Value> value = root.global().isPresent() ? variable(root.global().get()) : result();
      int number = value.orElseThrow().number().intValueExact();
      values[at] = root.pointer() ? objects.pointer(number) : Tagged.word(Tagged.DT, number);
    }
    return objects.heap.image(values);
  }

  @Override
  public Snapshot snapshot() {
    return picture().at(pc);
  }

  @Override
  protected void watching(Instruction next) {
    picture().watching(next);
  }

  private VrmPicture picture() {
    if (picture == null) {
      picture = new VrmPicture(code, stack, memory, vrm2());
    }
    return picture;
  }
}
