package stagebook.kernel.magics.heap;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Note;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Rejected;
import stagebook.vm.heap.Shortage;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;

/** {@code %gc}. */
public final class GcMagic implements Magic {
  private static final Option COLLECTION =
      Option.valued("collection", "N", "step through this collection, and those after it");
  private static final Option COMPARE =
      Option.flag("compare", "run the program under all five collectors, side by side");

  @Override
  public Manual manual() {
    return Manual.ofView(
        "gc",
        Manual.Topic.RUNS,
        "a run's garbage collections, each to step through word by word",
        "A chart shows the words in use and the words live. A click on a collection opens it in the stepper, which needs no kernel. "
            + "A small program fills only a small heap, so give --heap or --gc-stress.",
        Options.join(Options.RUNNING, COLLECTION, COMPARE),
        "%%slang3\n%gc --gc mark-sweep --heap 12\nlet r = ref (0, 0);\nwhile fst !r < 5 do r := (fst !r + 1, 0)");
  }

  @Override
  public void apply(Call call) {
    HeapRuns runs = HeapRuns.of(call);
    if (call.given().has(COMPARE)) {
      for (Option single : List.of(Options.GC, COLLECTION)) {
        if (call.given().has(single)) {
          throw Rejected.usage(
              "--compare runs all five collectors, but " + single.spelling() + " is about one",
              "leave out one of the two");
        }
      }
      new Comparison(runs).show();
      return;
    }
    HeapOptions heap = call.heap();
    long first = call.given().number(COLLECTION, 1, 1, Long.MAX_VALUE);
    Sites sites = runs.sites();
    PlaybackRecorder recorder = new PlaybackRecorder(heap, sites, first);
    GcLog log = new GcLog(heap, sites, recorder);
    Attempt attempt = runs.run(heap, log);
    boolean chosen = call.given().has(COLLECTION);
    if (chosen && first > log.count() && attempt.stop().isEmpty()) {
      throw Rejected.usage(
          "the run has "
              + (log.count() == 0 ? "no collection" : "only " + count(log.count(), "collection")),
          log.count() == 0
              ? "give a smaller --heap, or --gc-stress"
              : "give --collection a smaller number");
    }
    call.show(
        new GcReport(
            "Garbage collection " + call.onEngine() + ": " + HeapRuns.describe(heap),
            heap,
            log.allocated(),
            log.objects(),
            log.count(),
            log.chart(),
            log.listed(),
            recorder.playbacks(),
            chosen ? OptionalLong.of(first) : OptionalLong.empty(),
            remarks(log, heap, attempt)),
        attempt);
  }

  private static List<Note> remarks(GcLog log, HeapOptions heap, Attempt attempt) {
    List<Note> remarks = new ArrayList<>();
    if (log.shortage().filter(Shortage::overflowed).isPresent()) {
      remarks.add(
          Note.info("One more collection, a full one, overflowed the old space and never ended."));
    } else if (log.count() == 0 && !HeapRuns.ranOutOfHeap(attempt)) {
      remarks.add(Note.info(whyNoCollection(log, heap)));
    }
    if (log.count() > GcReport.MOST_LISTED) {
      remarks.add(
          Note.info(
              "The table has the first "
                  + number(GcReport.MOST_LISTED)
                  + " collections; --collection N shows a later one."));
    }
    return remarks;
  }

  private static String whyNoCollection(GcLog log, HeapOptions heap) {
    if (log.objects() == 0) {
      return HeapRuns.UNUSED;
    }
    if (heap.collector() == HeapOptions.Algorithm.NONE) {
      return "With --gc none, nothing is ever collected.";
    }
    long needed = (long) log.mostLive() + log.largest();
    long roomy = Math.ceilDiv(needed * 3 / 2 * heap.words(), heap.capacity());
    boolean young = heap.collector() == HeapOptions.Algorithm.GENERATIONAL;
    long words = Math.ceilDiv(Math.max(roomy, young ? 5L * log.largest() : 0), 10) * 10;
    long filled = young ? words / 5 : words * heap.capacity() / heap.words();
    return "The heap never fills, so nothing is collected. Try "
        + (log.allocated() > filled && words < heap.words() ? "--heap " + words + ", or " : "")
        + "--gc-stress to collect at every allocation.";
  }
}
