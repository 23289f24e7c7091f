package stagebook.vm.machines.ucvm;

import static stagebook.vm.machines.ucvm.UcvmCode.ADD;
import static stagebook.vm.machines.ucvm.UcvmCode.CALL;
import static stagebook.vm.machines.ucvm.UcvmCode.CSTI;
import static stagebook.vm.machines.ucvm.UcvmCode.DIV;
import static stagebook.vm.machines.ucvm.UcvmCode.DUP;
import static stagebook.vm.machines.ucvm.UcvmCode.EQ;
import static stagebook.vm.machines.ucvm.UcvmCode.GETBP;
import static stagebook.vm.machines.ucvm.UcvmCode.GETSP;
import static stagebook.vm.machines.ucvm.UcvmCode.GOTO;
import static stagebook.vm.machines.ucvm.UcvmCode.IFNZRO;
import static stagebook.vm.machines.ucvm.UcvmCode.IFZERO;
import static stagebook.vm.machines.ucvm.UcvmCode.INCSP;
import static stagebook.vm.machines.ucvm.UcvmCode.LDARGS;
import static stagebook.vm.machines.ucvm.UcvmCode.LDI;
import static stagebook.vm.machines.ucvm.UcvmCode.LOCAL;
import static stagebook.vm.machines.ucvm.UcvmCode.LT;
import static stagebook.vm.machines.ucvm.UcvmCode.MOD;
import static stagebook.vm.machines.ucvm.UcvmCode.MUL;
import static stagebook.vm.machines.ucvm.UcvmCode.NOT;
import static stagebook.vm.machines.ucvm.UcvmCode.PRINTC;
import static stagebook.vm.machines.ucvm.UcvmCode.PRINTI;
import static stagebook.vm.machines.ucvm.UcvmCode.RET;
import static stagebook.vm.machines.ucvm.UcvmCode.STI;
import static stagebook.vm.machines.ucvm.UcvmCode.STOP;
import static stagebook.vm.machines.ucvm.UcvmCode.SUB;
import static stagebook.vm.machines.ucvm.UcvmCode.SWAP;
import static stagebook.vm.machines.ucvm.UcvmCode.TCALL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Faults;
import stagebook.vm.run.FrameChain;
import stagebook.vm.run.RecentWrites;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.StackPicture;
import stagebook.vm.run.TrappingExecution;
import stagebook.vm.run.Value;
import stagebook.vm.run.WordStore;

/** What the instructions of micro-C's machine do. */
final class UcvmExecution extends TrappingExecution {
  /** What bp holds before the first call, as in the textbook. */
  static final int NO_FRAME = -999;

  private final UcvmCode decoded;
  private OptionalInt start;
  private final RecentWrites stores = new RecentWrites();
  private int[] store = WordStore.empty();
  private int top = -1;
  private int base = NO_FRAME;
  private int calls;

  UcvmExecution(Code code, Run run) {
    super(code, run, UcvmCode.widestCall(code));
    decoded = new UcvmCode(code);
    start = Ucvm.startAddress(code);
  }

