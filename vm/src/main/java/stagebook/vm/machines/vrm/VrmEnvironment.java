package stagebook.vm.machines.vrm;

import java.util.Set;
import java.util.TreeSet;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.run.Store;

/** How VRM.1 holds Minila's variables: a natural number, or one of two negative marks. */
public final class VrmEnvironment {
  /** The variable has no value. */
  public static final int UNBOUND = -1;

  /** The variable has a value from an earlier cell that no word can hold. */
  public static final int TOO_LARGE = -2;

  private VrmEnvironment() {}

  static Rejected tooLarge(String what) {
    return Rejected.fault(
            Span.NONE,
            what + " does not fit in vrm's 32-bit word, which ends at 2147483647",
            "run it with --on mvm, whose numbers have no bound")
        .withCause(Diagnostic.Cause.WORD_OVERFLOW);
  }

  /**
   * What the {@code env} instructions of a finished run left: a line for each variable, in ASCII
   * order.
   */
  public static String text(Assembly assembly, Store store) {
    Set<String> names = new TreeSet<>();
    for (Instruction instruction : assembly.instructions()) {
      if (instruction.op() == VrmOp.ENV) {
        names.add(instruction.operands().getFirst().toString());
      }
    }
    StringBuilder text = new StringBuilder();
    names.forEach(
        name ->
            store
                .variable(name)
                .ifPresent(value -> text.append(name + " = " + value.number() + "\n")));
    return text.toString();
  }
}
