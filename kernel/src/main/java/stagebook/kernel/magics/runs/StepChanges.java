package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.kernel.magics.runs.TraceWindow.Entry;
import stagebook.vm.code.Opcode.Flow;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Kind;
import stagebook.vm.run.Snapshot.Word;

/** Compares the states around one step. It knows snapshots, and so no particular engine. */
final class StepChanges {
  /** An everyday instruction changes at most so many words at the stack's top. */
  private static final int NEAR_TOP = 2;

  /**
   * A word that a step has set.
   *
   * @param key its key among {@link #named} words, or empty if it is on the stack
   * @param label what to call it
   */
  record Change(String key, String label, Word word) {}

  private final Entry entry;
  private final Map<String, Word> before = new HashMap<>();
  private final Set<String> areasBefore = new HashSet<>();
  private final Map<String, Word> named = new LinkedHashMap<>();
  private final List<Change> changes = new ArrayList<>();

  StepChanges(Entry entry) {
    this.entry = entry;
    for (Area area : entry.before().areas()) {
      if (!area.words().isEmpty()) {
        areasBefore.add(key(area));
      }
      area.words().forEach(word -> before.put(key(area, word), word));
    }
    int above = entry.after().areas().stream().mapToInt(area -> onStack(area).size()).sum();
    for (Area area : entry.after().areas()) {
      for (Word word : onStack(area)) {
        if (isSet(area, word, --above)) {
          changes.add(new Change("", label(area, word), word));
        }
      }
      for (Word word : isStack(area) ? List.<Word>of() : area.words()) {
        named.put(key(area, word), word);
        if (isSet(area, word, above)) {
          changes.add(new Change(key(area, word), heading(word), word));
        }
      }
    }
  }

  Entry entry() {
    return entry;
  }

  /** The registers and variables outside the stack, by keys that last from step to step. */
  Map<String, Word> named() {
    return named;
  }

  /** A register goes by its number, and by its variable's name if it has one. */
  static String heading(Word word) {
    if (word.name().isEmpty() || word.name().equals(word.place())) {
      return word.place();
    }
    return word.place().matches("r[0-9]+") ? word.place() + " " + word.name() : word.name();
  }

  /** The array that a word is an element of, or empty. */
  static String arrayOf(Word word) {
    return word.name().substring(0, Math.max(0, word.name().indexOf('[')));
  }

  /** A machine's frame may name the registers of its call, but those are not on the stack. */
  List<Word> onStack(Area area) {
    return area.words().stream()
        .filter(word -> isStack(area) && (entry.isInterpreted() || !word.place().startsWith("r")))
        .toList();
  }

  /** Whether a word is new, or has another value than before. */
  boolean differs(Area area, Word word) {
    return differs(key(area, word), word);
  }

  boolean differs(String key, Word word) {
    Word old = before.get(key);
    return old == null || !old.value().text().equals(word.value().text());
  }

  /** What the step has set, but for temporaries at the stack's top. */
  List<Change> changes() {
    return changes;
  }

  private boolean isSet(Area area, Word word, int above) {
    Word old = before.get(key(area, word));
    if (area.kind() == Kind.REGISTERS) {
      return isSetRegister(area, word);
    }
    // A snapshot has only the newest frames, so an old one comes into sight at a return.
    if (isStack(area) && area.depth() < entry.depth() && !areasBefore.contains(key(area))) {
      return false;
    }
    if (word.role().isVariable() && !word.name().isEmpty()) {
      return differs(area, word) || (old != null && !old.name().equals(word.name()));
    }
    return old != null
        && differs(area, word)
        && (!isStack(area) || (above >= NEAR_TOP && entry.flow() == Flow.NEXT));
  }

  /** Each call has registers of its own, which are compared only with themselves. */
  private boolean isSetRegister(Area area, Word word) {
    Word old = before.get(key(area, word));
    return word.place().equals(entry.result())
        || (entry.flow() == Flow.NEXT
            && old != null
            && !old.value().number().equals(word.value().number()));
  }

  private static String key(Area area) {
    return area.kind() + " " + area.depth();
  }

  private String label(Area area, Word word) {
    if (word.name().isEmpty()) {
      return "[" + word.place() + "]";
    }
    boolean older = area.kind() == Kind.FRAME && area.depth() < entry.depth();
    return heading(word) + (older ? " in " + area.title().replaceFirst("\\(.*", "") : "");
  }

  /** A machine's word is known by its address, and an interpreter's by its name in its call. */
  private String key(Area area, Word word) {
    if (!isStack(area)) {
      return area.kind() + word.place();
    }
    return entry.isInterpreted() ? area.depth() + " " + word.place() : word.place();
  }

  private static boolean isStack(Area area) {
    return area.kind() == Kind.STACK || area.kind() == Kind.FRAME;
  }
}
