package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.machines.vsm2.Vsm2Op;

/** Tells what {@code -O} does to calls as rewrites, so that {@code %peephole} can show them. */
public final class TailCallChanges {
  private TailCallChanges() {}

  /**
   * The whole way from the {@code plain} code to the optimised.
   *
   * @param rules what the peephole rules made of the same code with tail calls
   */
  public static Rewriting before(Rewriting rules, Assembly plain) {
    List<Rewriting.Change> changes = new ArrayList<>();
    Iterator<Instruction> reusing = rules.before().instructions().iterator();
    for (Instruction old : plain.instructions()) {
      List<Instruction> now = new ArrayList<>(List.of(reusing.next()));
      if (!now.getFirst().op().equals(old.op())) {
        while (!now.getLast().op().equals(Vsm2Op.TAIL)) {
          now.add(reusing.next());
        }
        changes.add(new Rewriting.Change(1, "tail call", List.of(old), now));
      }
    }
    changes.addAll(rules.changes());
    return new Rewriting(plain, rules.after(), changes);
  }
}
