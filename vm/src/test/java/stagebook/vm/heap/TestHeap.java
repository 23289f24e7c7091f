package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;
import stagebook.vm.machines.vsm2.Vsm2;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Run;

/** A heap with a list in place of a machine's stack, and a record of its collections. */
final class TestHeap implements HeapWatcher {
  final List<Long> roots = new ArrayList<>();
  final List<Extent> extents = new ArrayList<>();
  final Heap heap;
  HeapSurvey survey;

  private final List<Action> actions = new ArrayList<>();
  private final boolean small;

  TestHeap(Algorithm collector, int words) {
    this(new HeapOptions(collector, words, false), HeapImage.EMPTY);
  }

  TestHeap(HeapOptions options, HeapImage preloaded) {
    Assembly assembly =
        Vsm2.MACHINE.read(Source.of("test", "nop; f: hlt")).withPreloaded(preloaded);
    this.small = options.words() <= 1_000;
    this.heap =
        new Heap(
            Assembler.assemble(assembly),
            new Run(List.of(), options, Limits.NONE, printed -> {}, this, done -> {}),
            visit -> roots.replaceAll(visit::applyAsLong));
  }

  static TestHeap stressed(Algorithm collector, int words) {
    return new TestHeap(new HeapOptions(collector, words, true), HeapImage.EMPTY);
  }

  static long at(int address) {
    return Tagged.word(Tagged.HP, address);
  }

  long ref(long contents) {
    return make(Tagged.RF, contents);
  }

  long tuple(long... fields) {
    return make(Tagged.TU, fields);
  }

  /** A tuple of so many words, with its header. */
  long block(int size) {
    return tuple(new long[size - 1]);
  }

  /** A ref that points at itself. */
  long knot() {
    long ref = ref(0);
    heap.assign(ref, ref);
    return ref;
  }

  /** As on a machine, the fields are roots while room is found. */
  long make(int kind, long... fields) {
    for (long field : fields) {
      roots.add(field);
    }
    long object = heap.allocate(kind, fields.length, 0);
    for (int field = fields.length; field >= 1; field--) {
      heap.initialise(object, field, roots.removeLast());
    }
    return object;
  }

  long keep(long object) {
    roots.add(object);
    return object;
  }

  /** Makes objects of one word until one needs a collection. That last one stays, as garbage. */
  void collect() {
    for (long before = heap.collections(); heap.collections() == before; ) {
      tuple();
    }
  }

  /** The addresses of the objects that have not been freed, rising. */
  List<Integer> objects() {
    List<Integer> objects = new ArrayList<>();
    survey.forEachObject(objects::add);
    return objects;
  }

  /** In a small heap, something of each action of one kind since the last collection began. */
  <A extends Action> List<Integer> last(Class<A> kind, ToIntFunction<A> part) {
    return actions.stream().filter(kind::isInstance).map(kind::cast).map(part::applyAsInt).toList();
  }

  List<Integer> moved() {
    return last(Action.Move.class, Action.Move::object);
  }

  List<Integer> freed() {
    return last(Action.Free.class, Action.Free::object).stream().sorted().toList();
  }

  static Diagnostic outOfHeap(Runnable work) {
    Diagnostic fault = assertThrows(Rejected.class, work::run).diagnostic();
    assertEquals(Diagnostic.Cause.OUT_OF_HEAP, fault.cause());
    return fault;
  }

  @Override
  public void opened(HeapSurvey opened) {
    survey = opened;
  }

  @Override
  public boolean wantsActions() {
    return small;
  }

  @Override
  public void collecting() {
    actions.clear();
  }

  @Override
  public void acting(Action action) {
    actions.add(action);
  }

  @Override
  public void collected(Extent extent) {
    extents.add(extent);
  }
}
