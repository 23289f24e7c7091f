package stagebook.compiler.parts.trial;

import java.util.List;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.machines.vsm.VsmOp;
import stagebook.vm.run.Machine;

/** States of VSM: variables at the bottom of the stack, and operands above them. */
final class VsmStateBuilder extends StateBuilder {
  VsmStateBuilder(Machine machine) {
    super(machine);
  }

  @Override
  Operand operand(Opcode op, RandomChoices choices) {
    return op == VsmOp.PUSH ? new Operand.Num(choices.value()) : Operand.of(choices.below(3));
  }

  @Override
  boolean setUp(List<Instruction> code, RandomChoices choices, Emitter out) {
    int highest = slotsOf(code, VsmOp.LOAD, VsmOp.STORE).stream().reduce(-1, Math::max);
    for (int slot = 0; slot <= highest; slot++) {
      push(choices.value(), out);
    }
    return highest >= 0;
  }

  @Override
  boolean mayFail(Opcode op) {
    return false;
  }
}
