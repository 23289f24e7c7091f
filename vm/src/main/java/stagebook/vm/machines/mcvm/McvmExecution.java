package stagebook.vm.machines.mcvm;

import static stagebook.vm.machines.mcvm.McvmCode.ADD;
import static stagebook.vm.machines.mcvm.McvmCode.BEQ;
import static stagebook.vm.machines.mcvm.McvmCode.BNE;
import static stagebook.vm.machines.mcvm.McvmCode.BRA;
import static stagebook.vm.machines.mcvm.McvmCode.DIV;
import static stagebook.vm.machines.mcvm.McvmCode.DRP;
import static stagebook.vm.machines.mcvm.McvmCode.ENT;
import static stagebook.vm.machines.mcvm.McvmCode.EQL;
import static stagebook.vm.machines.mcvm.McvmCode.GEQ;
import static stagebook.vm.machines.mcvm.McvmCode.GT;
import static stagebook.vm.machines.mcvm.McvmCode.HLT;
import static stagebook.vm.machines.mcvm.McvmCode.JSR;
import static stagebook.vm.machines.mcvm.McvmCode.LEQ;
import static stagebook.vm.machines.mcvm.McvmCode.LFP;
import static stagebook.vm.machines.mcvm.McvmCode.LIT;
import static stagebook.vm.machines.mcvm.McvmCode.LOD;
import static stagebook.vm.machines.mcvm.McvmCode.LT;
import static stagebook.vm.machines.mcvm.McvmCode.MUL;
import static stagebook.vm.machines.mcvm.McvmCode.NEQ;
import static stagebook.vm.machines.mcvm.McvmCode.RTS;
import static stagebook.vm.machines.mcvm.McvmCode.SFP;
import static stagebook.vm.machines.mcvm.McvmCode.STR;
import static stagebook.vm.machines.mcvm.McvmCode.SUB;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.run.Faults;
import stagebook.vm.run.FrameChain;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.StackPicture;
import stagebook.vm.run.TrappingExecution;
import stagebook.vm.run.WordStore;

/** What the instructions of MicroC's machine do. */
final class McvmExecution extends TrappingExecution {
  private final McvmCode decoded;
  private final int[] globals;
  private int[] stack = WordStore.empty();
  private int height;
  private int frame;
  private int calls;

  McvmExecution(Code code, Run run) {
    super(code, run, McvmCode.widestFrame(code));
    decoded = new McvmCode(code);
    globals = new int[decoded.slots.size()];
  }

  /**
   * The everyday instructions. A case must change nothing until it can no longer fail: an index
   * outside the stack, like {@code break loop}, hands the instruction to {@link #trap}.
   */
  @Override
  protected int burst(int fuel) {
    int[] ops = decoded.ops;
    int[] operands = decoded.operands;
    int[] s = stack;
    int sp = height; // The first free word.
    int fp = frame;
    int at = pc;
    long left = fuel; // With an int, Java would reshape the loop as if it walked an array.
    try {
      loop:
      for (; left != 0; left--) {
        int next = at + 1;
        switch (ops[at]) {
          case LIT -> {
            s[sp] = operands[at];
            sp++;
          }
          case DRP -> {
            if (sp == 0) {
              break loop;
            }
            sp--;
          }
          case ADD -> {
            s[sp - 2] += s[sp - 1];
            sp--;
          }
          case SUB -> {
            s[sp - 2] -= s[sp - 1];
            sp--;
          }
          case MUL -> {
            s[sp - 2] *= s[sp - 1];
            sp--;
          }
          case DIV -> {
            s[sp - 2] /= s[sp - 1];
            sp--;
          }
          case EQL -> {
            s[sp - 2] = s[sp - 2] == s[sp - 1] ? 1 : 0;
            sp--;
          }
          case NEQ -> {
            s[sp - 2] = s[sp - 2] != s[sp - 1] ? 1 : 0;
            sp--;
          }
          case LT -> {
            s[sp - 2] = s[sp - 2] < s[sp - 1] ? 1 : 0;
            sp--;
          }
          case LEQ -> {
            s[sp - 2] = s[sp - 2] <= s[sp - 1] ? 1 : 0;
            sp--;
          }
          case GT -> {
            s[sp - 2] = s[sp - 2] > s[sp - 1] ? 1 : 0;
            sp--;
          }
          case GEQ -> {
            s[sp - 2] = s[sp - 2] >= s[sp - 1] ? 1 : 0;
            sp--;
          }
          case LOD -> {
            s[sp] = globals[operands[at]];
            sp++;
          }
          case STR -> globals[operands[at]] = s[sp - 1];
          case LFP -> {
            if (fp + operands[at] >= sp) {
              break loop;
            }
            s[sp] = s[fp + operands[at]];
            sp++;
          }
          case SFP -> {
            if (fp + operands[at] >= sp) {
              break loop;
            }
            s[fp + operands[at]] = s[sp - 1];
          }
          case JSR -> {
            if (calls >= Mcvm.MAX_CALLS) {
              break loop;
            }
            s[sp] = next;
            sp++;
            calls++;
            next = operands[at];
          }
          case ENT -> {
            if (operands[at] >= s.length - sp) {
              break loop;
            }
            s[sp] = fp;
            fp = sp++;
            while (sp <= fp + operands[at]) {
              s[sp++] = 0;
            }
          }
          case RTS -> {
            next = s[fp - 1];
            if (fp >= sp || next < 0 || next >= ops.length) {
              break loop;
            }
            int result = fp - 1 - operands[at];
            s[result] = s[sp - 1];
            sp = result + 1;
            fp = s[fp];
            calls--;
          }
          case BEQ -> {
            next = s[sp - 1] == 0 ? operands[at] : next;
            sp--;
          }
          case BNE -> {
            next = s[sp - 1] != 0 ? operands[at] : next;
            sp--;
          }
          case BRA -> next = operands[at];
          default -> {
            break loop;
          }
        }
        at = next;
      }
    } catch (ArrayIndexOutOfBoundsException | ArithmeticException trapped) {
      // The instruction has changed nothing, so the handler can take it or let it run again.
    }
    height = sp;
    frame = fp;
    pc = at;
    calls = Math.max(0, calls);
    return (int) (fuel - left);
  }

