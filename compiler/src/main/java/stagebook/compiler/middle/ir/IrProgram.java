package stagebook.compiler.middle.ir;

import java.util.List;
import java.util.Optional;
import stagebook.vm.code.Variable;

/**
 * A whole program in the IR.
 *
 * @param procedures the code outside all functions, whose frame starts with the globals; then the
 *     functions
 * @param globals the variables in memory, for views and notebooks
 * @param bounds what its language allows a run, if that differs from the machine's usual limits
 */
public record IrProgram(
    List<Procedure> procedures, List<Variable> globals, Optional<Bounds> bounds) {
  /** How many calls may be active, and how many words the store has. */
  public record Bounds(int calls, int words) {}

  /** A program with no functions and nothing in memory. */
  public static IrProgram of(Procedure only) {
    return new IrProgram(List.of(only), List.of(), Optional.empty());
  }

  /**
   * The procedures that the programmer wrote. Where there are functions, the top level only starts
   * them.
   */
  public List<Procedure> written() {
    return procedures.size() == 1 ? procedures : procedures.subList(1, procedures.size());
  }
}
