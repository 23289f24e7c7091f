package stagebook.kernel.magics.runs;

import stagebook.compiler.program.Program;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;

/** {@code %step}. */
public final class StepMagic implements Magic {
  private static final int USUAL_STEPS = 10_000;
  private static final int MOST_STEPS = 100_000;
  private static final Option STEPS =
      Option.valued(
          "steps", "N", "how many steps to record; " + Words.number(USUAL_STEPS) + " unless given");

  @Override
  public Manual manual() {
    return Manual.ofView(
        "step",
        Manual.Topic.RUNS,
        "a run to step through, forwards and backwards",
        "It shows source, code, state and output together, and needs no kernel once it is there. "
            + "With the panel in focus, the arrow keys step, O goes over a line, U goes out of a call and P plays. "
            + "A click on a line goes to its next execution. --on interp steps the interpreter, node by node.",
        Options.join(Options.RUNNING, TraceMagic.FROM, STEPS),
        "%step --on vsm set x := 6; print (x * 7)");
  }

  @Override
  public void apply(Call call) {
    Executable executable = call.executable();
    long from = call.given().number(TraceMagic.FROM, 1, 1, Long.MAX_VALUE);
    Recorder recorder =
        new Recorder(from, (int) call.given().number(STEPS, USUAL_STEPS, 1, MOST_STEPS));
    Attempt attempt = Attempt.of(executable, call.viewRun(recorder::printed, recorder));
    TraceMagic.checkStart(from, attempt);
    String title = TraceMagic.title("Run", call, attempt);
    call.show(
        recorder.finish(
            title,
            call.program(),
            executable.code(),
            attempt.steps(),
            ending(attempt, call.program())),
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
