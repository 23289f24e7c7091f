package stagebook.vm.code;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Rejected;

/**
 * Symbolic code for one machine: what a code generator makes and an assembler takes.
 *
 * @param globals the variables that outlive every call, so that views can name them and a notebook
 *     can read them when the run ends
 * @param result where the program's value is when it halts, if it has one
 * @param entry the label or address in the start word, on a machine that has one
 * @param preloaded on a machine with a heap, the objects and the first globals that a run starts
 *     with. No file can hold them
 * @param mayOutgrowCourse whether it comes from a back end that its course lacks, so that its
 *     object file need not keep to the course's sizes
 */
public record Assembly(
    InstructionSet instructionSet,
    List<Instruction> instructions,
    List<Variable> globals,
    Optional<Place> result,
    Optional<Operand> entry,
    HeapImage preloaded,
    boolean mayOutgrowCourse) {

  public Assembly(
      InstructionSet instructionSet,
      List<Instruction> instructions,
      List<Variable> globals,
      Optional<Place> result,
      Optional<Operand> entry) {
    this(instructionSet, instructions, globals, result, entry, HeapImage.EMPTY, false);
  }

  public Assembly(InstructionSet instructionSet, List<Instruction> instructions) {
    this(instructionSet, instructions, List.of(), Optional.empty(), Optional.empty());
  }

  public Assembly(
      InstructionSet instructionSet,
      List<Instruction> instructions,
      List<Variable> globals,
      Optional<Place> result) {
    this(instructionSet, instructions, globals, result, Optional.empty());
  }

  public Assembly withInstructions(List<Instruction> changed) {
    return new Assembly(
        instructionSet, List.copyOf(changed), globals, result, entry, preloaded, mayOutgrowCourse);
  }

  public Assembly withEntry(Optional<Operand> newEntry) {
    return new Assembly(
        instructionSet, instructions, globals, result, newEntry, preloaded, mayOutgrowCourse);
  }

  /** Refuses to let code that starts with objects on its heap be written to a file. */
  public void checkWritable() {
    if (preloaded.roots().length > 0) {
      throw Rejected.usage(
          "this program uses values from earlier cells that are too large to be written as code",
          "give --fresh to compute them anew from their declarations");
    }
  }

  public Assembly withPreloaded(HeapImage image) {
    return new Assembly(
        instructionSet, instructions, globals, result, entry, image, mayOutgrowCourse);
  }

  public Assembly outgrowingCourse() {
    return new Assembly(instructionSet, instructions, globals, result, entry, preloaded, true);
  }
}
