package stagebook.compiler.regex.read.action;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.regex.Effect;

/**
 * One way through an action's branches, as far as it has been followed.
 *
 * @param token what it returns; empty if nothing
 * @param alarmed whether it passes code that speaks of an error, and so is not the usual way
 */
record Way(Progress progress, String token, List<Effect> effects, boolean alarmed) {
  static final Way START = new Way(Progress.GOING, "", List.of(), false);

  enum Progress {
    GOING,
    /** It has met {@code break} or {@code continue}, and goes on after the loop or switch. */
    BROKEN,
    LEFT,
    /** It has ended the whole program, or thrown an exception. */
    DEAD
  }

  Way then(Effect effect) {
    return new Way(
        progress, token, Stream.concat(effects.stream(), Stream.of(effect)).toList(), alarmed);
  }

  Way doing(List<Effect> others) {
    return new Way(progress, token, others, alarmed);
  }

  /** To return 0 is to say that the input is at its end. */
  boolean returnsEnd() {
    return token.equals("0") || token.equals("YY_NULL");
  }

  boolean givesToken() {
    return !token.isEmpty() && !returnsEnd();
  }

  Way returning(String name) {
    return new Way(Progress.LEFT, name, effects, alarmed);
  }

  Way with(Progress next) {
    return new Way(next, token, effects, alarmed);
  }

  Way withAlarm() {
    return new Way(progress, token, effects, true);
  }
}
