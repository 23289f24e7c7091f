package stagebook.vm.code;

import java.util.List;
import java.util.Optional;

/**
 * Symbolic code for one machine: what a code generator makes and an assembler takes.
 *
 * @param globals the variables that outlive every call, so that views can name them and a notebook
 *     can read them when the run ends
 * @param result where the program's value is when it halts, if it has one
 * @param entry the label or address in the start word, on a machine that has one
 */
public record Assembly(
    Machine machine,
    List<Instruction> instructions,
    List<Variable> globals,
    Optional<Place> result,
    Optional<Operand> entry) {

  public Assembly(Machine machine, List<Instruction> instructions) {
    this(machine, instructions, List.of(), Optional.empty(), Optional.empty());
  }

  public Assembly(
      Machine machine,
      List<Instruction> instructions,
      List<Variable> globals,
      Optional<Place> result) {
    this(machine, instructions, globals, result, Optional.empty());
  }

  public Assembly withInstructions(List<Instruction> changed) {
    return new Assembly(machine, List.copyOf(changed), globals, result, entry);
  }

  public Assembly withEntry(Optional<Operand> newEntry) {
    return new Assembly(machine, instructions, globals, result, newEntry);
  }
}
