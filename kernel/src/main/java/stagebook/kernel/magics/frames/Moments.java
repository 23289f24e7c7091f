package stagebook.kernel.magics.frames;

import java.util.List;
import java.util.stream.Stream;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.runs.Sources;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Snapshot;

/**
 * The moment of a run that options choose. One run finds it, and a second one takes its picture.
 */
public final class Moments {
  public static final Option STEP = Option.valued("step", "N", "after this step; 0 is the start");
  public static final Option LINE =
      Option.valued("line", "N", "when this line is about to run; MODULE:N in a linked program");
  private static final List<String> MOMENTS = List.of("deepest", "raise", "end");
  public static final Option AT =
      Option.valued("at", "MOMENT", "deepest, raise (just before it) or end")
          .withChoices(() -> MOMENTS);
  public static final Option VISIT =
      Option.valued(
          "visit", "N", "which visit to the line, or which raise; the first unless given");

  /**
   * The state after a step.
   *
   * @param title how a title goes on: " at its deepest, after step 12 of 40"
   */
  public record Moment(String title, long step, Snapshot picture) {}

  /** A moment's name, and what takes its picture. */
  private record Choice(String name, SnapshotPicker picker) {}

  private final Call call;
  private final Executable executable;
  private final long step;
  private final String module;
  private final int line;
  private final long visit;
  private final MomentFinder finder;
  private final Attempt attempt;

  public Moments(Call call, Executable executable) {
    ParsedArguments given = call.given();
    checkChoice(given);
    this.call = call;
    this.executable = executable;
    this.step = given.number(STEP, 0, 0, Long.MAX_VALUE);
    String place = given.value(LINE).orElse("");
    int colon = place.lastIndexOf(':');
    this.module = place.substring(0, Math.max(0, colon));
    ParsedArguments bare = colon < 0 ? given : given.with(LINE, place.substring(colon + 1));
    this.line = (int) bare.number(LINE, 0, 1, Integer.MAX_VALUE);
    checkModule(module, executable);
    this.visit = given.number(VISIT, 1, 1, Long.MAX_VALUE);
    this.finder = new MomentFinder(call.program().source(), module, line, visit);
    this.attempt = Attempt.of(executable, call.viewRun(text -> {}, finder));
  }

  public static boolean isChosen(ParsedArguments given) {
    return Stream.of(STEP, LINE, AT, VISIT).anyMatch(given::has);
  }

  /** How the whole run ends. */
  public Attempt attempt() {
    return attempt;
  }

  /** The moment of the options; if they choose none, when the most calls are active. */
  public Moment chosen() {
    ParsedArguments given = call.given();
    Choice choice =
        given.has(STEP)
            ? afterStep(step, attempt)
            : given.has(LINE)
                ? beforeLine()
                : named(given.value(AT).orElse("deepest"), visit, finder, attempt);
    SnapshotPicker picker = choice.picker();
    Attempt.of(executable, call.viewRun(text -> {}, picker));
    String title =
        "%s, after step %s of %s"
            .formatted(
                choice.name().isEmpty() ? "" : " " + choice.name(),
                Words.number(picker.step()),
                Words.number(attempt.steps()));
    return new Moment(title, picker.step(), picker.picture());
  }

  /** Whether the run ends well without a call or an object to show. */
  boolean hasNothingToShow() {
    if (finder.deepest() > 0 || attempt.stop().isPresent()) {
      return false;
    }
    SnapshotPicker end = finder.nearEnd();
    Attempt.of(executable, call.viewRun(text -> {}, end));
    return SnapshotPicker.objects(end.picture()) == 0;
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

  private static void checkModule(String module, Executable executable) {
    if (module.isEmpty()) {
      return;
    }
    List<String> names =
        executable.code().stream()
            .flatMap(Sources::spans)
            .filter(span -> !span.isNone() && !span.source().isPlainCell())
            .map(span -> span.source().name())
            .distinct()
            .toList();
    if (!names.contains(module)) {
      throw Rejected.usage(
          "this program has no module called " + Words.quote(module),
          names.size() < 2 ? "give --line only a number" : "it has " + Words.list(names, "and"));
    }
  }

  private static Choice afterStep(long step, Attempt attempt) {
    if (step > attempt.steps()) {
      throw missed(
          attempt,
          "the run has only " + Words.count(attempt.steps(), "step"),
          "give --step a smaller number");
    }
    return new Choice("", SnapshotPicker.at(step));
  }

  private Choice beforeLine() {
    String asked = "line " + line + (module.isEmpty() ? "" : " of " + module);
    long before =
        finder.beforeVisit().orElseThrow(() -> missedLine(attempt, asked, finder.visits()));
    return new Choice(
        "before "
            + call.program().nameOfLine(finder.visited(), line)
            + (visit == 1 ? "" : " (visit " + Words.number(visit) + ")"),
        SnapshotPicker.at(before));
  }

  private static Choice named(String name, long visit, MomentFinder finder, Attempt attempt) {
    if (name.equals("raise")) {
      long step = finder.beforeRaise().orElseThrow(() -> missedRaise(attempt, finder.raises()));
      return new Choice(
          visit == 1 ? "before a raise" : "before raise " + Words.number(visit),
          SnapshotPicker.at(step));
    }
    if (name.equals("end")) {
      return new Choice("at its end", SnapshotPicker.at(attempt.steps()));
    }
    return finder.isFlat()
        ? new Choice("at its end", finder.nearEnd())
        : new Choice("at its deepest", finder.atDeepest());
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

  private static Rejected missedLine(Attempt attempt, String line, long visits) {
    return visits == 0
        ? missed(
            attempt, "the run never comes to " + line, "lines count from the top, magics included")
        : missed(
            attempt,
            "the run comes to " + line + " only " + Words.count(visits, "time"),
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
