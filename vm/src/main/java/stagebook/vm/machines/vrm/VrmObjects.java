package stagebook.vm.machines.vrm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Heap;
import stagebook.vm.heap.Roots;
import stagebook.vm.run.Faults;
import stagebook.vm.run.Run;

/**
 * The machine's side of the heap. A register holds a pointer as its object's bare address, so the
 * roots must be told: the globals that {@code stgp} has written, what the stack map lists for each
 * active call, and the fields that wait for their object.
 */
final class VrmObjects implements Roots {
  /** A pointer that leads nowhere yet. */
  private static final int NULL = -1;

  private static final int MOST_FIELDS = 1 << 22;

  /** The depth at which the globals are said to lie. */
  static final int GLOBALS = -1;

  /** Makes a new address of the one in a register, or in the word of memory, with that number. */
  interface RootChange {
    int apply(int depth, boolean inRegister, int number, int address);
  }

  final Heap heap;
  final VrmStackMap map;
  private final Code code;
  private final IntSupplier pc;
  private final VrmStack stack;
  private final VrmMemory memory;
  private final BitSet globals = new BitSet();
  private long[] fields = new long[16];
  private int waiting;

  /** The instruction that is allocating. */
  private int site;

  private boolean allocating;

  VrmObjects(Code code, Run run, VrmStack stack, VrmMemory memory, IntSupplier pc) {
    this.code = code;
    this.pc = pc;
    this.stack = stack;
    this.memory = memory;
    this.map = new VrmStackMap(code);
    this.heap = new Heap(code, run, this);
  }

  /** Loads what the code starts with: objects, and the first globals. */
  void preload() {
    for (long global : heap.preload()) {
      globals.set(stack.sp, Tagged.isPointer(global));
      stack.push(Tagged.number(global));
    }
  }

  /** The tagged word for what the code says is a pointer. It is a run-time error if it is none. */
  long pointer(int address) {
    if (address == NULL) {
      return Tagged.word(Tagged.DT, NULL);
    }
    long pointer = Tagged.word(Tagged.HP, address);
    if (!heap.isObject(pointer)) {
      throw Rejected.fault(
          Span.NONE,
          "a word that should be a heap pointer is " + address + ", but no object starts there",
          "a root must hold an object's address or -1, and a pointer that is kept across a call or an allocation needs 'rootr', 'rootf' or 'stgp'");
    }
    return pointer;
  }

  void storeGlobal(int address, int value) {
    memory.store(address, Tagged.number(pointer(value)));
    globals.set(address);
  }

  boolean isRoot(int address) {
    return globals.get(address);
  }

  void handOver(long field) {
    if (waiting == fields.length) {
      if (waiting == MOST_FIELDS) {
        throw Faults.pushedTooMuch(MOST_FIELDS, "field");
      }
      fields = Arrays.copyOf(fields, 2 * waiting);
    }
    fields[waiting++] = field;
  }

  /** How many fields have been handed over and not yet used. */
  int waiting() {
    return waiting;
  }

  long waitingField(int index) {
    return fields[index];
  }

  /** Makes an object of the last fields handed over, and returns its address. */
  int allocate(int kind, int count, int at) {
    if (count > waiting) {
      throw Rejected.fault(
          Span.NONE,
          "this object takes " + Words.count(count, "field") + ", but has been handed " + waiting,
          "hand each over with 'fld', 'fldp' or 'fldc' first");
    }
    site = at;
    allocating = true;
    long object = heap.allocate(kind, count, at);
    allocating = false;
    waiting -= count;
    for (int field = 0; field < count; field++) {
      heap.initialise(object, field + 1, fields[waiting + field]);
    }
    return Tagged.number(object);
  }

  @Override
  public void check() {
    eachRoot(site, (depth, inRegister, number, address) -> Tagged.number(pointer(address)));
  }

  @Override
  public void update(LongUnaryOperator visit) {
    eachRoot(
        site,
        (depth, inRegister, number, address) ->
            address == NULL
                ? NULL
                : Tagged.number(visit.applyAsLong(Tagged.word(Tagged.HP, address))));
    for (int field = 0; field < waiting; field++) {
      fields[field] = visit.applyAsLong(fields[field]);
    }
  }

  @Override
  public List<Root> describe() {
    int at = allocating ? site : pc.getAsInt();
    return new VrmRootNames(code, stack, memory, this, at).list(allocating);
  }

  /** Replaces each untagged root, once. An entry that reaches outside its own call is ignored. */
  void eachRoot(int running, RootChange change) {
    for (int at = globals.nextSetBit(0); at >= 0; at = globals.nextSetBit(at + 1)) {
      memory.store(at, change.apply(GLOBALS, false, at, memory.load(at)));
    }
    for (int depth = 0; depth <= stack.depth; depth++) {
      VrmStack.Level level = stack.level(depth, running);
      VrmStackMap.Pointers roots = map.at(level.pc());
      for (int word : roots.words()) {
        int at = level.fp() + word;
        if (word < level.end() - level.fp() && !globals.get(at)) {
          memory.store(at, change.apply(depth, false, at, memory.load(at)));
        }
      }
      for (int register : roots.registers()) {
        if (register < level.window()) {
          int at = level.base() + register;
          stack.registers[at] = change.apply(depth, true, register, stack.registers[at]);
        }
      }
    }
  }
}
