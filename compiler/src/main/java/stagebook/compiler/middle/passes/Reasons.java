package stagebook.compiler.middle.passes;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.flow.AvailableExpressions.Expression;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Words;

/**
 * What {@code %opt} says of each change, kept out of the passes. A method takes the instruction
 * that a pass has made or removed, and returns it. Sentences are built only if somebody will read
 * them.
 */
public final class Reasons {
  private final boolean wanted;
  private final IdentityHashMap<Instr, String> ofInstr = new IdentityHashMap<>();

  public Reasons(boolean wanted) {
    this.wanted = wanted;
  }

  /** Why an instruction came or went, or empty. */
  public String of(Instr instr) {
    return ofInstr.getOrDefault(instr, "");
  }

  public <T extends Instr> T because(T instr, Supplier<String> reason) {
    if (wanted) {
      ofInstr.put(instr, reason.get());
    }
    return instr;
  }

  Instr propagated(Instr filled, Instr written) {
    return because(filled, () -> differences(written, filled, "is") + " on every path to here");
  }

  Instr folded(Instr.Copy result, Instr written, Instr.Binary filled) {
    return because(
        result, () -> given(written, filled) + IrText.value(filled) + " is " + result.value());
  }

  Instr decided(Instr.Jump result, Instr written, Instr.Branch filled, boolean holds) {
    return because(
        result, () -> given(written, filled) + IrText.condition(filled) + " is " + holds);
  }

  Instr readsOriginals(Instr direct, Instr written) {
    return because(direct, () -> differences(written, direct, "is a copy of"));
  }

  Instr computedInPlace(Instr.Definition direct, Var carrier) {
    return because(direct, () -> carrier + " only carried the value to " + direct.target());
  }

  Instr.Jump hasOneTarget(Instr.Jump jump) {
    return because(jump, () -> "both ways lead to the same block");
  }

  Instr.Branch testsItself(Instr.Branch branch, Instr.Binary test) {
    return because(branch, () -> "the branch can test " + IrText.value(test) + " itself");
  }

  void dead(Instr.Definition removed) {
    because(removed, () -> "nothing needs this value of " + removed.target());
  }

  void copiesToItself(Instr.Copy removed) {
    because(removed, () -> "it copies " + removed.target() + " to itself");
  }

  void rotated(Instr first, BasicBlock header) {
    because(first, () -> "a copy of the test in " + header.name() + " saves the jump back to it");
  }

  Instr reused(Instr.Copy copy, Expression expression) {
    return because(copy, () -> expression + " is available: every path to here has its value");
  }

  Instr kept(Instr.Definition filling, @Nullable Expression expression) {
    return because(filling, () -> filling.target() + " keeps " + expression + " for later");
  }

  Instr invariant(Instr.Definition moved, BasicBlock header) {
    return because(
        moved,
        () -> IrText.value(moved) + " is the same in every turn of the loop at " + header.name());
  }

  Instr.Return returnsAtOnce(Instr.Return exit, int label) {
    return because(exit, () -> BasicBlock.name(label) + " only returns");
  }

  void threaded(Instr.Exit exit) {
    because(exit, () -> "it went to a block that only jumps on");
  }

  void unreachable(BasicBlock block) {
    because(block.code().getFirst(), () -> "nothing reaches " + block.name());
  }

  void joined(Instr.Jump removed) {
    because(
        removed,
        () ->
            "this is the only way into "
                + BasicBlock.name(removed.label())
                + ", so the two blocks join");
  }

  private static String given(Instr written, Instr filled) {
    return filled.equals(written) ? "" : differences(written, filled, "is") + ", and ";
  }

  /** Says how two instructions' operands differ: "x is 4 and y is 5". */
  private static String differences(Instr before, Instr after, String relation) {
    Set<String> parts = new LinkedHashSet<>();
    Iterator<Atom> now = after.operands().iterator();
    for (Atom old : before.operands()) {
      Atom replacement = now.next();
      if (!replacement.equals(old)) {
        parts.add(old + " " + relation + " " + replacement);
      }
    }
    return Words.list(parts, "and");
  }
}
