package stagebook.kernel.magics.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.moments.Moment;
import stagebook.kernel.magics.moments.Moments;
import stagebook.vm.base.Rejected;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.heap.Shortage;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** {@code %heap}. */
public final class HeapMagic implements Magic {
  private static final Option SITE =
      Option.valued("site", "N", "look closer at this row of the table of sites");
  private static final Option ADDRESS =
      Option.valued("address", "A", "look closer at the objects from this address on");

  /** Keeps the heap as the run leaves it, and may let someone look at it after one step. */
  private static final class Watcher implements HeapWatcher {
    private final long step;
    private final Consumer<Optional<HeapSurvey>> look;
    private Optional<HeapSurvey> heap = Optional.empty();
    private boolean halfCollected;

    Watcher(long step, Consumer<Optional<HeapSurvey>> look) {
      this.step = step;
      this.look = look;
    }

    @Override
    public void opened(HeapSurvey opened) {
      heap = Optional.of(opened);
    }

    @Override
    public void failed(Shortage shortage) {
      halfCollected = shortage.overflowed();
    }

    @Override
    public long nextWanted(long done) {
      return done < step ? step : NEVER;
    }

    @Override
    public void starting(Supplier<Snapshot> state) {
      if (step == 0) {
        look.accept(heap);
      }
    }

    @Override
    public void after(Step taken) {
      look.accept(heap);
    }
  }

  @Override
  public Manual manual() {
    return Manual.ofView(
        "heap",
        Manual.Topic.RUNS,
        "the roots and the heap, as a graph of objects and as the words where they lie",
        "It shows the end of the run, unless you choose a moment as for %frames. Garbage that is not yet collected is there too. "
            + "A large heap is summed up by the constructs that allocated it; a click on one shows some of its objects.",
        Moments.options(Moments.STEP, SITE, ADDRESS),
        "%%slang3\n%heap\nlet r = ref (1, 2);\nr := (3, 4)");
  }

  @Override
  public void apply(Call call) {
    ParsedArguments given = call.given();
    if (given.has(SITE) && given.has(ADDRESS)) {
      throw Rejected.usage("--site and --address each choose a close-up", "give only one of them");
    }
    HeapRuns runs = HeapRuns.of(call);
    Optional<Moment> chosen = new Moments(call, runs.executable()).chosen();
    if (chosen.isPresent()) {
      call.show(afterStep(runs, chosen.get().step(), chosen.get().title()), chosen.get().run());
      return;
    }
    Watcher end = new Watcher(HeapWatcher.NEVER, heap -> {});
    Attempt attempt = runs.run(call.heap(), end);
    String moment = attempt.stop().isEmpty() ? " at the run's end" : " where the run stops";
    call.show(
        end.halfCollected
            ? afterStep(runs, attempt.steps(), " before its last collection")
            : drawing(runs, moment).apply(end.heap),
        attempt);
  }

  private static Shape afterStep(HeapRuns runs, long step, String moment) {
    Function<Optional<HeapSurvey>, Shape> draw = drawing(runs, moment);
    List<Shape> pictures = new ArrayList<>();
    Watcher watcher = new Watcher(step, heap -> pictures.add(draw.apply(heap)));
    runs.run(runs.call().heap(), watcher);
    // A run that is stopped by the clock may not get as far the second time.
    return pictures.isEmpty()
        ? drawing(runs, " where the run stops").apply(watcher.heap)
        : pictures.getFirst();
  }

  private static Function<Optional<HeapSurvey>, Shape> drawing(HeapRuns runs, String moment) {
    HeapOptions options = runs.call().heap();
    OptionalInt site = number(runs.call().given(), SITE, 1);
    OptionalInt address = number(runs.call().given(), ADDRESS, 0);
    String title = "The heap " + runs.call().onEngine() + moment;
    return heap ->
        heap.filter(survey -> survey.used() > 0)
            .<Shape>map(
                survey ->
                    new HeapMapper(survey, options, runs.sites())
                        .map(title + ": " + HeapRuns.describe(options), site, address))
            .orElseGet(() -> Note.info(title + ": it holds no object. " + HeapRuns.WHAT_IT_HOLDS));
  }

  /** An address may be written as the view writes it: @12. */
  private static OptionalInt number(ParsedArguments given, Option option, int least) {
    return given
        .value(option)
        .map(text -> given.with(option, text.replaceFirst("^@", "")))
        .map(plain -> OptionalInt.of((int) plain.number(option, 0, least, HeapOptions.MAX_WORDS)))
        .orElse(OptionalInt.empty());
  }
}
