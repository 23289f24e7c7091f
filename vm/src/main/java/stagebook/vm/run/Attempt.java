package stagebook.vm.run;

import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;

/** How a run ended: with what it left behind, or with a fault or at a limit. */
public record Attempt(long steps, Optional<Store> store, Optional<Diagnostic> stop) {
  public static Attempt of(Executable executable, Run run) {
    try {
      Store store = executable.execute(run);
      return new Attempt(run.steps(), Optional.of(store), Optional.empty());
    } catch (Rejected rejected) {
      if (!endsRun(rejected.diagnostic())) {
        throw rejected;
      }
      return new Attempt(run.steps(), Optional.empty(), Optional.of(rejected.diagnostic()));
    }
  }

  public boolean hitLimit() {
    return stop.isPresent() && stop.get().kind() == Diagnostic.Kind.LIMIT;
  }

  /** Whether a diagnostic is the doing of the running program: a fault, or a limit that it met. */
  public static boolean endsRun(Diagnostic why) {
    return why.kind() == Diagnostic.Kind.RUN || why.kind() == Diagnostic.Kind.LIMIT;
  }
}
