package stagebook.vm.machines.mcvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.TrappingExecution;
import stagebook.vm.run.Value;

/** Code as the run loop reads it. Java switches fastest on plain numbers. */
final class McvmCode {
  static final int LIT = 0;
  static final int DRP = 1;
  static final int ADD = 2;
  static final int SUB = 3;
  static final int MUL = 4;
  static final int DIV = 5;
  static final int EQL = 6;
  static final int NEQ = 7;
  static final int LT = 8;
  static final int LEQ = 9;
  static final int GT = 10;
  static final int GEQ = 11;
  static final int LOD = 12;
  static final int STR = 13;
  static final int LFP = 14;
  static final int SFP = 15;
  static final int JSR = 16;
  static final int ENT = 17;
  static final int RTS = 18;
  static final int BEQ = 19;
  static final int BNE = 20;
  static final int BRA = 21;
  static final int HLT = 22;

  /** What the loop sees for {@code Jsr -1}. */
  private static final int PRINT = -1;

  final int[] ops;

  /** Each instruction's operand, but a global as its slot, and a target as its address. */
  final int[] operands;

  /** The slot of each global. Only those that are named get one, however high their numbers. */
  final SortedMap<Integer, Integer> slots = new TreeMap<>();

  private final List<Variable> named;

  McvmCode(Code code) {
    named = code.assembly().globals();
    ops = new int[code.size()];
    operands = code.column(0);
    for (Variable global : named) {
      slots.putIfAbsent(((Place.Word) global.place()).address(), slots.size());
    }
    for (int at = 0; at < ops.length; at++) {
      Opcode.Description op = code.get(at).op().description();
      boolean prints = op.code() == JSR && operands[at] == McvmOp.PRINT;
      ops[at] = prints ? PRINT : op.code();
      if (code.targetAddress(at).isPresent()) {
        operands[at] = TrappingExecution.destination(code, at);
      } else if (op.code() == LOD || op.code() == STR) {
        int free = slots.size();
        operands[at] = slots.computeIfAbsent(operands[at], number -> free);
      }
    }
  }

  /** The most locals that an {@code Ent} clears. */
  static int widestFrame(Code code) {
    return code.instructions().stream()
        .filter(entry -> entry.op().equals(McvmOp.ENT))
        .mapToInt(entry -> entry.number(0))
        .max()
        .orElse(0);
  }

  /** The globals as views draw them, given the value in each slot. */
  Snapshot.Area globalsArea(int[] values) {
    List<Snapshot.Word> words = new ArrayList<>();
    for (Map.Entry<Integer, Integer> global : slots.entrySet()) {
      if (words.size() == Snapshot.MAX_WORDS) {
        break;
      }
      int slot = global.getValue();
      String name = slot < named.size() ? named.get(slot).name() : "";
      words.add(
          new Snapshot.Word("g" + global.getKey(), name, Role.GLOBAL, Value.of(values[slot])));
    }
    return new Snapshot.Area(
        Snapshot.Kind.VARIABLES, "globals", words, slots.size() - words.size());
  }
}
