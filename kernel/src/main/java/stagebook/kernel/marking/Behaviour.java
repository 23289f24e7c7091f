package stagebook.kernel.marking;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.Memory;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;
import stagebook.vm.run.Store;

/**
 * What one run did.
 *
 * @param value its result, or empty
 * @param closing what it prints last when it is run from a file, such as Minila's environment
 * @param memory what a notebook would remember after it
 * @param stop the fault or the limit that ended it early
 */
public record Behaviour(
    String output,
    String value,
    String closing,
    Memory memory,
    Optional<Store> store,
    Optional<Diagnostic> stop,
    long steps) {

  /** The printed words. Languages differ in the blanks that they print, so those do not count. */
  public List<String> printed() {
    return Words.split(output);
  }

  /** A variable's last value, if it has one. */
  public Optional<String> variable(String name) {
    return store
        .flatMap(left -> left.variable(name))
        .map(found -> found.number().toString())
        .or(
            () ->
                memory.entries().stream()
                    .filter(entry -> entry.name().equals(name) && entry.isVariable())
                    .map(Memory.Entry::value)
                    .findFirst());
  }

  /** Whether it ran out of steps, time, output or stack: the ways in which a run fails to end. */
  public boolean endless() {
    return stop.filter(
            why ->
                why.kind() == Diagnostic.Kind.LIMIT
                    || why.cause() == Diagnostic.Cause.STACK_OVERFLOW)
        .isPresent();
  }

  /** This behaviour, if the run came to its end. Otherwise the check fails. */
  public Behaviour finished(String title) {
    if (stop.isPresent()) {
      throw Failure.because(
          title + (endless() ? " does not finish" : " fails when it runs"), stop.get());
    }
    return this;
  }
}
