package stagebook.compiler.middle.flow;

import java.util.IdentityHashMap;
import java.util.Objects;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;

/**
 * A definition reaches a point if some path leads there without another definition of its variable:
 * out = gen ∪ (in − kill). Each fact is a definition's number, from 1.
 */
public final class ReachingDefinitions implements Analysis<Integer> {
  private final IdentityHashMap<Instr, Integer> numbers = new IdentityHashMap<>();

  public ReachingDefinitions(Procedure procedure) {
    for (BasicBlock block : procedure.blocks()) {
      for (Instr instr : block.code()) {
        if (instr instanceof Instr.Definition) {
          numbers.put(instr, numbers.size() + 1);
        }
      }
    }
  }

  public int numberOf(Instr.Definition definition) {
    return Objects.requireNonNull(numbers.get(definition));
  }

  @Override
  public boolean isForward() {
    return true;
  }

  @Override
  public Facts<Integer> meet(Facts<Integer> one, Facts<Integer> other) {
    return one.union(other);
  }

  @Override
  public Facts<Integer> transfer(Instr instr, Facts<Integer> before) {
    if (!(instr instanceof Instr.Definition definition)) {
      return before;
    }
    int variable = definition.target().id();
    return before.without(variable).with(variable, numberOf(definition), numberOf(definition));
  }
}
