package stagebook.compiler.back.vrm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import stagebook.compiler.back.StackMap;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Scope;
import stagebook.vm.machines.vrm.VrmOp;

/** One procedure's instructions as they are emitted, with their labels and their stack map. */
final class ProcedureCode {
  private final String function;
  private final String labelPrefix;
  private final List<Instruction> out = new ArrayList<>();
  private final List<String> waitingLabels = new ArrayList<>();

  /** {@code alone} says that the program has no other procedure, so labels need no prefix. */
  ProcedureCode(String function, boolean alone) {
    this.function = function;
    this.labelPrefix = alone ? "" : labelOf(function) + ".";
    if (!function.isEmpty()) {
      waitingLabels.add(labelOf(function));
    }
  }

  /**
   * A function's label. One that no program could name, such as {@code <cell>}, becomes {@code
   * .cell}.
   */
  static String labelOf(String function) {
    return function.replace("<", ".").replace(">", "");
  }

  Operand label(int block) {
    return Operand.of(labelPrefix + BasicBlock.name(block));
  }

  void startBlock(int block) {
    waitingLabels.add(label(block).toString());
  }

  /** The position that the next instruction will have. */
  int here() {
    return out.size();
  }

  void add(Instruction instruction) {
    out.add(waitingLabels.isEmpty() ? instruction : instruction.withLabels(waitingLabels));
    waitingLabels.clear();
  }

  /**
   * Adds the stack map after the last instruction, where control never comes. The safe points at
   * which its ranges start get the labels S1, S2 and so on.
   */
  void addMap(List<StackMap.Range> ranges, boolean carried) {
    Map<Integer, String> starts = new HashMap<>();
    for (StackMap.Range range : ranges) {
      int first = range.first();
      if (!starts.containsKey(first)) {
        starts.put(first, labelPrefix + "S" + (starts.size() + 1));
        out.set(first, out.get(first).withMoreLabels(List.of(starts.get(first))));
      }
      String comment = Words.shorten("stack map: " + String.join(", ", range.names()), 100);
      Origin origin = new Origin(Span.NONE, comment, Scope.of(function), carried);
      Operand count = Operand.of(range.last() - first + 1);
      Operand start = Operand.of(Objects.requireNonNull(starts.get(first)));
      add(
          switch (range.place()) {
            case Place.InFrame(int offset) ->
                Instruction.of(origin, VrmOp.ROOTF, Operand.of(offset), count, start);
            case Place.Register(String name) ->
                Instruction.of(
                    origin,
                    VrmOp.ROOTR,
                    Operand.of(Integer.parseInt(name.substring(1))),
                    count,
                    start);
            default -> throw new IllegalArgumentException("no root lies in " + range.place());
          });
    }
  }

  /** The code, without the labels that nothing names. */
  List<Instruction> finish() {
    Set<String> used = new HashSet<>(Set.of(labelOf(function)));
    out.forEach(instruction -> instruction.target().ifPresent(used::add));
    return out.stream()
        .map(
            instruction ->
                instruction.labels().isEmpty()
                    ? instruction
                    : instruction.withLabels(
                        instruction.labels().stream().filter(used::contains).toList()))
        .toList();
  }
}
