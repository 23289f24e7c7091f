package stagebook.compiler.back.peephole;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;

/**
 * Counts the jumps to each label. Labels that come to stand on one instruction are merged, so that
 * a thousand nested 'if's that end together cost no more than a thousand that do not.
 */
final class LabelTable {
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> mergedInto = new HashMap<>();
  private final Map<String, Integer> references = new HashMap<>();
  private int made;

  LabelTable(Assembly assembly, List<String> entries) {
    // The start address, the entries, the code of preloaded objects and each call count once more,
    // so that a function never loses its label.
    entries.forEach(label -> references.put(label, 1));
    assembly.entry().ifPresent(entry -> references.put(entry.toString(), 1));
    assembly.preloaded().labels().forEach(label -> references.put(label, 1));
    for (Instruction instruction : assembly.instructions()) {
      names.addAll(instruction.labels());
      Opcode.Flow flow = instruction.op().description().flow();
      count(instruction, flow == Opcode.Flow.CALL || flow == Opcode.Flow.TAIL_CALL ? 2 : 1);
    }
  }

  void count(Instruction instruction, int change) {
    instruction.target().ifPresent(label -> references.merge(current(label), change, Integer::sum));
  }

  int references(String label) {
    return references.getOrDefault(label, 0);
  }

  /** The instruction with only the first of its labels, which now stands for the others too. */
  Instruction withOneLabel(Instruction instruction) {
    List<String> labels = instruction.labels();
    if (labels.size() < 2) {
      return instruction;
    }
    for (String other : labels.subList(1, labels.size())) {
      mergedInto.put(other, labels.getFirst());
      references.merge(labels.getFirst(), references(other), Integer::sum);
    }
    return instruction.withLabels(labels.subList(0, 1));
  }

  /** The instruction, with the label that its target has by now. */
  Instruction retargeted(Instruction instruction) {
    return instruction
        .target()
        .filter(mergedInto::containsKey)
        .map(label -> instruction.withTarget(Operand.of(current(label))))
        .orElse(instruction);
  }

  /** What a label is called after all merges so far. Long chains are shortened on the way. */
  String current(String label) {
    String name = label;
    for (String next = mergedInto.get(name); next != null; next = mergedInto.get(name)) {
      String beyond = mergedInto.getOrDefault(next, next);
      mergedInto.put(name, beyond);
      name = beyond;
    }
    return name;
  }

  String newLabel() {
    String label;
    do {
      label = "_new" + ++made;
    } while (names.contains(label));
    return label;
  }
}
