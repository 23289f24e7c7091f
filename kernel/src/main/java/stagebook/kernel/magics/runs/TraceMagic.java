package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Abridged;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Focus;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magics.moments.Moment;
import stagebook.kernel.magics.moments.Moments;
import stagebook.kernel.magics.runs.TraceRows.Sifted;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;

/**
 * {@code %trace}. A long run is made twice, so that its end is known without keeping every step.
 */
public final class TraceMagic implements Magic {
  private static final int USUAL_ROWS = 200;

  /** The last step is the one that matters, so few rows stand above it. */
  private static final int LAST_ROWS = 10;

  private static final int MOST_ROWS = 100_000;
  private static final Option ROWS =
      Option.valued(
          "rows",
          "N",
          "how many steps to show; "
              + USUAL_ROWS
              + " unless given, or "
              + LAST_ROWS
              + " with --last");

  /** The steps to show, and how the whole run ends. */
  private record Trace(List<TraceWindow.Entry> entries, Sifted sifted, Attempt run) {}

  @Override
  public Manual manual() {
    return Manual.ofView(
        "trace",
        Manual.Topic.RUNS,
        "a run as a table, with a row for each step",
        "Each row has the state after its step, with the change marked. A long run shows its start and its end, "
            + "unless you choose a moment to start at. A page shows what the rows change; --format text has every column.",
        Options.focusing(Moments.options(Moments.FROM, ROWS)),
        "%trace --on vsm print (6 * 7)");
  }

  @Override
  public void apply(Call call) {
    Executable executable = call.executable();
    Optional<Moment> moment = new Moments(call, executable).chosen();
    boolean last = moment.filter(Moment::isLast).isPresent();
    int rows = (int) call.given().number(ROWS, last ? LAST_ROWS : USUAL_ROWS, 1, MOST_ROWS);
    long from =
        moment.isPresent()
            ? moment.get().step() + 1
            : call.given().number(Moments.FROM, 1, 1, Long.MAX_VALUE);
    Optional<Focus> focus = call.focus();
    Trace trace;
    if (focus.isPresent()) {
      trace = within(call, executable, focus.get(), last ? 1 : from, rows, last);
    } else if (moment.isPresent() || call.given().has(Moments.FROM)) {
      trace =
          record(call, executable, new TraceWindow(last ? Math.max(1, from - rows) : from, rows));
      checkStart(last ? 1 : from, trace.run());
    } else {
      trace = bothEnds(call, executable, rows);
    }
    String heading =
        title("Trace", call, trace.run())
            + moment.map(at -> (last ? ", up to " : ", from ") + at.event()).orElse("");
    String title = focus.map(part -> part.titled(heading)).orElse(heading);
    TraceRows steps =
        new TraceRows(executable.code(), trace.entries(), trace.run().steps(), trace.sifted());
    call.show(new Abridged(TraceTable.of(title, steps), BriefTrace.of(title, steps)), trace.run());
  }

  private static Trace record(Call call, Executable executable, TraceWindow window) {
    Attempt run = Attempt.of(executable, call.viewRun(window::printed, window));
    return new Trace(window.entries(), Sifted.NONE, run);
  }

  private static Trace bothEnds(Call call, Executable executable, int rows) {
    Trace head = record(call, executable, new TraceWindow(1, rows));
    long total = head.run().steps();
    int tailRows = rows / 4;
    if (total <= rows || tailRows == 0 || head.run().hitLimit()) {
      return head;
    }
    List<TraceWindow.Entry> entries = new ArrayList<>(head.entries().subList(0, rows - tailRows));
    entries.addAll(
        record(call, executable, new TraceWindow(total - tailRows + 1, tailRows)).entries());
    return new Trace(entries, Sifted.NONE, head.run());
  }

  /** The first steps in a part of the program, or the {@code last}. */
  private static Trace within(
      Call call, Executable executable, Focus focus, long from, int rows, boolean last) {
    FocusedSteps search = new FocusedSteps(focus, executable.code(), from, rows, last);
    Attempt run = Attempt.of(executable, call.viewRun(text -> {}, search));
    checkStart(from, run);
    long[] numbers = search.numbers();
    if (numbers.length == 0 && run.stop().isEmpty()) {
      throw Rejected.usage(
          "no step"
              + (from > 1 ? " from that moment on" : " of the run")
              + " is in "
              + focus.name(),
          "%profile shows the functions and lines that the run comes to");
    }
    boolean full = numbers.length == rows;
    return new Trace(
        record(call, executable, new TraceWindow(numbers)).entries(),
        new Sifted(
            full && last ? numbers[0] : from, full && !last ? numbers[rows - 1] : run.steps()),
        run);
  }

  /** Refuses a first step that the run never reached, unless the reason is that it was stopped. */
  static void checkStart(long from, Attempt attempt) {
    if (from > Math.max(1, attempt.steps()) && attempt.stop().isEmpty()) {
      throw Rejected.usage(
          "the run has only " + Words.count(attempt.steps(), "step"),
          "give --from a smaller number");
    }
  }

  /** The title of a view of a run: "Trace on vsm with -O: 12 steps". */
  static String title(String view, Call call, Attempt attempt) {
    return view + " " + call.onEngine() + ": " + Words.count(attempt.steps(), "step");
  }
}
