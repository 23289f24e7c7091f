package stagebook.compiler.back;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stagebook.compiler.middle.flow.Dominators;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location.Slot;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;

/**
 * The variables that have a place to themselves. A place has its variable's name where every path
 * has written it, and until a variable of a later block of the source takes the place over.
 */
final class LastingNames {
  private final FlowGraph graph;
  private final Dominators dominators;
  private final Scope onEntry;

  /** For each block, the names that its nearest dominator leaves. */
  private final Map<Integer, Scope> inherited = new HashMap<>();

  private final Map<Variable, Integer> namedIn = new HashMap<>();

  /** For a slot that is taken over, the block in which that happens. */
  private final Map<Variable, Integer> lostIn = new HashMap<>();

  private final Map<Slot, List<Variable>> displaced = new HashMap<>();
  private Scope scope;
  private int block;

  LastingNames(Procedure procedure) {
    graph = new FlowGraph(procedure);
    dominators = new Dominators(graph);
    scope = Scope.of(procedure.name());
    procedure
        .parameters()
        .forEach(slot -> keep(Homes.of(slot).withHeapPointer(slot.heapPointer())));
    onEntry = scope;
    findTakeovers();
  }

  /** The slot that an instruction writes, if any. */
  static Optional<Slot> slotWrittenBy(Instr instr) {
    if (instr instanceof Instr.Store store && store.to() instanceof Slot slot) {
      return Optional.of(slot);
    }
    return instr instanceof Instr.Clear clear ? Optional.of(clear.slot()) : Optional.empty();
  }

  Scope scope() {
    return scope;
  }

  void startBlock(int index) {
    dominators.children(block).forEach(child -> inherited.put(child, scope));
    block = index;
    scope = inherited.getOrDefault(index, onEntry);
    // Any block up to the last that leads here may have run, as in a loop's earlier round.
    int latest = Arrays.stream(graph.predecessors(index)).max().orElse(-1);
    if (!lostIn.isEmpty()) {
      scope = scope.without(name -> lostIn.getOrDefault(name, Integer.MAX_VALUE) <= latest);
    }
  }

  /** Names a place from here on, and says whether that is new. */
  boolean keep(Variable variable) {
    Integer named = namedIn.get(variable);
    if (named != null && (named == block || dominators.dominates(named, block))) {
      return false;
    }
    namedIn.put(variable, block);
    scope = scope.with(variable);
    return true;
  }

  /** Forgets the variables whose words a slot takes over, and returns them. */
  List<Variable> displaceBy(Slot slot) {
    List<Variable> lost = displaced.getOrDefault(slot, List.of());
    if (!lost.isEmpty()) {
      scope = scope.without(lost::contains);
      lost.forEach(namedIn::remove);
    }
    return lost;
  }

  private void findTakeovers() {
    NavigableMap<Integer, Slot> holders = new TreeMap<>();
    for (int index = 0; index < graph.size(); index++) {
      for (Instr instr : graph.block(index).code()) {
        Optional<Slot> written = slotWrittenBy(instr);
        if (written.isPresent() && !written.get().equals(holders.get(written.get().offset()))) {
          takeOver(written.get(), index, holders);
        }
      }
    }
  }

  private void takeOver(Slot slot, int index, NavigableMap<Integer, Slot> holders) {
    Map.Entry<Integer, Slot> below = holders.lowerEntry(slot.offset());
    boolean reaches = below != null && below.getKey() + below.getValue().words() > slot.offset();
    int low = below != null && reaches ? below.getKey() : slot.offset();
    Map<Integer, Slot> overlapped = holders.subMap(low, slot.offset() + slot.words());
    List<Variable> lost = overlapped.values().stream().map(Homes::of).toList();
    lost.forEach(variable -> lostIn.put(variable, index));
    displaced.put(slot, lost);
    overlapped.clear();
    holders.put(slot.offset(), slot);
  }
}
