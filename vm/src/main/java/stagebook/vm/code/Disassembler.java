package stagebook.vm.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.vm.base.Source;

/** The way back from numbers to something that people and passes can work on. */
public final class Disassembler {
  private Disassembler() {}

  /**
   * Gives loaded code a source, its own plain listing, so that views and run-time errors have lines
   * to point at.
   */
  public static Assembly withListingAsSource(String name, Assembly loaded) {
    List<String> lines =
        loaded.instructions().stream().map(loaded.instructionSet().notation()::spell).toList();
    Source source = Source.of(name, String.join("\n", lines));
    List<Instruction> placed = new ArrayList<>();
    for (Instruction instruction : loaded.instructions()) {
      placed.add(instruction.withOrigin(Origin.of(source.line(placed.size() + 1), "")));
    }
    return loaded.withInstructions(placed);
  }

  /** Replaces numeric targets by labels, so that instructions can be added and removed. */
  public static Assembly withLabels(Assembly assembly) {
    Code code = Assembler.assemble(assembly);
    List<Instruction> instructions = new ArrayList<>(assembly.instructions());
    Set<String> taken = new HashSet<>();
    instructions.forEach(instruction -> taken.addAll(instruction.labels()));
    for (int index = 0; index < code.size(); index++) {
      int target = code.target(index);
      if (target >= 0 && instructions.get(index).target().isEmpty()) {
        String label = labelAt(target, instructions, taken);
        instructions.set(index, instructions.get(index).withTarget(Operand.of(label)));
      }
    }
    // A start at the very beginning cannot move, and may itself decide the layout.
    Optional<Operand> entry =
        assembly
            .entry()
            .map(
                start -> {
                  int index =
                      start instanceof Operand.Num ? code.indexAt(code.addressOf(start)) : -1;
                  return index > 0 ? Operand.of(labelAt(index, instructions, taken)) : start;
                });
    return assembly.withInstructions(instructions).withEntry(entry);
  }

  private static String labelAt(int index, List<Instruction> instructions, Set<String> taken) {
    if (instructions.get(index).labels().isEmpty()) {
      String label = "_at" + index;
      while (!taken.add(label)) {
        label = "_" + label;
      }
      instructions.set(index, instructions.get(index).withLabels(List.of(label)));
    }
    return instructions.get(index).labels().getFirst();
  }
}
