package stagebook.compiler.speed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;

/**
 * The benchmark's peers: for each machine, the plainest loop that runs its code. None counts steps,
 * checks a stack or can be stopped. Each returns the last number printed or stored.
 */
final class PlainLoops {
  private static final int WORDS = 1 << 12;

  private PlainLoops() {}

  /** The loop for some code, which is decoded now and not while it is timed. */
  static LongSupplier of(Code code) {
    int[] ops =
        code.instructions().stream().mapToInt(each -> each.op().description().code()).toArray();
    int[] a = column(code, 0);
    int[] b = column(code, 1);
    int[] c = column(code, 2);
    return switch (code.instructionSet().name()) {
      case "vrm" -> () -> vrm(ops, a, b, c, code.registerCount());
      case "vsm" -> () -> vsm(ops, a);
      case "mcvm" -> () -> mcvm(ops, a);
      case "mvm" -> () -> mvm(ops, a);
      default -> {
        int[] words = new int[code.address(code.size()) + 3];
        for (int index = 0; index < ops.length; index++) {
          System.arraycopy(
              new int[] {ops[index], a[index], b[index], c[index]},
              0,
              words,
              code.address(index),
              4);
        }
        yield () -> ucvm(words);
      }
    };
  }

  /** Variables' names become numbers, and so that no loop adds, jumps become absolute. */
  private static int[] column(Code code, int operand) {
    Map<String, Integer> names = new HashMap<>();
    int[] column = new int[code.size()];
    for (int index = 0; index < column.length; index++) {
      Instruction instruction = code.get(index);
      if (operand < instruction.operands().size()) {
        column[index] =
            instruction.op().kind(operand).isTarget()
                ? (int) code.targetAddress(index).orElseThrow()
                : instruction.operands().get(operand) instanceof Operand.Name(String name)
                    ? names.computeIfAbsent(name, unused -> names.size())
                    : instruction.number(operand);
      }
    }
    return column;
  }

  private static long vrm(int[] ops, int[] a, int[] b, int[] c, int window) {
    int[] r = new int[WORDS];
    int[] memory = new int[WORDS];
    int[] links = new int[WORDS];
    int w = 0;
    int fp = 0;
    int sp = 0;
    int depth = 0;
    int printed = 0;
    int pc = 0;
    while (true) {
      int at = pc++;
      switch (ops[at]) {
        case 1, 37 -> {} // nop, lim
        case 2 -> r[w + a[at]] = b[at];
        case 3 -> r[w + a[at]] = r[w + b[at]];
        case 4 -> r[w + a[at]] = r[w + b[at]] + r[w + c[at]];
        case 5 -> r[w + a[at]] = r[w + b[at]] - r[w + c[at]];
        case 6 -> r[w + a[at]] = r[w + b[at]] * r[w + c[at]];
        case 8 -> pc = a[at];
        case 9 -> pc = r[w + a[at]] == 0 ? b[at] : pc;
        case 10 -> pc = r[w + a[at]] >= 0 ? b[at] : pc;
        case 11 -> pc = r[w + a[at]] < 0 ? b[at] : pc;
        case 12, 39 -> printed = r[w + a[at]]; // pri, prw
        case 16 -> r[w + a[at]] = r[w + b[at]] == r[w + c[at]] ? 1 : 0;
        case 17 -> r[w + a[at]] = r[w + b[at]] != r[w + c[at]] ? 1 : 0;
        case 18 -> r[w + a[at]] = r[w + b[at]] < r[w + c[at]] ? 1 : 0;
        case 19 -> r[w + a[at]] = r[w + b[at]] <= r[w + c[at]] ? 1 : 0;
        case 20 -> pc = r[w + a[at]] != 0 ? b[at] : pc;
        case 21 -> pc = r[w + a[at]] == r[w + b[at]] ? c[at] : pc;
        case 22 -> pc = r[w + a[at]] != r[w + b[at]] ? c[at] : pc;
        case 23 -> pc = r[w + a[at]] < r[w + b[at]] ? c[at] : pc;
        case 24 -> pc = r[w + a[at]] <= r[w + b[at]] ? c[at] : pc;
        case 25 -> r[w + a[at]] = memory[r[w + b[at]]];
        case 26 -> memory[r[w + a[at]]] = r[w + b[at]];
        case 27 -> r[w + a[at]] = memory[b[at]];
        case 28 -> memory[a[at]] = r[w + b[at]];
        case 29 -> r[w + a[at]] = memory[fp + b[at]];
        case 30 -> memory[fp + a[at]] = r[w + b[at]];
        case 31 -> r[w + a[at]] = fp + b[at];
        case 32 -> Arrays.fill(memory, fp + a[at], fp + a[at] + b[at], 0);
        case 33 -> memory[sp++] = r[w + a[at]]; // arg
        case 34 -> { // call
          links[depth++] = at;
          links[depth++] = fp;
          fp = sp - b[at];
          w += window;
          pc = c[at];
        }
        case 35 -> sp += b[at]; // ent
        case 36 -> { // ret
          sp = fp;
          fp = links[--depth];
          pc = links[--depth];
          r[w - window + a[pc++]] = r[w + a[at]];
          w -= window;
        }
        default -> {
          return printed;
        }
      }
    }
  }

