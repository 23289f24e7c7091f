package stagebook.compiler.back.regalloc;

import java.util.BitSet;
import stagebook.compiler.middle.ir.Var;

/**
 * One step of a {@link Colouring}, for views. A node is named by the variables that it stands for,
 * and known by the {@code first} of them.
 */
public sealed interface ColouringStep {
  Var first();

  /** The node of {@code absorbed} became part of that of {@code first}. */
  record Coalesced(Var first, Var absorbed, String node, String other, Interference.Move copy)
      implements ColouringStep {}

  record Simplified(Var first, String node, int neighboursLeft) implements ColouringStep {}

  /** It was set aside in the hope that a register will be left for it after all. */
  record MaySpill(Var first, String node, int registers, double cost, int neighbours)
      implements ColouringStep {}

  /** It got a register, where its neighbours had those {@code taken}. */
  record Selected(Var first, String node, int register, BitSet taken) implements ColouringStep {}

  record Spilled(Var first, String node, int registers) implements ColouringStep {}
}
