package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;

/**
 * {@code %trace}. A long run is made twice, so that its end is known without keeping every step.
 */
public final class TraceMagic implements Magic {
  private static final int USUAL_ROWS = 200;
  private static final int MOST_ROWS = 100_000;
  static final Option FROM = Option.valued("from", "STEP", "start at this step");
  private static final Option ROWS =
      Option.valued("rows", "N", "how many steps to show; " + USUAL_ROWS + " unless given");

  @Override
  public Manual manual() {
    return Manual.ofView(
        "trace",
        Manual.Topic.RUNS,
        "a run as a table, with a row for each step",
        "Each row has the state after its step, with the change marked. A long run shows its start and its end.",
        Options.join(Options.RUNNING, FROM, ROWS),
        "%trace --on vsm print (6 * 7)");
  }

  @Override
  public void apply(Call call) {
    Executable executable = call.executable();
    int rows = (int) call.given().number(ROWS, USUAL_ROWS, 1, MOST_ROWS);
    long from = call.given().number(FROM, 1, 1, Long.MAX_VALUE);
    TraceWindow head = new TraceWindow(from, rows);
    Attempt attempt = Attempt.of(executable, call.viewRun(head::printed, head));
    long total = attempt.steps();
    checkStart(from, attempt);
    List<TraceWindow.Entry> entries = new ArrayList<>(head.entries());
    int tailRows = rows / 4;
    if (total > rows && tailRows > 0 && !call.given().has(FROM) && !attempt.hitLimit()) {
      TraceWindow tail = new TraceWindow(total - tailRows + 1, tailRows);
      Attempt.of(executable, call.viewRun(tail::printed, tail));
      entries.subList(rows - tailRows, entries.size()).clear();
      entries.addAll(tail.entries());
    }
    call.show(
        TraceTable.of(title("Trace", call, attempt), executable.code(), entries, total), attempt);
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
