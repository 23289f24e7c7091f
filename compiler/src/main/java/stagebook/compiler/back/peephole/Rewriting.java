package stagebook.compiler.back.peephole;

import java.util.List;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;

/** Code before and after an optimiser, and each change that it made. */
public record Rewriting(Assembly before, Assembly after, List<Change> changes) {
  /**
   * One use of a rule.
   *
   * @param pass the sweep over the code in which it happened, from 1
   */
  public record Change(int pass, String rule, List<Instruction> removed, List<Instruction> added) {}
}
