package stagebook.kernel.magics.frames;

import java.util.List;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Frames;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;

/** {@code %frames}. One run finds the moment, and a second one takes the picture. */
public final class FramesMagic implements Magic {
  private static final Option STEP = Option.valued("step", "N", "after this step; 0 is the start");
  private static final Option LINE = Option.valued("line", "N", "when this line is about to run");
  private static final Option VISIT =
      Option.valued(
          "visit", "N", "with --line, which time the run comes to it; the first unless given");

  @Override
  public Manual manual() {
    return Manual.ofView(
        "frames",
        Manual.Topic.RUNS,
        "the stack at one moment, with a box for each active call",
        "Each word is named, and each pointer is followed to its variable. Unless you choose a step or a line, the moment is when the most calls are active; if the program calls nothing, it is the program's end. Lines count from the top of the cell, magics included.",
        Options.join(Options.RUNNING, STEP, LINE, VISIT),
        "%%microc\n%frames\nfac(n) { if (n == 0) return 1; return n * fac(n - 1); }\nmain() { print(fac(2)); }");
  }

  @Override
  public void apply(Call call) {
    ParsedArguments given = call.given();
    if (given.has(STEP) && given.has(LINE)) {
      throw Rejected.usage("--step and --line each choose the moment", "give only one of them");
    }
    if (given.has(VISIT) && !given.has(LINE)) {
      throw Rejected.usage("--visit counts the visits to a line", "add --line N");
    }
    long step = given.number(STEP, 0, 0, Long.MAX_VALUE);
    int line = (int) given.number(LINE, 0, 1, Integer.MAX_VALUE);
    long visit = given.number(VISIT, 1, 1, Long.MAX_VALUE);
    Executable executable = call.executable();
    MomentFinder finder = new MomentFinder(call.program().source(), line, visit);
    Attempt attempt = Attempt.of(executable, call.viewRun(text -> {}, finder));
    if (finder.deepest() == 0 && attempt.stop().isEmpty()) {
      throw noFrames(call.program());
    }
    if (step > attempt.steps()) {
      throw missed(
          attempt,
          "the run has only " + Words.count(attempt.steps(), "step"),
          "give --step a smaller number");
    }
    SnapshotPicker picker;
    String moment;
    if (given.has(LINE)) {
      picker =
          SnapshotPicker.at(
              finder.beforeVisit().orElseThrow(() -> missedLine(attempt, line, finder.visits())));
      moment = "before line " + line + (visit == 1 ? "" : " (visit " + Words.number(visit) + ")");
    } else {
      picker = given.has(STEP) ? SnapshotPicker.at(step) : finder.atDeepest();
      moment = given.has(STEP) ? "" : finder.deepest() > 1 ? "at its deepest" : "at its end";
    }
    Attempt.of(executable, call.viewRun(text -> {}, picker));
    String title =
        ("The stack on "
                    + call.engine()
                    + (given.has(Options.OPTIMISE) ? " with -O " : " ")
                    + moment)
                .strip()
            + ", after step "
            + Words.number(picker.step())
            + " of "
            + Words.number(attempt.steps());
    call.show(new Frames(title, picker.picture()), attempt);
  }

  private static Rejected noFrames(Program program) {
    List<String> stages = program.stages().keySet().stream().map(stage -> "%" + stage).toList();
    return Rejected.usage(
        "this " + program.title() + " program makes no calls, so it has no frames",
        "it has " + Words.list(stages, "and") + ", and %trace shows its state after each step");
  }

  private static Rejected missedLine(Attempt attempt, int line, long visits) {
    return visits == 0
        ? missed(
            attempt,
            "the run never comes to line " + line,
            "lines count from the top, magics included")
        : missed(
            attempt,
            "the run comes to line " + line + " only " + Words.count(visits, "time"),
            "give --visit a smaller number");
  }

  /** If the run was cut short, that is the better reason for a moment that never came. */
  private static Rejected missed(Attempt attempt, String message, String hint) {
    return attempt
        .stop()
        .map(stop -> new Rejected(stop.withNotes(List.of(message))))
        .orElseGet(() -> Rejected.usage(message, hint));
  }
}
