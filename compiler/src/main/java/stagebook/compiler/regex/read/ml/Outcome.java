package stagebook.compiler.regex.read.ml;

import java.util.List;
import java.util.Optional;

/**
 * What an action comes to.
 *
 * @param calls the entry points that it calls, in order
 * @param doubt why the calls may be others
 */
record Outcome(Result result, List<String> calls, Optional<Uncertainty> doubt, Effects effects) {
  static Outcome of(Value value, Effects effects) {
    return new Outcome(Result.of(value), effects.entries(), effects.doubt(), effects);
  }

  Outcome with(Result newResult, List<String> newCalls) {
    return new Outcome(newResult, newCalls, doubt, effects);
  }
}