  /**
   * The everyday instructions. A case must change nothing until it can no longer fail: an index
   * outside the stack, like {@code break loop}, hands the instruction to {@link #trap}.
   */
  @Override
  protected int burst(int fuel) {
    int[] p = decoded.words;
    boolean[] starts = decoded.starts;
    int[] s = store;
    int sp = top; // The top word itself.
    int bp = base;
    int at = pc;
    long left = fuel; // With an int, Java would reshape the loop as if it walked an array.
    try {
      loop:
      for (; left != 0; left--) {
        switch (p[at]) {
          case CSTI -> {
            s[sp + 1] = p[at + 1];
            sp++;
            at += 2;
          }
          case ADD -> {
            s[sp - 1] += s[sp];
            sp--;
            at++;
          }
          case SUB -> {
            s[sp - 1] -= s[sp];
            sp--;
            at++;
          }
          case MUL -> {
            s[sp - 1] *= s[sp];
            sp--;
            at++;
          }
          case DIV -> {
            s[sp - 1] /= s[sp];
            sp--;
            at++;
          }
          case MOD -> {
            s[sp - 1] %= s[sp];
            sp--;
            at++;
          }
          case EQ -> {
            s[sp - 1] = s[sp - 1] == s[sp] ? 1 : 0;
            sp--;
            at++;
          }
          case LT -> {
            s[sp - 1] = s[sp - 1] < s[sp] ? 1 : 0;
            sp--;
            at++;
          }
          case NOT -> {
            s[sp] = s[sp] == 0 ? 1 : 0;
            at++;
          }
          case DUP -> {
            s[sp + 1] = s[sp];
            sp++;
            at++;
          }
          case SWAP -> {
            int lower = s[sp - 1];
            s[sp - 1] = s[sp];
            s[sp] = lower;
            at++;
          }
          case LDI -> {
            s[sp] = s[s[sp]];
            at++;
          }
          case STI -> {
            int value = s[sp];
            s[s[sp - 1]] = value;
            s[--sp] = value;
            at++;
          }
          case GETBP -> {
            s[sp + 1] = bp;
            sp++;
            at++;
          }
          case LOCAL -> {
            s[sp + 1] = bp;
            sp++;
            at++;
            // The CSTI and the ADD, in the same turn unless the run must stop between them.
            if (left > 2 && sp + 1 < s.length) {
              s[sp + 1] = p[at + 1];
              s[sp] += s[sp + 1];
              at += 3;
              left -= 2;
            }
          }
          case GETSP -> {
            s[sp + 1] = sp;
            sp++;
            at++;
          }
          case INCSP -> {
            int change = p[at + 1];
            if (change == 1) {
              s[sp + 1] = 0;
            } else if (change > 0 || sp + 1 + change < 0) {
              break loop;
            }
            sp += change;
            at += 2;
          }
          case GOTO -> at = p[at + 1];
          case IFZERO -> {
            at = s[sp] == 0 ? p[at + 1] : at + 2;
            sp--;
          }
          case IFNZRO -> {
            at = s[sp] != 0 ? p[at + 1] : at + 2;
            sp--;
          }
          case CALL -> {
            int first = sp + 1 - p[at + 1];
            if (first < 0) {
              break loop;
            }
            for (int from = sp; from >= first; from--) {
              s[from + 2] = s[from];
            }
            s[first + 1] = bp;
            s[first] = at + 3;
            bp = first + 2;
            sp += 2;
            calls++;
            at = p[at + 2];
          }
          case TCALL -> {
            int first = sp + 1 - p[at + 1];
            int dropped = p[at + 2];
            if (dropped < 0 || first < dropped) {
              break loop;
            }
            for (int from = first; from <= sp; from++) {
              s[from - dropped] = s[from];
            }
            sp -= dropped;
            at = p[at + 3];
          }
          case RET -> {
            int link = sp - p[at + 1] - 2;
            if (p[at + 1] < -1 || !starts[s[link]]) {
              break loop;
            }
            at = s[link];
            bp = s[link + 1];
            s[link] = s[sp];
            sp = link;
            calls--;
          }
          default -> {
            break loop;
          }
        }
      }
    } catch (ArrayIndexOutOfBoundsException | ArithmeticException trapped) {
      // The instruction has changed nothing, so the handler can take it or let it run again.
    }
    top = sp;
    base = bp;
    pc = at;
    calls = Math.max(0, calls);
    return (int) (fuel - left);
  }

