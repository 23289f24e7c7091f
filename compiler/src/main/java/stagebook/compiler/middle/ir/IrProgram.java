package stagebook.compiler.middle.ir;

import java.util.List;
import java.util.Optional;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Variable;

/**
 * A whole program in the IR.
 *
 * @param procedures the code outside all functions, whose frame starts with the globals; then the
 *     functions
 * @param globals the variables in memory, for views and notebooks
 * @param bounds what its language allows a run, if that differs from the machine's usual limits
 * @param preloaded the objects and the first globals that a run starts with
 * @param onlyStarts whether the top level only starts functions, and is not the programmer's
 */
public record IrProgram(
    List<Procedure> procedures,
    List<Variable> globals,
    Optional<Bounds> bounds,
    HeapImage preloaded,
    boolean onlyStarts) {
  /** A program without a heap, whose own code is all in functions if it has any. */
  public IrProgram(List<Procedure> procedures, List<Variable> globals, Optional<Bounds> bounds) {
    this(procedures, globals, bounds, HeapImage.EMPTY, procedures.size() > 1);
  }

  /** How many calls may be active, and how many words the store has. */
  public record Bounds(int calls, int words) {}

  /** A program with no functions and nothing in memory. */
  public static IrProgram of(Procedure only) {
    return new IrProgram(List.of(only), List.of(), Optional.empty());
  }

  public IrProgram withProcedures(List<Procedure> changed) {
    return new IrProgram(List.copyOf(changed), globals, bounds, preloaded, onlyStarts);
  }

  /** The procedures that the programmer wrote. */
  public List<Procedure> written() {
    return onlyStarts ? procedures.subList(1, procedures.size()) : procedures;
  }
}
