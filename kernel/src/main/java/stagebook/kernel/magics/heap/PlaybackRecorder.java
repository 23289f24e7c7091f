package stagebook.kernel.magics.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.GcReport.Collection;
import stagebook.compiler.shape.GcReport.Playback;
import stagebook.compiler.shape.HeapScene;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Action;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.Roots.Root;
import stagebook.vm.run.HeapOptions;

/**
 * Records consecutive collections for the stepper, until the view is full. Of a large heap it keeps
 * a collection's first actions, and only the objects that those touch.
 */
final class PlaybackRecorder implements GcLog.Inspector {
  private static final int MOST_WORDS_WHOLE = 2_000;
  private static final int ACTIONS_IF_WHOLE = 8_000;
  private static final int ACTIONS_IF_LARGE = 1_000;

  /** In actions, words and roots. */
  private static final int ROOM = 30_000;

  /** A collection that is being recorded. */
  private record Take(
      SceneMaker scene, List<Root> roots, HeapSurvey.Gaps gaps, List<Action> actions, int most) {}

  private final HeapOptions options;
  private final Sites sites;
  private final long first;
  private final List<Playback> playbacks = new ArrayList<>();
  private Optional<Take> take = Optional.empty();
  private boolean cut;
  private long room = ROOM;

  PlaybackRecorder(HeapOptions options, Sites sites, long first) {
    this.options = options;
    this.sites = sites;
    this.first = first;
  }

  List<Playback> playbacks() {
    return playbacks;
  }

  @Override
  public boolean starting(long number, HeapSurvey heap) {
    if (number < first || room <= 0) {
      return false;
    }
    SceneMaker scene = new SceneMaker(heap, options, sites, heap.live().objects());
    boolean whole = heap.used() <= MOST_WORDS_WHOLE;
    if (whole) {
      scene.addAll();
    }
    cut = false;
    take =
        Optional.of(
            new Take(
                scene,
                heap.roots().describe(),
                heap.gaps(),
                new ArrayList<>(),
                whole ? ACTIONS_IF_WHOLE : ACTIONS_IF_LARGE));
    return true;
  }

  @Override
  public void acting(Action action) {
    if (take.isEmpty() || cut) {
      return;
    }
    Take now = take.get();
    cut = now.actions().size() >= now.most() && Narration.startsStep(action);
    if (cut) {
      return;
    }
    now.actions().add(action);
    switch (action) {
      case Action.ReadRoot read -> see(now, read.word());
      case Action.Read(int address, long word) -> {
        if (now.scene().isRemembered(address - 1)) {
          now.scene().add(address - 1);
        }
        see(now, word);
      }
      case Action.Unmark unmark -> now.scene().add(unmark.object());
      case Action.Free free -> now.scene().add(free.object());
      default -> {}
    }
  }

  private static void see(Take now, long word) {
    if (Tagged.isPointer(word)) {
      now.scene().add(Tagged.number(word));
    }
  }

  @Override
  public void finished(Collection collection, int size, HeapSurvey heap) {
    if (take.isEmpty()) {
      return;
    }
    Take done = take.get();
    take = Optional.empty();
    int rootsRead = (int) done.actions().stream().filter(Action.ReadRoot.class::isInstance).count();
    HeapScene before = done.scene().scene(done.roots().subList(0, rootsRead));
    Outline outline = new Outline(options, collection, size, done.gaps());
    playbacks.add(
        new Playback(
            collection.number(),
            before,
            new Narration(options.collector(), before, outline).tell(done.actions(), cut),
            heap.parts()));
    room -=
        done.actions().size()
            + done.roots().size()
            + Math.min(collection.before(), MOST_WORDS_WHOLE)
            + 20;
  }
}
