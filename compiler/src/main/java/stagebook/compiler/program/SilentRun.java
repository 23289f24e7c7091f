package stagebook.compiler.program;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.run.Store;

/**
 * Lets a language run a cell again, unseen, to find the values that a notebook should keep.
 *
 * @param run runs another program just as the cell ran, but prints nothing
 * @param contradictsOutput whether that run would have printed other text than the user saw
 * @param warn tells the user that what is kept is not what the cell left
 */
public record SilentRun(
    Function<Program, Store> run, BooleanSupplier contradictsOutput, Consumer<Diagnostic> warn) {
  /** For a run that no user watches, such as a check's. */
  public static SilentRun unwatched(Function<Program, Store> run) {
    return new SilentRun(run, () -> false, warning -> {});
  }
}
