package stagebook.vm.machines.vrm;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Scope;

/** Tells which function an active call is running, for a snapshot. */
final class VrmCallees {
  private final Code code;
  private final VrmStack stack;

  /** The {@code ent} instructions, in code whose calls need not name the function that runs. */
  private final BitSet entries = new BitSet();

  VrmCallees(Code code, VrmStack stack) {
    this.code = code;
    this.stack = stack;
    Set<Opcode> hiding = Set.of(VrmOp.CALLI, VrmOp.TAIL, VrmOp.TAILI);
    if (code.instructions().stream().map(Instruction::op).anyMatch(hiding::contains)) {
      for (int index = 0; index < code.size(); index++) {
        entries.set(index, code.get(index).op() == VrmOp.ENT);
      }
    }
  }

  /** Its name; in hand-written code, what its call names, or else the label of its {@code ent}. */
  String name(int depth, int pc) {
    int at = stack.level(depth, pc).pc();
    String name = code.get(at).origin().scope().function();
    if (!name.isEmpty()) {
      return name;
    }
    int entry = entries.previousSetBit(at);
    if (entry >= 0) {
      List<String> labels = code.get(entry).labels();
      return labels.isEmpty() ? code.spellAddress(entry) : labels.getFirst();
    }
    Instruction call = code.assembly().instructions().get(stack.level(depth - 1, pc).pc());
    return code.instructionSet().notation().spell(call.op().kind(2), call.operands().getLast());
  }

  /** How many of its frame's words are arguments. A tail call may have changed their number. */
  int arguments(int depth, int pc) {
    int entry = entries.previousSetBit(stack.level(depth, pc).pc());
    Scope atEntry = entry < 0 ? Scope.TOP : code.get(entry).origin().scope();
    return atEntry.function().isEmpty()
        ? VrmConvention.argumentsAt(code, stack.level(depth - 1, pc).pc())
        : atEntry.variables().size();
  }
}
