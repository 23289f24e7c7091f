package stagebook.vm.machines.mvm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/**
 * What Minila's machine does. Nearly every step moves or combines numbers that fit a long, and
 * {@link #runSmall} does those without allocating. It leaves all else, faults too, to {@link
 * #step}.
 */
final class MvmExecution extends Execution {
  private static final int MAX_STACK = 1 << 22;

  /** Two empty cells lie under the stack, so that popping too much meets no small number. */
  private static final int BOTTOM = 2;

  private final MvmOp[] ops;

  /**
   * For each instruction, the cell of its constant or variable, or the address that it jumps to.
   */
  private final int[] operands;

  private final SortedMap<String, Integer> variables = new TreeMap<>();
  private final Cells cells;
  private final Cells stack = new Cells(32);

  /** The first free cell of the stack. */
  private int height = BOTTOM;

  MvmExecution(Code code, Run run) {
    super(code, run);
    ops = new MvmOp[code.size()];
    operands = new int[code.size()];
    cells = new Cells(code.size());
    for (int at = 0; at < ops.length; at++) {
      ops[at] = (MvmOp) code.get(at).op();
      operands[at] = link(at);
    }
  }

  /** A constant gets the cell of its instruction, and a variable that of its first mention. */
  private int link(int at) {
    List<Operand> written = code.get(at).operands();
    if (ops[at] == MvmOp.PUSH) {
      cells.set(at, Naturals.of(((Operand.Num) written.getFirst()).value()));
      return at;
    }
    if (ops[at] == MvmOp.LOAD || ops[at] == MvmOp.STORE) {
      return variables.computeIfAbsent(written.getFirst().toString(), name -> at);
    }
    return Math.clamp(code.targetAddress(at).orElse(0), -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  @Override
  protected void run(int fuel) {
    for (int left = fuel - runSmall(fuel); left > 0; left -= runSmall(left)) {
      int next = step();
      completed(1);
      left--;
      if (next < 0 || next >= ops.length) {
        leave(next);
        return;
      }
      pc = next;
    }
  }

  /** Runs until the fuel is used or a step is out of the ordinary, and returns how many it took. */
  private int runSmall(int fuel) {
    MvmOp[] program = ops;
    int[] linked = operands;
    long[] values = cells.small;
    long[] s = stack.small;
    int sp = height;
    int at = pc;
    long top = s[sp - 1];
    int left = fuel;
    // The last instruction may run off the end, so it is never ordinary.
    int last = program.length - 1;
    ordinary:
    for (; left > 0 && at < last; left--) {
      MvmOp op = program[at];
      if (op == MvmOp.LOAD || op == MvmOp.PUSH) {
        long value = values[linked[at]];
        if (value < 0 || sp == s.length) {
          break;
        }
        s[sp++] = value;
        top = value;
        at++;
        continue;
      }
      switch (op) {
        case STORE -> {
          if (top < 0) {
            break ordinary;
          }
          values[linked[at++]] = top;
          top = s[--sp - 1];
        }
        case JUMP, BJUMP -> {
          if (linked[at] < 0 || linked[at] > last) {
            break ordinary;
          }
          at = linked[at];
        }
        case JUMP_ON_COND -> {
          if (top < 0 || linked[at] < 0 || linked[at] > last) {
            break ordinary;
          }
          at = top != 0 ? linked[at] : at + 1;
          top = s[--sp - 1];
        }
        default -> {
          long under = s[sp - 2];
          long result = Naturals.small(op, under, top);
          if ((under | top | result) < 0) {
            break ordinary;
          }
          s[--sp - 1] = result;
          top = result;
          at++;
        }
      }
    }
    pc = at;
    height = sp;
    completed(fuel - left);
    return fuel - left;
  }

  /** Executes one instruction, whatever its numbers, and returns the next address. */
  private int step() {
    MvmOp op = ops[pc];
    int operand = operands[pc];
    if (height - BOTTOM < op.description().pops()) {
      throw underflow(pc, height - BOTTOM);
    }
    int next = pc + 1;
    switch (op) {
      case PUSH, LOAD -> push(valueOf(operand));
      case STORE -> cells.set(operand, pop());
      case JUMP, BJUMP -> next = operand;
      case JUMP_ON_COND -> next = Naturals.isTrue(pop()) ? operand : next;
      case QUIT -> next = HALT;
      default -> {
        Number result = Naturals.apply(op, stack.get(height - 2), stack.get(height - 1), run);
        height -= 2;
        push(result);
      }
    }
    return next;
  }

  private Number valueOf(int cell) {
    if (!cells.has(cell)) {
      String name = code.get(pc).operands().getFirst().toString();
      throw Naturals.unbound(Span.NONE, name, environment().keySet());
    }
    return cells.get(cell);
  }

  private Number pop() {
    return stack.get(--height);
  }

  private void push(Number value) {
    if (height == stack.small.length) {
      if (height - BOTTOM >= MAX_STACK) {
        throw Faults.pushedTooMuch(MAX_STACK, "value");
      }
      stack.resize(Math.min(2 * height, BOTTOM + MAX_STACK));
    }
    stack.set(height++, value);
  }

  private Map<String, Number> environment() {
    Map<String, Number> bound = new LinkedHashMap<>();
    variables.forEach(
        (name, cell) -> {
          if (cells.has(cell)) {
            bound.put(name, cells.get(cell));
          }
        });
    return bound;
  }

  @Override
  protected boolean willJump(Instruction branch) {
    return height > BOTTOM && Naturals.isTrue(stack.get(height - 1));
  }

  @Override
  protected String peek(int depth) {
    return depth < height - BOTTOM ? Numerals.brief(stack.get(height - 1 - depth)) : "";
  }

  @Override
  protected Optional<Number> read(Place place) {
    if (place instanceof Place.Named(String name)) {
      return Optional.ofNullable(variables.get(name)).filter(cells::has).map(cells::get);
    }
    return place instanceof Place.Top && height > BOTTOM
        ? Optional.of(stack.get(height - 1))
        : Optional.empty();
  }

  @Override
  public Snapshot snapshot() {
    int omitted = Math.max(0, height - BOTTOM - Snapshot.MAX_WORDS);
    List<Snapshot.Word> words = new ArrayList<>();
    for (int slot = omitted; slot < height - BOTTOM; slot++) {
      words.add(
          new Snapshot.Word(
              Integer.toString(slot), "", Role.TEMPORARY, Value.of(stack.get(BOTTOM + slot))));
    }
    return new Snapshot(
        List.of(
            Snapshot.Area.named("environment", environment()),
            new Snapshot.Area(Snapshot.Kind.STACK, "stack", words, omitted)));
  }
}
