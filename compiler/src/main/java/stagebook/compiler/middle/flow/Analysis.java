package stagebook.compiler.middle.flow;

import stagebook.compiler.middle.ir.Instr;

/**
 * A dataflow problem: what one instruction does to the facts, and what holds where paths meet.
 * Nothing is known where the flow starts.
 */
public interface Analysis<V> {
  /** Whether facts flow with control, from the entry, or against it, from the exits. */
  boolean isForward();

  /** Union if a fact needs only some path, intersection if it needs all of them. */
  Facts<V> meet(Facts<V> one, Facts<V> other);

  /** The facts on the far side of an instruction, given those on the near side. */
  Facts<V> transfer(Instr instr, Facts<V> facts);

  /** Whether control can go from an exit to a label, given what holds there. */
  default boolean mayGo(Instr.Exit exit, Facts<V> facts, int label) {
    return true;
  }
}
