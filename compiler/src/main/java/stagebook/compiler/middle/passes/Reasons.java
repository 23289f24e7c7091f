package stagebook.compiler.middle.passes;

import java.util.IdentityHashMap;
import java.util.function.Supplier;
import stagebook.compiler.middle.ir.Instr;

/**
 * Where a pass says why it changed something. The sentences are built only if somebody will read
 * them.
 */
public final class Reasons {
  private final boolean wanted;
  private final IdentityHashMap<Instr, String> ofInstr = new IdentityHashMap<>();
  private int count;

  public Reasons(boolean wanted) {
    this.wanted = wanted;
  }

  /** Explains an instruction that the pass has made or removed, and returns it. */
  <T extends Instr> T because(T instr, Supplier<String> reason) {
    count++;
    if (wanted) {
      ofInstr.put(instr, reason.get());
    }
    return instr;
  }

  /** How many changes the pass made. */
  public int count() {
    return count;
  }

  /** Why an instruction came or went, or empty. */
  public String of(Instr instr) {
    return ofInstr.getOrDefault(instr, "");
  }
}
