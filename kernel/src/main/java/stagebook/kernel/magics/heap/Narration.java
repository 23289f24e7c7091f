package stagebook.kernel.magics.heap;

import static stagebook.vm.base.Words.capital;
import static stagebook.vm.base.Words.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import stagebook.compiler.shape.GcReport.Step;
import stagebook.compiler.shape.HeapScene;
import stagebook.compiler.shape.HeapScene.Item;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Action;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.Roots.Root;
import stagebook.vm.run.HeapOptions.Algorithm;

/** Cuts a collection's actions into steps, and tells each in a sentence with its values. */
final class Narration {
  private final Algorithm collector;
  private final HeapScene scene;
  private final Outline outline;
  private final List<Step> steps = new ArrayList<>();

  /** By address: the scene's objects, and the copies made so far. */
  private final NavigableMap<Integer, Item> objects = new TreeMap<>();

  private final Set<Integer> heldByRoots = new HashSet<>();
  private final Map<String, Integer> pointers = new TreeMap<>();
  private String phase = "start";
  private int gapStart;

  Narration(Algorithm collector, HeapScene scene, Outline outline) {
    this.collector = collector;
    this.scene = scene;
    this.outline = outline;
    scene.objects().forEach(object -> objects.put(object.address(), object));
  }

  /** The other actions follow from a look at a word, and are told with it. */
  static boolean startsStep(Action action) {
    return !(action instanceof Action.Mark
        || action instanceof Action.SetCount
        || action instanceof Action.Move
        || action instanceof Action.Write
        || action instanceof Action.WriteRoot);
  }

  /** The steps of these actions, which may be {@code cut} short of the collection's end. */
  List<Step> tell(List<Action> actions, boolean cut) {
    actions.stream()
        .filter(Action.Move.class::isInstance)
        .map(Action.Move.class::cast)
        .findFirst()
        .ifPresent(first -> pointers.putAll(Map.of("scan", first.copy(), "free", first.copy())));
    add(outline.opening());
    for (int start = 0, end = 1; start < actions.size(); start = end++) {
      while (end < actions.size() && !startsStep(actions.get(end))) {
        end++;
      }
      tell(actions.get(start), actions.subList(start + 1, end));
    }
    phase = cut ? "cut short" : "done";
    if (!cut) {
      pointers.clear();
    }
    add(
        (cut ? "The recording stops here; a smaller --heap is recorded whole. At the end: " : "")
            + outline.closing());
    return steps;
  }

  private void tell(Action first, List<Action> effects) {
    switch (first) {
      case Action.ReadRoot(int index, long word) -> {
        Root root = scene.roots().get(index);
        phase = collector == Algorithm.MARK_SWEEP ? "mark" : "roots";
        follow("Root " + root.name() + ownerOf(root), first, word, effects);
      }
      case Action.Read(int address, long word) -> read(address, first, word, effects);
      case Action.Unmark(int object, int size) -> {
        sweepTo(object);
        gapStart = object + size;
        add(capital(named(object)) + " is marked, so it stays. Clear its mark.", first);
      }
      case Action.Free(int object, int size) -> free(object, size, first);
      case Action.Abandon(int start, int end) -> abandon(start, end, first);
      default -> throw new IllegalArgumentException("no step starts with " + first);
    }
  }

  private void read(int address, Action look, long word, List<Action> effects) {
    Map.Entry<Integer, Item> holder = Objects.requireNonNull(objects.floorEntry(address));
    int index = address - holder.getKey();
    List<String> names = holder.getValue().site().fields();
    String field =
        "field " + (index >= 1 && index <= names.size() ? names.get(index - 1) : "." + index);
    String subject = "Word %d (%s of %s)".formatted(address, field, named(holder.getKey()));
    if (collector == Algorithm.COPYING || collector == Algorithm.GENERATIONAL) {
      boolean inCopy = holder.getKey() != holder.getValue().address();
      phase = inCopy ? "scan" : "remembered";
      if (inCopy) {
        pointers.put("scan", address);
      }
      if (index == 0) {
        add(
            "Word %d is the header of %s: scan passes it.".formatted(address, named(address)),
            look);
        return;
      }
      subject = inCopy ? subject : "The remembered ref at @" + holder.getKey();
    }
    if (Tagged.isPointer(word)) {
      follow(subject, look, word, effects);
    } else if (collector != Algorithm.REFCOUNT) {
      add(subject + " holds " + Tagged.text(word) + ", which is no heap pointer.", look);
    }
  }

