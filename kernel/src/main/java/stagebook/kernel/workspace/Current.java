package stagebook.kernel.workspace;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.run.HeapOptions;

/**
 * The program of the last cell of source or assembly. It holds the values that it started with.
 *
 * @param fault why it did not compile; its earlier stages can be shown all the same
 * @param arguments those of its last run
 * @param heap that of its last run, if options chose it
 */
public record Current(
    Program program,
    Optional<Diagnostic> fault,
    List<Integer> arguments,
    Optional<HeapOptions> heap) {
  public static final Slot<Current> SLOT =
      new Slot<>(
          Current.class, "program", "write one after the magic, or run a cell that holds one");

  public Current(Program program, Optional<Diagnostic> fault, List<Integer> arguments) {
    this(program, fault, arguments, Optional.empty());
  }

  /** A program in which no fault is known, and which has not run. */
  public static Current of(Program program) {
    return new Current(program, Optional.empty(), List.of());
  }

  public Current withArguments(List<Integer> given) {
    return new Current(program, fault, given, heap);
  }

  /** This program, with the heap that options chose. If none did, it keeps the one that it has. */
  public Current withHeap(Optional<HeapOptions> chosen) {
    return new Current(program, fault, arguments, chosen.or(() -> heap));
  }
}
