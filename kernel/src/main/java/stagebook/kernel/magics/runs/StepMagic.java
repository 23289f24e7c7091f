package stagebook.kernel.magics.runs;

import java.util.Optional;
import stagebook.compiler.program.Program;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magics.moments.Moment;
import stagebook.kernel.magics.moments.Moments;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;

/** {@code %step}. */
public final class StepMagic implements Magic {
  private static final int USUAL_STEPS = 10_000;
  private static final int MOST_STEPS = 100_000;

  /** How many steps before a chosen moment are recorded, and before the end of the run. */
  private static final int LEAD = 200;

  private static final int LAST_STEPS = 500;
  private static final Option STEPS =
      Option.valued(
          "steps",
          "N",
          "how many steps to record; "
              + Words.number(USUAL_STEPS)
              + " unless given, or "
              + Words.number(LAST_STEPS)
              + " with --last");

  @Override
  public Manual manual() {
    return Manual.ofView(
        "step",
        Manual.Topic.RUNS,
        "a run to step through, forwards and backwards",
        "It shows source, code, state and output together, and needs no kernel once it is there. "
            + "With the panel in focus, the arrow keys step, O goes over a line, U goes out of a call and P plays. "
            + "A click on a line goes to its next execution. --on interp steps the interpreter, node by node. "
            + "If you choose a moment it opens there, and Back still reaches some steps before it.",
        Moments.options(Moments.FROM, STEPS),
        "%step --on vsm set x := 6; print (x * 7)");
  }

  @Override
  public void apply(Call call) {
    Executable executable = call.executable();
    Optional<Moment> moment = new Moments(call, executable).chosen();
    boolean last = moment.filter(Moment::isLast).isPresent();
    int steps = (int) call.given().number(STEPS, last ? LAST_STEPS : USUAL_STEPS, 1, MOST_STEPS);
    long opening =
        moment.isPresent()
            ? moment.get().step()
            : call.given().number(Moments.FROM, 1, 1, Long.MAX_VALUE) - 1;
    long lead = moment.isEmpty() ? 0 : Math.min(opening, last ? steps : Math.min(LEAD, steps / 2));
    Recorder recorder;
    Attempt attempt;
    // A recording of states that change very much ends early, and must then start later.
    do {
      recorder = new Recorder(opening - lead + 1, steps);
      attempt = Attempt.of(executable, call.viewRun(recorder::printed, recorder));
      lead /= 2;
    } while (lead > 0 && !recorder.reaches(opening) && attempt.steps() >= opening);
    if (moment.isEmpty()) {
      TraceMagic.checkStart(opening + 1, attempt);
    }
    call.show(
        recorder.finish(
            TraceMagic.title("Run", call, attempt)
                + moment.map(at -> ", opened " + at.name()).orElse(""),
            call.program(),
            executable.code(),
            attempt.steps(),
            ending(attempt, call.program()),
            opening),
        attempt);
  }

  private static String ending(Attempt attempt, Program program) {
    if (attempt.stop().isPresent()) {
      return "The run goes no further: " + attempt.stop().get().message() + ".";
    }
    String value = program.finish(attempt.store().orElseThrow()).value();
    return value.isEmpty()
        ? "The run has ended."
        : "The run has ended with " + Words.shorten(value.replace('\n', ' '), 200) + ".";
  }
}
