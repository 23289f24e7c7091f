package stagebook.kernel.magics.heap;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Occupancy;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magics.heap.LeastHeap.Bounds;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/** {@code %gc --compare}: one program under each collector, in heaps of one size. */
final class Comparison {
  private static final int MOST_FILLINGS = 30;
  private static final int MOST_OUTCOME = 40;

  private record Trial(
      HeapOptions heap, GcLog log, WasteFinder waste, Attempt attempt, Chart chart) {}

  private final HeapRuns runs;
  private final List<Shape> remarks = new ArrayList<>();

  Comparison(HeapRuns runs) {
    this.runs = runs;
  }

  void show() {
    HeapOptions given = runs.call().heap();
    HeapOptions roomy =
        new HeapOptions(
            Algorithm.MARK_SWEEP, Math.max(given.words(), HeapOptions.USUAL_WORDS), false);
    GcLog whole = new GcLog(roomy, runs.sites(), GcLog.Inspector.NONE);
    Attempt attempt = runs.run(roomy, whole);
    Map<Algorithm, Bounds> least = Map.of();
    HeapOptions heap = given;
    if (attempt.stop().filter(Comparison::isEndless).isEmpty()) {
      LeastHeap search = new LeastHeap(runs, given, whole, attempt.steps());
      least = search.underEachCollector();
      heap = runs.call().choosesHeapSize() ? given : fitted(given, search.needed(), whole);
    }
    if (runs.call().choosesHeapSize() && !runs.call().given().has(Options.HEAP)) {
      remarks.add(
          Note.info("The heap has the size that was chosen earlier; --heap chooses another."));
    }
    HeapOptions chosen = heap;
    List<Trial> trials =
        Arrays.stream(Algorithm.values()).map(each -> trial(chosen.with(each))).toList();
    List<Shape> parts = new ArrayList<>(List.of(table(trials, least)));
    if (whole.objects() == 0) {
      parts.add(Note.info(HeapRuns.UNUSED));
    } else {
      parts.addAll(List.of(charts(trials), bars(trials)));
      parts.addAll(remarks);
    }
    Shape view =
        new Group(
            "Five collectors " + runs.call().onEngine() + ", " + HeapRuns.size(heap),
            Group.Layout.STACKED,
            parts);
    // Running out of heap is a result here, which the table gives.
    if (HeapRuns.ranOutOfHeap(attempt)) {
      runs.call().show(view);
    } else {
      runs.call().show(view, attempt);
    }
  }

  private static boolean isEndless(Diagnostic stop) {
    return stop.kind() == Diagnostic.Kind.LIMIT
        || stop.cause() == Diagnostic.Cause.OUT_OF_HEAP
        || stop.cause() == Diagnostic.Cause.STACK_OVERFLOW;
  }

  /**
   * A heap whose old space, two fifths of it, is sure to hold what is needed, and which a long run
   * does not fill too often for a chart.
   */
  private HeapOptions fitted(HeapOptions given, long needed, GcLog whole) {
    long least = Math.max(Math.ceilDiv(5 * needed, 2), 5L * whole.largest());
    long words = Math.ceilDiv(Math.max(least, whole.allocated() / MOST_FILLINGS), 10) * 10;
    remarks.add(
        Note.info(
            "The program needs %s at once, for its live data and its next object. The heap's size follows from that; --heap chooses another."
                .formatted(count(needed, "word"))));
    return given.withWords(Math.clamp(words, HeapOptions.MIN_WORDS, HeapOptions.MAX_WORDS));
  }

  private Trial trial(HeapOptions heap) {
    WasteFinder waste = new WasteFinder(heap);
    GcLog log = new GcLog(heap, runs.sites(), waste);
    Attempt attempt = runs.run(heap, log);
    waste.ended(log);
    return new Trial(heap, log, waste, attempt, log.chart());
  }

  private Table table(List<Trial> trials, Map<Algorithm, Bounds> least) {
    long mostTraced = trials.stream().mapToLong(trial -> trial.log.traced()).max().orElseThrow();
    long longest = trials.stream().mapToLong(trial -> trial.log.longestPause()).max().orElseThrow();
    List<Row> rows = new ArrayList<>();
    for (Trial trial : trials) {
      boolean finished = trial.attempt.stop().isEmpty();
      Optional<Bounds> bounds =
          Optional.ofNullable(least.get(trial.heap.collector()))
              .map(each -> finished ? each.within(trial.heap.words()) : each);
      boolean failed = HeapRuns.ranOutOfHeap(trial.attempt);
      if (failed && bounds.filter(each -> each.isBelow(trial.heap.words())).isPresent()) {
        remarks.add(
            Note.info(
                trial.heap.collector().key()
                    + " fails here although it finishes in a smaller heap, where it collects at luckier moments."));
      }
      rows.add(
          Row.of(
              Span.NONE,
              List.of(
                  Cell.of(trial.heap.collector().key()),
                  Cell.of(number(trial.log.count())),
                  bar(trial.log.traced(), mostTraced),
                  bar(trial.log.longestPause(), longest),
                  Cell.of(bounds.map(Bounds::text).orElse("?")),
                  failed
                      ? Cell.of("out of heap", Mark.BAD)
                      : Cell.of(trial.attempt.stop().map(Comparison::cause).orElse("finishes")))));
    }
    if (least.isEmpty()) {
      remarks.add(
          Note.info("The run does not finish even in a large heap, so it has no least one."));
    } else if (!least.values().stream().allMatch(Bounds::isExact)) {
      remarks.add(
          Note.info(
              "Where the least heap is a range, narrowing it down would take too many runs."));
    }
    return new Table(
        "",
        List.of(
            Column.code("collector"),
            Column.number("collections"),
            Column.number("marked or copied"),
            Column.number("longest pause"),
            Column.number("least heap"),
            Column.text("outcome")),
        rows);
  }

  private static String cause(Diagnostic stop) {
    return Words.shorten(stop.message().replaceFirst(":.*", ""), MOST_OUTCOME);
  }

  private static Cell bar(long words, long most) {
    return Cell.of(number(words)).withShare((double) words / Math.max(1, most));
  }

  private static Shape charts(List<Trial> trials) {
    Chart.Point corner =
        new Chart.Point(
            trials.stream().mapToLong(trial -> trial.chart.corner().x()).max().orElseThrow(),
            trials.stream().mapToLong(trial -> trial.chart.corner().y()).max().orElseThrow());
    return new Group(
        "Words in use (line) and live (filled), against words allocated",
        Group.Layout.SIDE_BY_SIDE,
        trials.stream()
            .<Shape>map(
                trial ->
                    new Chart(
                        trial.heap.collector().key(),
                        trial.chart.across(),
                        corner,
                        trial.chart.series(),
                        List.of(),
                        true))
            .toList());
  }

  private static Shape bars(List<Trial> trials) {
    return new Occupancy(
        "Each heap where it is most wasteful",
        trials.stream().map(trial -> trial.waste.bar()).toList());
  }
}
