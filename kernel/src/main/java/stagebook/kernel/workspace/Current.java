package stagebook.kernel.workspace;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Diagnostic;

/**
 * The program of the last cell of source or assembly. It holds the values that it started with.
 *
 * @param fault why it did not compile; its earlier stages can be shown all the same
 * @param arguments those of its last run
 */
public record Current(Program program, Optional<Diagnostic> fault, List<Integer> arguments) {
  public static final Slot<Current> SLOT =
      new Slot<>(
          Current.class, "program", "write one after the magic, or run a cell that holds one");

  /** A program in which no fault is known, and which has not run. */
  public static Current of(Program program) {
    return new Current(program, Optional.empty(), List.of());
  }

  public Current withArguments(List<Integer> given) {
    return new Current(program, fault, given);
  }
}
