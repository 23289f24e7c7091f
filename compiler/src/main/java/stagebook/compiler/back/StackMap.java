package stagebook.compiler.back;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.code.Place;
import stagebook.vm.code.Variable;

/**
 * Tells the collector where a procedure has heap pointers. It matters only at the safe points,
 * which are the calls and allocations. The roots there are the live pointers and the pointer
 * arguments. A place that is a root at several safe points in a row takes one range, so the map
 * grows with the code, and not with the code times the pointers.
 */
public final class StackMap {
  /** A place is a root at all the safe points from one position in the code to another. */
  public record Range(Place place, List<String> names, int first, int last) {}

  /** A range that has not ended. Copies of one pointer may share a register, and so are counted. */
  private static final class Open {
    final Set<String> names = new LinkedHashSet<>();
    final int first;
    int holders;

    Open(int first) {
      this.first = first;
    }
  }

  private final Procedure procedure;
  private final LivePointers analysis;
  private final @Nullable Dataflow<Variable> live;
  private final Map<Place, Open> open = new LinkedHashMap<>();
  private final List<Range> ranges = new ArrayList<>();
  private List<Facts<Variable>> liveAfter = List.of();
  private Facts<Variable> roots = Facts.none();
  private int latest = -1;

  public StackMap(Target target, Allocation allocation) {
    procedure = allocation.code();
    analysis = new LivePointers(new Homes(target, allocation));
    boolean any = allocation.registers().keySet().stream().anyMatch(Var::heapPointer);
    live = any ? Dataflow.solve(new FlowGraph(procedure), analysis) : null;
  }

  /** Moves on to a block, and returns the pointers that are live at its start. */
  public Facts<Variable> startBlock(int index) {
    if (live == null) {
      return Facts.none();
    }
    liveAfter = live.atEach(index);
    return live.in(index);
  }

  /** Notes that instruction {@code at} of the block is a safe point, at a position in the code. */
  public void safePoint(Instr instr, int at, int position) {
    Facts<Variable> now = live == null ? roots : analysis.during(instr, liveAfter.get(at));
    if (latest < 0) {
      procedure.parameters().stream()
          .filter(Location.Slot::heapPointer)
          .forEach(parameter -> hold(Homes.of(parameter), position));
    }
    now.minus(roots).values().forEach(pointer -> hold(pointer, position));
    for (Variable dead : roots.minus(now).values()) {
      if (--Objects.requireNonNull(open.get(dead.place())).holders == 0) {
        close(dead.place());
      }
    }
    roots = now;
    latest = position;
  }

  /** Whether a place is a root at the latest safe point. */
  boolean isRoot(Place place) {
    return open.containsKey(place);
  }

  /** The whole map, in the order of the code. */
  public List<Range> finish() {
    List.copyOf(open.keySet()).forEach(this::close);
    ranges.sort(Comparator.comparingInt(Range::first));
    return ranges;
  }

  private void hold(Variable pointer, int position) {
    Open range = open.computeIfAbsent(pointer.place(), unused -> new Open(position));
    range.names.add(pointer.name());
    range.holders++;
  }

  private void close(Place place) {
    Open range = Objects.requireNonNull(open.remove(place));
    ranges.add(new Range(place, List.copyOf(range.names), range.first, latest));
  }
}
