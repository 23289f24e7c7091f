package stagebook.vm.heap;

import java.util.Arrays;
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
  private long collections;

  public Heap(Code code, Run run, Roots roots) {
    this.code = code;
    this.run = run;
    this.roots = roots;
    this.memory = new Memory(run.heap().words());
    this.collector =
        switch (run.heap().collector()) {
          case COPYING -> new Copying(memory);
        };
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
    int address = run.heap().stress() ? Collector.FULL : collector.allocate(size);
    if (address == Collector.FULL) {
      roots.check();
      collector.collect(roots);
      collections++;
      run.spend(collector.used());
      address = collector.allocate(size);
    }
    if (address == Collector.FULL) {
      throw HeapFaults.outOfHeap(fields + 1L, collector, run.heap());
    }
    memory.set(address, Tagged.header(kind, size, site));
    for (int field = 1; field < size; field++) {
      memory.set(address + field, 0);
    }
    return Tagged.word(Tagged.HP, address);
  }

  /** Fills in a field of the object that {@link #allocate} has just made. */
  public void initialise(long pointer, int index, long word) {
    memory.set(Tagged.number(pointer) + index, word);
  }

  /** Whether a word is a heap pointer that leads to an object's header. */
  public boolean isObject(long word) {
    return Tagged.tag(word) == Tagged.HP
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
    memory.set(Tagged.number(pointer) + 1, word);
  }

  /** How many collections have run. */
  public long collections() {
    return collections;
  }

  /** How many words the objects that have not been freed take. */
  public int used() {
    return collector.used();
  }

  /** Loads the objects that the code starts with, and returns the values of its first globals. */
  public long[] preload() {
    HeapImage image = code.assembly().preloaded();
    int base = collector.allocate(image.words().length);
    if (base == Collector.FULL) {
      throw HeapFaults.imageTooLarge(image.words().length, collector, run.heap());
    }
    int[] labels =
        image.labels().stream().mapToInt(label -> code.addressOf(Operand.of(label))).toArray();
    for (int at = 0; at < image.words().length; at++) {
      memory.set(base + at, relocated(image.words()[at], base, labels));
    }
    return Arrays.stream(image.roots()).map(root -> relocated(root, base, labels)).toArray();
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
    int site = Tagged.site(get(pointer, 0));
    if (site >= code.size()) {
      return code.assembly().preloaded().layouts().get(site - code.size());
    }
    return code.get(site)
        .origin()
        .builds()
        .orElseGet(() -> new PlainLayout(kind(pointer), size(pointer), code.get(site).span()));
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
