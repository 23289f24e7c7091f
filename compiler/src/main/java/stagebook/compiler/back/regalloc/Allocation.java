package stagebook.compiler.back.regalloc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;

/**
 * A procedure whose variables all have registers.
 *
 * @param code the procedure with its constants loaded and its spills written out
 * @param owners the variables that have their register to themselves
 * @param crowd how many variables were kept out of the interference graph for its size
 * @param attempts the colourings that it took, if it was coloured; all but the last end in spills
 */
public record Allocation(
    Procedure code,
    Map<Var, Integer> registers,
    Set<Var> owners,
    int crowd,
    List<Colouring> attempts) {
  public int registerOf(Var variable) {
    return Objects.requireNonNull(registers.get(variable));
  }

  public int registerCount() {
    int count = 0;
    for (int register : registers.values()) {
      count = Math.max(count, register + 1);
    }
    return count;
  }
}