  private static long vsm(int[] ops, int[] a) {
    int[] s = new int[WORDS];
    int sp = 0;
    int printed = 0;
    int pc = 0;
    while (true) {
      int at = pc++;
      switch (ops[at]) {
        case 1 -> {}
        case 2 -> s[sp++] = a[at];
        case 3 -> s[sp++] = s[a[at]];
        case 4 -> s[a[at]] = s[--sp];
        case 5 -> sp--;
        case 6 -> s[--sp - 1] += s[sp];
        case 7 -> s[--sp - 1] -= s[sp];
        case 8 -> s[--sp - 1] *= s[sp];
        case 10 -> pc = a[at];
        case 11 -> pc = s[--sp] == 0 ? a[at] : pc;
        case 12 -> pc = s[--sp] >= 0 ? a[at] : pc;
        case 13 -> pc = s[--sp] < 0 ? a[at] : pc;
        case 14 -> printed = s[--sp];
        default -> {
          return printed;
        }
      }
    }
  }

  private static long mvm(int[] ops, int[] a) {
    long[] s = new long[WORDS];
    long[] variables = new long[WORDS];
    int sp = 0;
    int pc = 0;
    while (true) {
      int at = pc++;
      switch (ops[at]) {
        case 1 -> s[sp++] = a[at];
        case 2 -> s[sp++] = variables[a[at]];
        case 3 -> variables[a[at]] = s[--sp];
        case 4 -> s[--sp - 1] *= s[sp];
        case 5 -> s[--sp - 1] /= s[sp];
        case 6 -> s[--sp - 1] %= s[sp];
        case 7 -> s[--sp - 1] += s[sp];
        case 8 -> s[--sp - 1] = Math.abs(s[sp - 1] - s[sp]);
        case 9 -> s[--sp - 1] = s[sp - 1] < s[sp] ? 1 : 0;
        case 10 -> s[--sp - 1] = s[sp - 1] > s[sp] ? 1 : 0;
        case 15, 16 -> pc = a[at];
        case 17 -> pc = s[--sp] != 0 ? a[at] : pc;
        default -> {
          return variables[1];
        }
      }
    }
  }

  private static long mcvm(int[] ops, int[] a) {
    int[] s = new int[WORDS];
    int sp = 0;
    int fp = 0;
    int printed = 0;
    int pc = 0;
    while (true) {
      int at = pc++;
      switch (ops[at]) {
        case 0 -> s[sp++] = a[at];
        case 1 -> sp--;
        case 2 -> s[--sp - 1] += s[sp];
        case 3 -> s[--sp - 1] -= s[sp];
        case 4 -> s[--sp - 1] *= s[sp];
        case 5 -> s[--sp - 1] /= s[sp];
        case 6 -> s[--sp - 1] = s[sp - 1] == s[sp] ? 1 : 0;
        case 8 -> s[--sp - 1] = s[sp - 1] < s[sp] ? 1 : 0;
        case 14 -> s[sp++] = s[fp + a[at]];
        case 15 -> s[fp + a[at]] = s[sp - 1];
        case 16 -> { // Jsr
          if (a[at] < 0) {
            printed = s[sp - 1];
          } else {
            s[sp++] = pc;
            pc = a[at];
          }
        }
        case 17 -> { // Ent
          s[sp] = fp;
          fp = sp;
          sp += 1 + a[at];
        }
        case 18 -> { // Rts
          int result = s[sp - 1];
          sp = fp - a[at];
          pc = s[fp - 1];
          fp = s[fp];
          s[sp - 1] = result;
        }
        case 19 -> pc = s[--sp] == 0 ? a[at] : pc;
        case 20 -> pc = s[--sp] != 0 ? a[at] : pc;
        case 21 -> pc = a[at];
        default -> {
          return printed;
        }
      }
    }
  }

  /** Code in the book's layout, which starts at address 0. */
  private static long ucvm(int[] p) {
    int[] s = new int[WORDS];
    int sp = -1;
    int bp = 0;
    int printed = 0;
    int pc = 0;
    while (true) {
      switch (p[pc++]) {
        case 0 -> s[++sp] = p[pc++];
        case 1 -> s[--sp] += s[sp + 1];
        case 2 -> s[--sp] -= s[sp + 1];
        case 3 -> s[--sp] *= s[sp + 1];
        case 6 -> s[--sp] = s[sp] == s[sp + 1] ? 1 : 0;
        case 7 -> s[--sp] = s[sp] < s[sp + 1] ? 1 : 0;
        case 8 -> s[sp] = s[sp] == 0 ? 1 : 0;
        case 11 -> s[sp] = s[s[sp]];
        case 12 -> s[s[--sp]] = s[sp] = s[sp + 1];
        case 13 -> s[++sp] = bp;
        case 14 -> s[++sp] = sp - 1;
        case 15 -> { // INCSP
          for (int word = 1; word <= p[pc]; word++) {
            s[sp + word] = 0;
          }
          sp += p[pc++];
        }
        case 16 -> pc = p[pc];
        case 17 -> pc = s[sp--] == 0 ? p[pc] : pc + 1;
        case 18 -> pc = s[sp--] != 0 ? p[pc] : pc + 1;
        case 19 -> { // CALL
          int count = p[pc];
          for (int moved = 0; moved < count; moved++) {
            s[sp - moved + 2] = s[sp - moved];
          }
          sp += 2;
          s[sp - count - 1] = pc + 2;
          s[sp - count] = bp;
          bp = sp - count + 1;
          pc = p[pc + 1];
        }
        case 21 -> { // RET
          int result = s[sp];
          sp -= p[pc] + 2;
          pc = s[sp];
          bp = s[sp + 1];
          s[sp] = result;
        }
        case 22 -> printed = s[sp];
        case 24 -> {} // LDARGS
        default -> {
          return printed;
        }
      }
    }
  }
}
