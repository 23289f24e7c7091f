package stagebook.kernel.magics.frames;

import java.util.List;
import java.util.stream.Stream;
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
import stagebook.vm.run.Snapshot;

/** {@code %frames}. One run finds the moment, and a second one takes the picture. */
public final class FramesMagic implements Magic {
  private static final Option STEP = Option.valued("step", "N", "after this step; 0 is the start");
  private static final Option LINE = Option.valued("line", "N", "when this line is about to run");
  private static final List<String> MOMENTS = List.of("deepest", "raise", "end");
  private static final Option AT =
      Option.valued("at", "MOMENT", "deepest, raise (just before it) or end")
          .withChoices(() -> MOMENTS);
  private static final Option VISIT =
      Option.valued(
          "visit", "N", "which visit to the line, or which raise; the first unless given");

  /** A moment, as the title calls it, and what takes its picture. */
  private record Moment(String name, SnapshotPicker picker) {}

  @Override
  public Manual manual() {
    return Manual.ofView(
        "frames",
        Manual.Topic.RUNS,
        "the stack and the heap at one moment, as boxes and arrows",
        "Each word is named, and each pointer and link is an arrow. Unless you choose a moment, it is when the most calls are active; if the program calls nothing, it is the program's end. The end of a run that fails is its last step. Lines count from the top of the cell, magics included.",
        Options.join(Options.RUNNING, STEP, LINE, AT, VISIT),
        "%%microc\n%frames\nfac(n) { if (n == 0) return 1; return n * fac(n - 1); }\nmain() { print(fac(2)); }");
  }

  @Override
  public void apply(Call call) {
    ParsedArguments given = call.given();
    checkChoice(given);
    long step = given.number(STEP, 0, 0, Long.MAX_VALUE);
    int line = (int) given.number(LINE, 0, 1, Integer.MAX_VALUE);
    long visit = given.number(VISIT, 1, 1, Long.MAX_VALUE);
    Executable executable = call.executable();
    MomentFinder finder = new MomentFinder(call.program().source(), line, visit);
    Attempt attempt = Attempt.of(executable, call.viewRun(text -> {}, finder));
    if (finder.deepest() == 0
        && attempt.stop().isEmpty()
        && !endsWithObjects(call, executable, finder)) {
      throw noFrames(call.program());
    }
    Moment moment =
        given.has(STEP)
            ? afterStep(step, attempt)
            : given.has(LINE)
                ? beforeLine(line, visit, finder, attempt)
                : named(given.value(AT).orElse("deepest"), visit, finder, attempt);
    Attempt.of(executable, call.viewRun(text -> {}, moment.picker()));
    Snapshot picture = moment.picker().picture();
    String title =
        "The stack%s on %s%s%s, after step %s of %s"
            .formatted(
                SnapshotPicker.objects(picture) > 0 ? " and the heap" : "",
                call.engine(),
                given.has(Options.OPTIMISE) ? " with -O" : "",
                moment.name().isEmpty() ? "" : " " + moment.name(),
                Words.number(moment.picker().step()),
                Words.number(attempt.steps()));
    call.show(new Frames(title, picture), attempt);
  }

  private static boolean endsWithObjects(Call call, Executable executable, MomentFinder finder) {
    SnapshotPicker end = finder.nearEnd();
    Attempt.of(executable, call.viewRun(text -> {}, end));
    return SnapshotPicker.objects(end.picture()) > 0;
  }

  private static void checkChoice(ParsedArguments given) {
    List<String> choices =
        Stream.of(STEP, LINE, AT).filter(given::has).map(Option::spelling).toList();
    if (choices.size() > 1) {
      throw Rejected.usage(
          Words.list(choices, "and") + " each choose the moment", "give only one of them");
    }
    String at = given.value(AT).orElse("deepest");
    if (!MOMENTS.contains(at)) {
      throw Rejected.usage(
          "there is no moment called " + Words.quote(at), "choose " + Words.list(MOMENTS, "or"));
    }
    if (given.has(VISIT) && !given.has(LINE) && !at.equals("raise")) {
      throw Rejected.usage(
          "--visit counts the visits to a line, or the raises", "add --line N or --at raise");
    }
  }

  private static Moment afterStep(long step, Attempt attempt) {
    if (step > attempt.steps()) {
      throw missed(
          attempt,
          "the run has only " + Words.count(attempt.steps(), "step"),
          "give --step a smaller number");
    }
    return new Moment("", SnapshotPicker.at(step));
  }

  private static Moment beforeLine(int line, long visit, MomentFinder finder, Attempt attempt) {
    long step = finder.beforeVisit().orElseThrow(() -> missedLine(attempt, line, finder.visits()));
    return new Moment(
        "before line " + line + (visit == 1 ? "" : " (visit " + Words.number(visit) + ")"),
        SnapshotPicker.at(step));
  }

  private static Moment named(String name, long visit, MomentFinder finder, Attempt attempt) {
    if (name.equals("raise")) {
      long step = finder.beforeRaise().orElseThrow(() -> missedRaise(attempt, finder.raises()));
      return new Moment(
          visit == 1 ? "before a raise" : "before raise " + Words.number(visit),
          SnapshotPicker.at(step));
    }
    if (name.equals("end")) {
      return new Moment("at its end", SnapshotPicker.at(attempt.steps()));
    }
    return finder.isFlat()
        ? new Moment("at its end", finder.nearEnd())
        : new Moment("at its deepest", finder.atDeepest());
  }

  private static Rejected missedRaise(Attempt attempt, long raises) {
    return raises == 0
        ? missed(
            attempt,
            "no raise reaches a handler; --at end shows the run's last step",
            "leave out --at raise")
        : missed(
            attempt,
            "the run has only " + Words.count(raises, "raise"),
            "give --visit a smaller number");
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
