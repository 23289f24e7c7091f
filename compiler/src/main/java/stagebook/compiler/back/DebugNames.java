package stagebook.compiler.back;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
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

  /** The parameters that the function assigns to in a copy, by name. */
  private final Map<String, Location.Slot> reassigned = new HashMap<>();

  /** The places that are sure to hold a heap pointer: no more of them than a view can show. */
  private final Map<Place, Variable> pointers = new LinkedHashMap<>();

  /** The variables that keep their place once they are written. No pointer but an argument does. */
  private final LastingNames lasting;

  private Scope current;
  private int pushed;

  public DebugNames(Target target, Allocation allocation) {
    this.homes = new Homes(target, allocation);
    this.allocation = allocation;
    this.live =
        allocation.attempts().isEmpty() ? null : allocation.attempts().getLast().graph().live();
    this.lasting = new LastingNames(allocation.code());
    this.current = lasting.scope();
    findReassigned(allocation.code());
  }

  public Scope scope() {
    return current;
  }

  public void startBlock(int index, Facts<Variable> livePointers) {
    lasting.startBlock(index);
    current = lasting.scope();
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
    nameWrittenBy(instr).map(reassigned::remove).ifPresent(this::leave);
    Optional<Location.Slot> stored = LastingNames.slotWrittenBy(instr);
    if (stored.isPresent()) {
      settle(stored.get());
      written(Homes.of(stored.get()), instr instanceof Instr.Store && stored.get().heapPointer());
    } else if (instr instanceof Instr.Argument argument) {
      Place word = new Place.InFrame(allocation.code().frameWords() + pushed++);
      written(new Variable("", Role.TEMPORARY, word), argument.value().heapPointer());
    } else if (instr instanceof Instr.Definition definition) {
      Var defined = definition.target();
      Variable home = homes.of(defined);
      if (!allocation.owners().contains(defined)) {
        current = current.with(home);
      } else if (!defined.heapPointer()) {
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
    List<Variable> lost = lasting.displaceBy(slot);
    if (!lost.isEmpty()) {
      current = current.without(lost::contains);
    }
    if (!slot.heapPointer()) {
      keep(Homes.of(slot));
    }
  }

  private void keep(Variable variable) {
    if (lasting.keep(variable)) {
      current = current.with(variable);
    }
  }

  /** Once a parameter is copied to where it will change, its own word is only the argument. */
  private void leave(Location.Slot parameter) {
    keep(new Variable("", Role.ARGUMENT, Homes.of(parameter).place(), 0, parameter.pointers()));
  }

  private void findReassigned(Procedure procedure) {
    Map<String, Integer> writes = new HashMap<>();
    for (BasicBlock block : procedure.blocks()) {
      for (Instr instr : block.code()) {
        nameWrittenBy(instr).ifPresent(name -> writes.merge(name, 1, Integer::sum));
      }
    }
    for (Location.Slot parameter : procedure.parameters()) {
      if (writes.getOrDefault(parameter.name(), 0) > 1 && !parameter.heapPointer()) {
        reassigned.put(parameter.name(), parameter);
      }
    }
  }

  /** The parameter whose copy an instruction writes, in a register or spilled. */
  private Optional<String> nameWrittenBy(Instr instr) {
    if (instr instanceof Instr.Definition definition) {
      return Optional.of(definition.target())
          .filter(target -> target.role() == Role.ARGUMENT)
          .map(Var::name);
    }
    return LastingNames.slotWrittenBy(instr)
        .filter(slot -> slot.role() == Role.ARGUMENT)
        .filter(slot -> slot.offset() >= allocation.code().parameters().size())
        .map(Location.Slot::name);
  }
}
