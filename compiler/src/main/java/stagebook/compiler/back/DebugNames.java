package stagebook.compiler.back;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Snapshot;

/**
 * Follows the code as it is emitted, to say which variable each register and word of the frame
 * holds. Views of a run show these names.
 */
public final class DebugNames {
  private final Homes homes;
  private final Allocation allocation;
  private final @Nullable Dataflow<Var> live;
  private final Set<Object> settled = new HashSet<>();

  /** The places that are sure to hold a heap pointer: no more of them than a view can show. */
  private final Map<Place, Variable> pointers = new LinkedHashMap<>();

  /**
   * The variables that keep their place from their first mention on. No pointer but an argument
   * does.
   */
  private Scope lasting;

  private Scope current;
  private int pushed;

  public DebugNames(Target target, Allocation allocation) {
    this.homes = new Homes(target, allocation);
    this.allocation = allocation;
    this.live =
        allocation.attempts().isEmpty() ? null : allocation.attempts().getLast().graph().live();
    this.lasting = Scope.of(allocation.code().name());
    this.current = lasting;
    for (Location.Slot parameter : allocation.code().parameters()) {
      settled.add(parameter);
      keep(Homes.of(parameter).withHeapPointer(parameter.heapPointer()));
    }
  }

  public Scope scope() {
    return current;
  }

  public void startBlock(int index, Facts<Variable> livePointers) {
    current = lasting;
    pushed = 0;
    pointers.clear();
    if (live != null) {
      live.in(index).values().forEach(variable -> current = current.with(homes.of(variable)));
    }
    if (livePointers.size() <= Snapshot.MAX_WORDS) {
      livePointers.values().forEach(this::pointing);
    }
  }

  /** At a safe point, a pointer that is no root loses its name, since its object may move. */
  public void forgetAllButRoots(StackMap map) {
    for (Variable pointer : List.copyOf(pointers.values())) {
      if (!map.isRoot(pointer.place())) {
        pointers.remove(pointer.place());
        current = current.with(new Variable("", Role.TEMPORARY, pointer.place()));
      }
    }
    pushed = 0;
  }

  /** Notes what an instruction has put where. */
  public void passed(Instr instr) {
    if (instr instanceof Instr.Store store && store.to() instanceof Location.Slot slot) {
      settle(slot);
      written(Homes.of(slot), slot.heapPointer());
    } else if (instr instanceof Instr.Clear clear) {
      settle(clear.slot());
    } else if (instr instanceof Instr.Argument argument) {
      Place word = new Place.InFrame(allocation.code().frameWords() + pushed++);
      written(new Variable("", Role.TEMPORARY, word), argument.value().heapPointer());
    } else if (instr instanceof Instr.Definition definition) {
      Var defined = definition.target();
      Variable home = homes.of(defined);
      if (!allocation.owners().contains(defined)) {
        current = current.with(home);
      } else if (!defined.heapPointer() && settled.add(defined)) {
        keep(home);
      }
      written(home, defined.heapPointer());
    }
  }

  private void written(Variable variable, boolean heapPointer) {
    pointers.remove(variable.place());
    if (heapPointer && pointers.size() < Snapshot.MAX_WORDS) {
      pointing(variable);
    }
  }

  private void pointing(Variable variable) {
    pointers.put(variable.place(), variable);
    current = current.with(variable.withHeapPointer(true));
  }

  private void settle(Location.Slot slot) {
    if (!slot.heapPointer() && settled.add(slot)) {
      keep(Homes.of(slot));
    }
  }

  private void keep(Variable variable) {
    lasting = lasting.with(variable);
    current = current.with(variable);
  }
}