  /** A look at a pointer, and what follows from it. */
  private void follow(String subject, Action look, long word, List<Action> effects) {
    int target = Tagged.number(word);
    String points = subject + " points at " + named(target);
    if (effects.isEmpty()) {
      add(points + left(target), look);
      return;
    }
    Action effect = effects.getFirst();
    switch (effect) {
      case Action.Mark(int object, int size) ->
          add(points + ": mark it" + (size > 1 ? ", and follow its fields." : "."), look, effect);
      case Action.SetCount(int object, int count) ->
          add(subject + " pointed at " + named(target) + lowered(object, count), look, effect);
      case Action.Move(int object, int size, int copy) -> {
        objects.put(copy, at(object));
        pointers.put("free", copy + size);
        add(
            "%s: copy its %s to @%d, and leave that forwarding address in its old header."
                .formatted(points, count(size, "word"), copy),
            look,
            effect);
        add("%s now points at the copy, @%d.".formatted(subject, copy), effects.getLast());
      }
      case Action.Write write -> forwarded(subject, look, target, write.word(), effect);
      case Action.WriteRoot write -> forwarded(subject, look, target, write.word(), effect);
      default -> throw new IllegalArgumentException("no look leads to " + effect);
    }
  }

  private void forwarded(String subject, Action look, int target, long copy, Action write) {
    add(
        "%s points at @%d, which has been copied already: it takes the forwarding address, %s."
            .formatted(subject, target, Tagged.text(copy)),
        look,
        write);
  }

  /** Why a pointer's object is left alone. */
  private String left(int target) {
    return switch (collector) {
      case NONE, MARK_SWEEP -> ", which is marked already.";
      case COPYING, GENERATIONAL -> ", which is old: a minor collection does not follow it.";
      case REFCOUNT -> {
        heldByRoots.add(target);
        int count = at(target).count().orElse(0); // The roots are read before any count falls.
        yield count == 0
            ? ", which therefore stays, although its count is 0."
            : ", whose count is " + count + ". It stays even if that falls to 0.";
      }
    };
  }

  private String lowered(int object, int count) {
    String falls = ", whose count falls from %d to %d".formatted(count + 1, count);
    return falls
        + (count > 0
            ? "."
            : heldByRoots.contains(object) ? "; but a root holds it." : ": it is dead too.");
  }

  private void free(int object, int size, Action action) {
    String freeing = ": free its " + count(size, "word");
    if (collector == Algorithm.REFCOUNT) {
      phase = "free";
      add(
          capital(named(object)) + " has count 0, and no root points at it" + freeing + ".",
          action);
      return;
    }
    sweepTo(object);
    String gap =
        gapStart < object
            ? ". The gap that starts at @" + gapStart + " grows."
            : ". A gap starts here.";
    add(capital(named(object)) + " has no mark" + freeing + gap, action);
  }

  private void sweepTo(int object) {
    phase = "sweep";
    pointers.put("sweep", object);
  }

  private void abandon(int start, int end, Action action) {
    if (start == end) {
      return;
    }
    String part =
        scene.parts().stream()
            .filter(each -> each.start() == start)
            .map(HeapSurvey.Part::name)
            .findFirst()
            .orElseThrow();
    String why =
        phase.equals("release")
            ? ""
            : pointers.isEmpty() ? "Nothing had to be copied. " : "Scan has caught up with free. ";
    phase = "release";
    pointers.computeIfPresent("scan", (name, scan) -> pointers.get("free"));
    add(
        "%sGive up the %s of the %s at once, with no look at the garbage."
            .formatted(why, count(end - start, "word"), part),
        action);
  }

  private void add(String sentence, Action... actions) {
    steps.add(new Step(phase, sentence, List.of(actions), new TreeMap<>(pointers)));
  }

  private Item at(int address) {
    return Objects.requireNonNull(objects.get(address));
  }

  private String named(int address) {
    return "the " + at(address).site().title() + " at @" + address;
  }

  private static String ownerOf(Root root) {
    return root.owner().isEmpty() || root.owner().equals("globals") || root.owner().equals("stack")
        ? ""
        : " (in " + root.owner() + ")";
  }
}
