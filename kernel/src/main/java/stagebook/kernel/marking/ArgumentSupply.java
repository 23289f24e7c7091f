package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.base.Diagnostic;

/** How many values to give a program that reads them one by one, as Slang's {@code ?} does. */
final class ArgumentSupply {
  /** The most values in one run. */
  private static final int MOST = 256;

  private ArgumentSupply() {}

  static boolean ranOut(RunOutcome run) {
    return run.stop().filter(why -> why.cause() == Diagnostic.Cause.NO_ARGUMENT_LEFT).isPresent();
  }

  /** How many a run reads when each is 1. */
  static int usual(Function<List<Integer>, RunOutcome> run) {
    int count = 0;
    while (count < Inputs.MOST_PARAMETERS && ranOut(run.apply(Collections.nCopies(count, 1)))) {
      count++;
    }
    return count;
  }

  /** These values, and as many more as a run then asks for, if that is not too many. */
  static Optional<List<Integer>> enough(
      List<Integer> values, Samples samples, Function<List<Integer>, RunOutcome> run) {
    Random random = new Random(values.hashCode());
    List<Integer> plenty = new ArrayList<>(values);
    while (plenty.size() < MOST) {
      plenty.add(samples.further(random));
    }
    // A run that has enough ignores the rest, so the least count can be found by halving.
    int low = values.size();
    int high = ranOut(run.apply(values)) ? MOST + 1 : low;
    while (low < high) {
      int middle = (low + high) / 2;
      if (ranOut(run.apply(plenty.subList(0, middle)))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > MOST ? Optional.empty() : Optional.of(plenty.subList(0, low));
  }
}
