package stagebook.vm.machines.vsm2;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import stagebook.vm.base.Job;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Snapshot;

/**
 * Finds the functions of hand-written or loaded code, so that views and errors can name them. A
 * function starts at an address that is called or made a value, and owns all that it can reach
 * without a call. Its {@code return} tells how many arguments it has.
 */
final class FunctionFinder {
  private final Code code;
  private final boolean[] owned;
  private final List<Instruction> scoped;

  private FunctionFinder(Assembly written) {
    code = Assembler.assemble(written);
    owned = new boolean[code.size()];
    scoped = new ArrayList<>(written.instructions());
  }

  static Assembly withScopes(Assembly written) {
    FunctionFinder finder = new FunctionFinder(written);
    Set<Integer> entries = finder.entries();
    // First, so that no function takes in another by running on into it.
    entries.forEach(entry -> finder.owned[entry] = true);
    if (!entries.contains(0)) {
      finder.claimFrom(0); // The start-up code is in no function.
    }
    entries.forEach(finder::addFunction);
    return written.withInstructions(finder.scoped);
  }

  private Set<Integer> entries() {
    Set<Integer> entries = new TreeSet<>();
    for (int index = 0; index < code.size(); index++) {
      if (code.target(index) >= 0 && namesFunction(index)) {
        entries.add(code.target(index));
      }
    }
    return entries;
  }

  private boolean namesFunction(int index) {
    Opcode op = code.get(index).op();
    return op.equals(Vsm2Op.CALL) || op.equals(Vsm2Op.CLOSURE) || op.equals(Vsm2Op.PUSHFUN);
  }

  /** The instructions that control can reach from {@code entry} and that had no owner yet. */
  private List<Integer> claimFrom(int entry) {
    List<Integer> body = new ArrayList<>(List.of(entry));
    owned[entry] = true;
    for (int done = 0; done < body.size(); done++) {
      Job.checkpoint();
      int index = body.get(done);
      int following =
          switch (code.get(index).op().description().flow()) {
            case NEXT, BRANCH, CALL -> index + 1;
            case JUMP, TAIL_CALL, RETURN, RAISE, HALT -> -1;
          };
      for (int next : new int[] {following, namesFunction(index) ? -1 : code.target(index)}) {
        if (next >= 0 && next < code.size() && !owned[next]) {
          owned[next] = true;
          body.add(next);
        }
      }
    }
    return body;
  }

  private void addFunction(int entry) {
    List<Integer> body = claimFrom(entry);
    Instruction first = code.get(entry);
    Scope scope =
        Scope.of(first.labels().isEmpty() ? code.spellAddress(entry) : first.labels().getFirst());
    for (Variable argument :
        Vsm2.CONVENTION.namelessArguments(argumentsOf(body), Snapshot.MAX_WORDS)) {
      scope = scope.with(argument);
    }
    int slots = first.op().equals(Vsm2Op.LOCALS) ? first.number(0) : 0;
    for (int slot = 1; slot <= Math.min(slots, Snapshot.MAX_WORDS); slot++) {
      scope = scope.with(new Variable("slot " + slot, Role.LOCAL, new Place.InFrame(1 + slot)));
    }
    for (int index : body) {
      Origin old = scoped.get(index).origin();
      scoped.set(
          index, scoped.get(index).withOrigin(new Origin(old.span(), old.comment(), scope, false)));
    }
  }

  private int argumentsOf(List<Integer> body) {
    for (int index : body) {
      Instruction instruction = code.get(index);
      if (instruction.op().equals(Vsm2Op.RETURN) || instruction.op().equals(Vsm2Op.TAIL)) {
        return instruction.number(instruction.operands().size() - 1);
      }
    }
    return 0;
  }
}
