package stagebook.compiler.back;

import stagebook.compiler.middle.flow.Analysis;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Variable;

/**
 * Liveness for the collector: the registers and spill words that hold a heap pointer which some
 * path ahead reads. A live one has been written, so it never holds what an earlier call left.
 */
final class LivePointers implements Analysis<Variable> {
  private final Homes homes;
  private final Procedure procedure;

  LivePointers(Homes homes) {
    this.homes = homes;
    this.procedure = homes.allocation().code();
  }

  @Override
  public boolean isForward() {
    return false;
  }

  @Override
  public Facts<Variable> meet(Facts<Variable> one, Facts<Variable> other) {
    return one.union(other);
  }

  @Override
  public Facts<Variable> transfer(Instr instr, Facts<Variable> after) {
    Facts<Variable> live = during(instr, after);
    if (instr instanceof Instr.Load load && load.from() instanceof Location.Slot slot) {
      live = withSpilled(slot, live);
    } else if (instr instanceof Instr.Halt halt) {
      for (Location.Slot slot : halt.spilled().values()) {
        live = withSpilled(slot, live);
      }
    }
    for (Var used : instr.uses()) {
      if (used.heapPointer() && live.about(used) == null) {
        live = live.with(used, homes.of(used));
      }
    }
    return live;
  }

  /** What must outlast an instruction: all that is live after it, but for what it writes. */
  Facts<Variable> during(Instr instr, Facts<Variable> after) {
    return switch (instr) {
      case Instr.Definition definition -> after.without(definition.target().id());
      case Instr.Store(Location.Slot slot, Atom value, Origin origin) -> after.without(key(slot));
      default -> after;
    };
  }

  private Facts<Variable> withSpilled(Location.Slot slot, Facts<Variable> live) {
    boolean spilled = slot.offset() >= procedure.parameters().size();
    return slot.heapPointer() && spilled && !live.has(key(slot), 0)
        ? live.with(key(slot), 0, Homes.of(slot))
        : live;
  }

  /** The words of the frame are numbered on from the variables. */
  private int key(Location.Slot slot) {
    return procedure.variables() + slot.offset();
  }
}
