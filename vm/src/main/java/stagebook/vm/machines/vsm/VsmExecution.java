package stagebook.vm.machines.vsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.TrappingExecution;
import stagebook.vm.run.Value;

/** What the stack machine's instructions do. */
final class VsmExecution extends TrappingExecution {
  private static final int MAX_STACK = 1 << 22;

  private final int[] ops;
  private final int[] operands;
  private int[] stack;
  private int height;

  VsmExecution(Code code, Run run) {
    super(code, run, 1);
    ops = new int[code.size()];
    operands = code.column(0);
    for (int at = 0; at < ops.length; at++) {
      ops[at] = code.get(at).op().description().code();
      if (code.targetAddress(at).isPresent()) {
        operands[at] = destination(code, at);
      }
    }
    // Hand-written code finds its arguments in the first slots. A Slang program has none.
    stack = new int[64 + run.arguments().size()];
    for (int argument : run.arguments()) {
      stack[height++] = argument;
    }
  }

  /**
   * The everyday instructions. A case must change nothing until it can no longer fail: an index
   * outside the stack, like {@code break loop}, hands the instruction to {@link #trap}.
   */
  @Override
  protected int burst(int fuel) {
    int[] program = ops;
    int[] given = operands;
    int[] s = stack;
    int sp = height; // The first free word.
    int at = pc;
    long left = fuel;
    try {
      loop:
      for (; left != 0; left--) {
        int next = at + 1;
        switch (program[at]) {
          case VsmCodes.NOP -> {}
          case VsmCodes.PUSH -> {
            s[sp] = given[at];
            sp++;
          }
          case VsmCodes.LOAD -> {
            if (given[at] >= sp) {
              break loop;
            }
            s[sp] = s[given[at]];
            sp++;
          }
          case VsmCodes.STORE -> {
            if (given[at] >= sp - 1) {
              break loop;
            }
            s[given[at]] = s[--sp];
          }
          case VsmCodes.POP -> {
            if (sp == 0) {
              break loop;
            }
            sp--;
          }
          case VsmCodes.ADD -> {
            s[sp - 2] += s[sp - 1];
            sp--;
          }
          case VsmCodes.SUB -> {
            s[sp - 2] -= s[sp - 1];
            sp--;
          }
          case VsmCodes.MUL -> {
            s[sp - 2] *= s[sp - 1];
            sp--;
          }
          case VsmCodes.JMP -> next = given[at];
          case VsmCodes.IFZ -> {
            next = s[sp - 1] == 0 ? given[at] : next;
            sp--;
          }
          case VsmCodes.IFP -> {
            next = s[sp - 1] >= 0 ? given[at] : next;
            sp--;
          }
          case VsmCodes.IFN -> {
            next = s[sp - 1] < 0 ? given[at] : next;
            sp--;
          }
          default -> {
            break loop;
          }
        }
        at = next;
      }
    } catch (ArrayIndexOutOfBoundsException trapped) {
      // The instruction has changed nothing, so the handler can take it or let it run again.
    }
    pc = at;
    height = sp;
    return (int) (fuel - left);
  }

  @Override
  protected OptionalInt trap(Instruction instruction) {
    VsmOp op = (VsmOp) instruction.op();
    if (height < op.description().pops()) {
      throw underflow(pc, height);
    }
    if (op == VsmOp.LOAD || op == VsmOp.STORE) {
      checkSlot(operands[pc], height - op.description().pops());
    }
    return switch (op) {
      case HLT -> OptionalInt.of(HALT);
      case PRI, PRB -> {
        int value = stack[--height];
        run.print(op == VsmOp.PRI ? value + "\n" : (value != 0) + "\n");
        yield OptionalInt.of(pc + 1);
      }
      case PUSH, LOAD -> {
        grow();
        yield OptionalInt.empty();
      }
      default -> throw unhandled(instruction);
    };
  }

  private static void checkSlot(int slot, int height) {
    if (slot >= height) {
      throw fault(
          "there is no slot "
              + slot
              + ": the stack holds "
              + Words.count(height, "value")
              + " at that point",
          "slots count from 0 at the bottom; make each one with 'push 0' before it is used");
    }
  }

  private void grow() {
    if (stack.length >= MAX_STACK) {
      throw Faults.pushedTooMuch(MAX_STACK, "word");
    }
    stack = Arrays.copyOf(stack, stack.length * 2);
  }

  @Override
  protected boolean willJump(Instruction branch) {
    return height > 0
        && switch ((VsmOp) branch.op()) {
          case IFZ -> stack[height - 1] == 0;
          case IFP -> stack[height - 1] >= 0;
          case IFN -> stack[height - 1] < 0;
          default -> throw new IllegalArgumentException("no condition for " + branch.op());
        };
  }

  @Override
  protected String peek(int depth) {
    return depth < height ? Integer.toString(stack[height - 1 - depth]) : "";
  }

  @Override
  protected Optional<Number> read(Place place) {
    int slot =
        place instanceof Place.Word(int address)
            ? address
            : place instanceof Place.Top ? height - 1 : -1;
    return slot >= 0 && slot < height ? Optional.of(stack[slot]) : Optional.empty();
  }

  @Override
  public Snapshot snapshot() {
    List<Variable> variables = code.assembly().globals();
    int bottom = Math.max(0, height - Snapshot.MAX_WORDS);
    List<Snapshot.Word> words = new ArrayList<>();
    for (int slot = bottom; slot < height; slot++) {
      boolean named = slot < variables.size();
      words.add(
          new Snapshot.Word(
              Integer.toString(slot),
              named ? variables.get(slot).name() : "",
              named ? Role.GLOBAL : Role.TEMPORARY,
              Value.of(stack[slot])));
    }
    return new Snapshot(List.of(new Snapshot.Area(Snapshot.Kind.STACK, "stack", words, bottom)));
  }
}
