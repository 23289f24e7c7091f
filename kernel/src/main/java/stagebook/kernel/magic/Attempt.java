package stagebook.kernel.magic;

import java.util.Optional;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

/** How a view's run ended: with what it left behind, or with a fault or at a limit. */
public record Attempt(long steps, Optional<Store> store, Optional<Diagnostic> stop) {
  public static Attempt of(Executable executable, Run run) {
    try {
      Store store = executable.execute(run);
      return new Attempt(run.steps(), Optional.of(store), Optional.empty());
    } catch (Rejected rejected) {
      Diagnostic.Kind kind = rejected.diagnostic().kind();
      if (kind != Diagnostic.Kind.RUN && kind != Diagnostic.Kind.LIMIT) {
        throw rejected;
      }
      return new Attempt(run.steps(), Optional.empty(), Optional.of(rejected.diagnostic()));
    }
  }

  public boolean hitLimit() {
    return stop.isPresent() && stop.get().kind() == Diagnostic.Kind.LIMIT;
  }

  /** Shows a view of the run. A limit is a note under it, and a fault an error after it. */
  public void show(Shape view, Call call) {
    call.show(
        hitLimit()
            ? Group.of(
                view,
                new Note(
                    Note.Tone.WARNING,
                    "The run "
                        + (stop.orElseThrow().cause() == Diagnostic.Cause.BUDGET_SPENT
                            ? ""
                            : "stopped: ")
                        + stop.orElseThrow().message()
                        + ": "
                        + stop.orElseThrow().hint()
                        + "."))
            : view);
    if (stop.isPresent() && !hitLimit()) {
      throw new Rejected(stop.get());
    }
  }
}
