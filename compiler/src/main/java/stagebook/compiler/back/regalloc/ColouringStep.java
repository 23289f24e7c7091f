package stagebook.compiler.back.regalloc;

import java.util.BitSet;

/**
 * One step of a {@link Colouring}, for views. A node is named by the variables that it stands for.
 */
public sealed interface ColouringStep {
  record Coalesced(String node, String other, Interference.Move copy) implements ColouringStep {}

  record Simplified(String node, int neighboursLeft) implements ColouringStep {}

  /** It was set aside in the hope that a register will be left for it after all. */
  record MaySpill(String node, int registers, double cost, int neighbours)
      implements ColouringStep {}

  /** It got a register, where its neighbours had those {@code taken}. */
  record Selected(String node, int register, BitSet taken) implements ColouringStep {}

  record Spilled(String node, int registers) implements ColouringStep {}
}
