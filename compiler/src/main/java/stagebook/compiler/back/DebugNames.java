package stagebook.compiler.back;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.code.Place;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;

/**
 * Follows the code as it is emitted, to say which variable each register and word of the frame
 * holds. Views of a run show these names.
 */
public final class DebugNames {
  private final Target target;
  private final Allocation allocation;
  private final @Nullable Dataflow<Var> live;
  private final Set<Object> settled = new HashSet<>();

  /** The variables that keep their place from their first mention on. */
  private Scope lasting;

  private Scope current;

  public DebugNames(Target target, Allocation allocation) {
    this.target = target;
    this.allocation = allocation;
    this.live =
        allocation.attempts().isEmpty() ? null : allocation.attempts().getLast().graph().live();
    this.lasting = Scope.of(allocation.code().name());
    this.current = lasting;
    allocation.code().parameters().forEach(this::settle);
  }

  public Scope scope() {
    return current;
  }

  public void startBlock(int index) {
    current = lasting;
    if (live != null) {
      live.in(index).values().forEach(variable -> current = current.with(inRegister(variable)));
    }
  }

  /** Notes what an instruction has put where. */
  public void passed(Instr instr) {
    if (instr instanceof Instr.Store store && store.to() instanceof Location.Slot slot) {
      settle(slot);
    } else if (instr instanceof Instr.Clear clear) {
      settle(clear.slot());
    } else if (instr instanceof Instr.Definition definition) {
      Var defined = definition.target();
      if (!allocation.owners().contains(defined)) {
        current = current.with(inRegister(defined));
      } else if (settled.add(defined)) {
        keep(inRegister(defined));
      }
    }
  }

  private void settle(Location.Slot slot) {
    if (settled.add(slot)) {
      int elements = slot.name().endsWith("[]") ? slot.words() : 0;
      keep(
          new Variable(
              slot.name(),
              slot.role(),
              new Place.InFrame(slot.offset() + elements),
              elements,
              slot.pointers()));
    }
  }

  private void keep(Variable variable) {
    lasting = lasting.with(variable);
    current = current.with(variable);
  }

  private Variable inRegister(Var variable) {
    return new Variable(
        variable.name(),
        variable.role(),
        new Place.Register(target.registerName(allocation.registerOf(variable))),
        0,
        variable.pointers());
  }
}
