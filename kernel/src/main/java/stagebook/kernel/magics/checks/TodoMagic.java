package stagebook.kernel.magics.checks;

import java.util.List;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.marking.Failure;
import stagebook.vm.base.Rejected;

/** {@code %todo}. The cell runner looks for it on every line, before any magic acts. */
public final class TodoMagic implements Magic {
  public static Rejected unanswered() {
    return Failure.of("not answered yet", "write your answer in place of %todo, and run its cell");
  }

  @Override
  public Manual manual() {
    return new Manual(
        "todo",
        Manual.Topic.EXERCISES,
        Manual.Takes.WORDS,
        "",
        "stand where an answer is still to be written",
        "Its cell fails with \"not answered yet\", and so do the checks on it. It counts on any line of any cell.",
        List.of(),
        "%name product\n%todo");
  }
}