  @Override
  protected OptionalInt trap(Instruction instruction) {
    if (wordsNeeded(instruction) > top + 1) {
      throw underflow(pc, top + 1);
    }
    switch ((UcvmOp) instruction.op()) {
      case DIV, MOD -> Faults.divisor(store[top]);
      case LDI -> store = WordStore.reaching(store, store[top]);
      case STI -> store = WordStore.reaching(store, store[top - 1]);
      case RET -> throw strayed(store[top - instruction.number(0) - 2]);
      case CALL -> makeRoom(2);
      case INCSP -> {
        pushZeros(instruction.number(0));
        return OptionalInt.of(pc + 2);
      }
      case PRINTI, PRINTC -> {
        run.print(
            instruction.op().equals(UcvmOp.PRINTI)
                ? store[top] + " "
                : String.valueOf((char) store[top]));
        return OptionalInt.of(pc + 1);
      }
      case LDARGS -> {
        return pushArguments(pc + 1);
      }
      case STOP -> {
        return start.isPresent() ? pushArguments(start.getAsInt()) : OptionalInt.of(HALT);
      }
      case CSTI, DUP, GETBP, GETSP -> makeRoom(1);
      default -> throw unhandled(instruction);
    }
    return OptionalInt.empty();
  }

  private long wordsNeeded(Instruction instruction) {
    return switch ((UcvmOp) instruction.op()) {
      case INCSP -> -(long) instruction.number(0);
      case CALL -> instruction.number(0);
      case TCALL -> instruction.number(0) + atLeast(0, instruction.number(1));
      // RET -1 is legal: the frame has no words, and the saved bp serves as the result.
      case RET -> atLeast(-1, instruction.number(0)) + 3;
      default -> instruction.op().description().pops();
    };
  }

  private static long atLeast(int least, int words) {
    if (words < least) {
      throw fault("a frame cannot have " + words + " words", "the least here is " + least);
    }
    return words;
  }

  private void makeRoom(int words) {
    store = WordStore.stacking(store, (long) top + words, WordStore.SIZE);
  }

  private void pushZeros(int count) {
    makeRoom(count);
    Arrays.fill(store, top + 1, top + 1 + count, 0);
    top += count;
    run.spend(count);
  }

  private OptionalInt pushArguments(int next) {
    makeRoom(run.arguments().size());
    run.arguments().forEach(argument -> store[++top] = argument);
    start = OptionalInt.empty();
    return OptionalInt.of(next);
  }

  @Override
  protected Diagnostic explain(Diagnostic stop) {
    return new LinkWatch(code, run).explain(stop);
  }

  @Override
  public Optional<Diagnostic> warning() {
    return new LinkWatch(code, run).warning();
  }

  // What a LinkWatch needs.

  void step() {
    run(1);
  }

  int next() {
    return pc;
  }

  int nextOpcode() {
    return decoded.words[pc];
  }

  int top() {
    return top;
  }

  int base() {
    return base;
  }

  int at(int address) {
    return store[address];
  }

  @Override
  protected String story(Instruction instruction) {
    return instruction.op().equals(UcvmOp.STOP) && !halted()
        ? "The globals are made: push the program's arguments and go to the start, {next}."
        : super.story(instruction);
  }

  @Override
  protected String peek(int depth) {
    return depth <= top ? Integer.toString(store[top - depth]) : "";
  }

  @Override
  protected Optional<Number> read(Place place) {
    if (place instanceof Place.Word(int address)) {
      return Optional.of(word(address).number());
    }
    return place instanceof Place.Top && top >= 0 ? Optional.of(store[top]) : Optional.empty();
  }

  @Override
  public Value word(int address) {
    return Value.of(address < store.length ? store[address] : 0);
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
    areas.add(StackPicture.pointers(top, "bp", base));
    areas.addAll(frames().picture(globals()).showing(stores).areas());
    return new Snapshot(areas);
  }

  /** The start-up code makes the globals one by one, and its scopes say how far it has got. */
  private List<Variable> globals() {
    Scope scope = code.get(Math.max(0, code.indexAt(pc))).origin().scope();
    return calls == 0 && scope.function().isEmpty() ? scope.variables() : code.assembly().globals();
  }

  @Override
  protected void watching(Instruction next) {
    if (next.op() == UcvmOp.STI && top > 0) {
      stores.add(store[top - 1]);
    }
  }

  private FrameChain frames() {
    return new FrameChain(Ucvm.CONVENTION, code, at -> store[at], top + 1, pc, base, calls);
  }
}
