package stagebook.vm.heap;

import java.util.Arrays;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.Code;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Run;

/**
 * One run's objects. Each is a header and then its fields, which count from 1. Pointers and fields
 * are {@link Tagged} words.
 */
public final class Heap {
  private final Code code;
  private final Run run;
  private final Roots roots;
  private final Memory memory;
  private final Collector collector;
  private final HeapWatcher watcher;
  private final HeapSurvey survey;
  private long collections;

  /** The header of the object that was last asked for. */
  private long request;

  private int newest;

  /** The most words that any collection has left in use. */
  private int mostKept;

  public Heap(Code code, Run run, Roots roots) {
    int words = run.heap().words();
    this.code = code;
    this.run = run;
    this.memory = new Memory(words);
    this.watcher = run.observer() instanceof HeapWatcher own ? own : HeapWatcher.NOBODY;
    ObjectMemory objects =
        watcher.wantsActions()
            ? new WatchedMemory(memory, watcher::acting)
            : new ObjectMemory(memory);
    this.roots = objects.showing(roots);
    this.collector =
        switch (run.heap().collector()) {
          case NONE -> new NoCollection(words);
          case REFCOUNT -> new RefCount(objects, words);
          case MARK_SWEEP -> new MarkSweep(objects, words);
          case COPYING -> new Copying(objects, words);
          case GENERATIONAL -> new Generational(objects, words);
        };
    this.survey = new HeapSurvey(this, memory, objects, collector, roots);
    watcher.opened(survey);
  }

  /**
   * A pointer to a new object whose fields are all 0. This may collect and so move every object:
   * keep the values for the fields among the roots, and read them only afterwards.
   *
   * @param kind {@link Tagged#RF}, {@link Tagged#TU} or {@link Tagged#CL}
   * @param site the index of the instruction that asks
   */
  public long allocate(int kind, int fields, int site) {
    // No heap is larger than this, and the sum cannot overflow.
    int size = Math.min(fields, HeapOptions.MAX_WORDS) + 1;
    request = Tagged.header(kind, size, site);
    watcher.requested(size, site);
    boolean collects = run.heap().collector() != HeapOptions.Algorithm.NONE;
    int address = collects && run.heap().stress() ? Space.FULL : collector.allocate(size);
    if (address == Space.FULL && collects) {
      collect();
      address = collector.allocate(size);
    }
    if (address == Space.FULL) {
      throw outOfHeap(false);
    }
    memory.set(address, request);
    for (int field = 1; field < size; field++) {
      memory.set(address + field, 0);
    }
    newest = address;
    watcher.allocated(size);
    return Tagged.word(Tagged.HP, address);
  }

  private void collect() {
    survey.roots().check();
    run.spend(used());
    watcher.collecting();
    try {
      Extent extent = collector.collect(roots);
      collections++;
      mostKept = Math.max(mostKept, used());
      watcher.collected(extent);
    } catch (Overflow overflow) {
      throw outOfHeap(true);
    }
  }

  private Rejected outOfHeap(boolean overflowed) {
    HeapSurvey.Reached live = overflowed ? survey.reach(survey.roots()::forEach) : survey.live();
    Shortage shortage =
        new Shortage(
            Tagged.number(request), live.words(), used(), survey.gaps().largest(), overflowed);
    watcher.failed(shortage);
    return new OutOfHeap(run.heap()).allocating(requested().title(), shortage, mostKept, survey);
  }

  int newest() {
    return newest;
  }

  ObjectLayout requested() {
    return layoutOf(request);
  }

  /** Fills in a field of the object that {@link #allocate} has just made. */
  public void initialise(long pointer, int index, long word) {
    memory.set(Tagged.number(pointer) + index, word);
    collector.stored(Tagged.number(pointer), 0, word);
  }

  /** Whether a word is a heap pointer that leads to an object's header. */
  public boolean isObject(long word) {
    return Tagged.isPointer(word)
        && collector.holds(Tagged.number(word))
        && kind(word) >= Tagged.RF;
  }

  /** The tag in an object's header. */
  public int kind(long pointer) {
    return Tagged.tag(get(pointer, 0));
  }