  @Override
  protected OptionalInt trap(Instruction instruction) {
    if (height < (prints(instruction) ? 1 : instruction.op().description().pops())) {
      throw underflow(pc, height);
    }
    if (prints(instruction)) {
      run.print(stack[height - 1] + "\n");
      return OptionalInt.of(pc + 1);
    }
    switch ((McvmOp) instruction.op()) {
      case DIV -> Faults.divisor(stack[height - 1]);
      case LFP, SFP -> {
        checkSlot((long) frame + instruction.number(0));
        makeRoom(1);
      }
      case JSR -> {
        if (calls >= Mcvm.MAX_CALLS) {
          throw Faults.tooManyCalls(Mcvm.MAX_CALLS);
        }
        makeRoom(1);
      }
      case ENT -> makeRoom(1L + instruction.number(0));
      case RTS -> {
        checkSlot(frame);
        checkSlot(frame - 1L - instruction.number(0));
        throw strayed(stack[frame - 1]);
      }
      case HLT -> {
        return OptionalInt.of(HALT);
      }
      case LIT, LOD -> makeRoom(1);
      default -> throw unhandled(instruction);
    }
    return OptionalInt.empty();
  }

  private void makeRoom(long words) {
    stack = WordStore.stacking(stack, height + words - 1, Mcvm.MAX_STACK);
  }

  private void checkSlot(long slot) {
    if (slot < 0 || slot >= height) {
      throw fault(
          "this needs word " + slot + " of the stack, which holds " + Words.count(height, "word"),
          "'Ent n' makes the locals 1 to n, and the caller pushes the arguments, from -2 down");
    }
  }

  private static boolean prints(Instruction instruction) {
    return instruction.op().equals(McvmOp.JSR) && instruction.number(0) == McvmOp.PRINT;
  }

  @Override
  protected String story(Instruction instruction) {
    return prints(instruction)
        ? "Print {top}, and leave it on the stack."
        : super.story(instruction);
  }

  @Override
  protected String peek(int depth) {
    return depth < height ? Integer.toString(stack[height - 1 - depth]) : "";
  }

  @Override
  protected Optional<Number> read(Place place) {
    if (place instanceof Place.Word(int number)) {
      return Optional.ofNullable(decoded.slots.get(number)).map(slot -> globals[slot]);
    }
    return place instanceof Place.Top && height > 0
        ? Optional.of(stack[height - 1])
        : Optional.empty();
  }

  @Override
  protected int depth() {
    return calls;
  }

  @Override
  protected List<Integer> callSites() {
    return frames().callSites();
  }

  @Override
  public Snapshot snapshot() {
    List<Snapshot.Area> areas = new ArrayList<>();
    areas.add(StackPicture.pointers(height, "fp", frame));
    if (globals.length > 0) {
      areas.add(decoded.globalsArea(globals));
    }
    areas.addAll(frames().picture(List.of()).areas());
    return new Snapshot(areas);
  }

  private FrameChain frames() {
    return new FrameChain(Mcvm.CONVENTION, code, at -> stack[at], height, pc, frame, calls);
  }
}
