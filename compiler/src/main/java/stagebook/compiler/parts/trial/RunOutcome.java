package stagebook.compiler.parts.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/**
 * All that can be seen of one run of a program.
 *
 * @param results its variables and its value, in words
 * @param stop the fault or limit that ended it, if one did
 */
public record RunOutcome(
    String printed, List<String> results, Optional<Diagnostic> stop, long steps) {
  private static final int MAX_OUTPUT = 100_000;

  /** Prepares and runs a program. A failure to compile counts as a way to stop. */
  public static RunOutcome of(Program program, Supplier<Executable> engine, long maxSteps) {
    StringBuilder printed = new StringBuilder();
    Run run =
        new Run(
            List.of(),
            new Limits(maxSteps, MAX_OUTPUT, Limits.UNLIMITED, ""),
            printed::append,
            Observer.NONE);
    try {
      Ending ending = program.finish(engine.get().execute(run));
      List<String> results = new ArrayList<>();
      ending
          .memory()
          .ifPresent(
              memory ->
                  memory
                      .entries()
                      .forEach(entry -> results.add(entry.name() + " = " + entry.value())));
      if (!ending.value().isEmpty()) {
        results.add("the value " + ending.value());
      }
      return new RunOutcome(printed.toString(), results, Optional.empty(), run.steps());
    } catch (Rejected rejected) {
      if (rejected.diagnostic().kind() == Diagnostic.Kind.INTERRUPT) {
        throw rejected;
      }
      return new RunOutcome(
          printed.toString(), List.of(), Optional.of(rejected.diagnostic()), run.steps());
    }
  }

  public boolean stopped(Diagnostic.Kind kind) {
    return stop.isPresent() && stop.get().kind() == kind;
  }

  /**
   * Whether two runs print the same, and leave the same or fail alike. Of a division by zero and an
   * unbound variable, either may come first.
   */
  boolean agreesWith(RunOutcome other) {
    return printed.equals(other.printed)
        && results.equals(other.results)
        && stop.map(Diagnostic::kind).equals(other.stop.map(Diagnostic::kind));
  }

  String describe() {
    String ending =
        stop.map(
                why ->
                    stopped(Diagnostic.Kind.LIMIT) ? "does not finish" : "fails: " + why.message())
            .orElse(
                results.isEmpty()
                    ? (printed.isEmpty() ? "ends with no result" : "ends")
                    : "ends with " + String.join(", ", results));
    return CounterExample.printing(printed) + ending;
  }
}