  /** An object's size, with its header. */
  public int size(long pointer) {
    return Tagged.number(get(pointer, 0));
  }

  /** Whether {@link #field} would succeed. */
  public boolean hasField(long pointer, int index) {
    return isObject(pointer) && index >= 1 && index < size(pointer);
  }

  /** A field of an object. It is a run-time error if there is no such object or field. */
  public long field(long pointer, int index) {
    if (!hasField(pointer, index)) {
      throw isObject(pointer)
          ? HeapFaults.noField(this, pointer, index)
          : HeapFaults.noObject(pointer);
    }
    return get(pointer, index);
  }

  /** Whether {@link #assign} would succeed. */
  public boolean isRef(long word) {
    return hasField(word, 1) && kind(word) == Tagged.RF;
  }

  /** Changes the contents of a ref. Any other target is a run-time error. */
  public void assign(long pointer, long word) {
    if (!isRef(pointer)) {
      throw isObject(pointer) ? HeapFaults.notARef(this, pointer) : HeapFaults.noObject(pointer);
    }
    long old = get(pointer, 1);
    memory.set(Tagged.number(pointer) + 1, word);
    collector.stored(Tagged.number(pointer), old, word);
  }

  /** How many collections have run. */
  public long collections() {
    return collections;
  }

  /** How many words the objects that have not been freed take. */
  public int used() {
    int used = 0;
    for (Region region : collector.regions()) {
      used += region.space().used();
    }
    return used;
  }

  /** Loads the objects that the code starts with, and returns the values of its first globals. */
  public long[] preload() {
    HeapImage image = code.assembly().preloaded();
    long[] words = image.words();
    int base = 0;
    // The heap is empty, so the objects come to lie end to end, as they do in the image.
    for (int at = 0; at < words.length; at += Tagged.number(words[at])) {
      int address = collector.load(Tagged.number(words[at]));
      if (address == Space.FULL) {
        throw new OutOfHeap(run.heap()).loading(words.length);
      }
      base = address - at;
    }
    int[] labels =
        image.labels().stream().mapToInt(label -> code.addressOf(Operand.of(label))).toArray();
    for (int at = 0; at < words.length; at += Tagged.number(words[at])) {
      memory.set(base + at, relocated(words[at], base, labels));
      for (int field = 1; field < Tagged.number(words[at]); field++) {
        initialise(
            Tagged.word(Tagged.HP, base + at), field, relocated(words[at + field], base, labels));
      }
    }
    int start = base;
    return Arrays.stream(image.roots()).map(root -> relocated(root, start, labels)).toArray();
  }

  /** The sites of preloaded objects are numbered on from those of the instructions. */
  private long relocated(long word, int base, int[] labels) {
    int number = Tagged.number(word);
    return switch (Tagged.tag(word)) {
      case Tagged.HP -> Tagged.word(Tagged.HP, base + number);
      case Tagged.CA -> Tagged.word(Tagged.CA, labels[number]);
      case Tagged.RF, Tagged.TU, Tagged.CL ->
          Tagged.header(Tagged.tag(word), number, code.size() + Tagged.site(word));
      default -> word;
    };
  }

  /** A copy of some words and of all that they reach. The heap stays as it is. */
  public HeapImage image(long[] values) {
    return new ImageMaker(this, memory.size()).imageOf(values);
  }

  /** What the source program calls an object and its fields, or else what the machine does. */
  public ObjectLayout layout(long pointer) {
    return layoutOf(get(pointer, 0));
  }

  private ObjectLayout layoutOf(long header) {
    int site = Tagged.site(header);
    if (site >= code.size()) {
      return code.assembly().preloaded().layouts().get(site - code.size());
    }
    return code.get(site)
        .origin()
        .builds()
        .orElseGet(
            () ->
                new PlainLayout(Tagged.tag(header), Tagged.number(header), code.get(site).span()));
  }

  /** An object in an error message: "the tuple at @12". */
  public String describe(long pointer) {
    return "the " + PlainLayout.titleOf(kind(pointer)) + " at @" + Tagged.number(pointer);
  }

  /** A word of an object that is known to have it. Word 0 is the header. */
  long get(long pointer, int index) {
    return memory.get(Tagged.number(pointer) + index);
  }
}
