package stagebook.compiler.parts.trial;

import java.math.BigInteger;
import java.util.List;
import stagebook.vm.base.Span;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.machines.mvm.MvmOp;
import stagebook.vm.run.Machine;

/** States of Minila's machine, in which a variable now and then has no value. */
final class MvmStateBuilder extends StateBuilder {
  MvmStateBuilder(Machine machine) {
    super(machine);
  }

  @Override
  Operand operand(Opcode op, RandomChoices choices) {
    return op == MvmOp.PUSH
        ? new Operand.Num(choices.value())
        : Operand.of(choices.among(List.of("x", "y", "z")));
  }

  @Override
  boolean setUp(List<Instruction> code, RandomChoices choices, Emitter out) {
    for (Operand variable : operandsOf(code, MvmOp.LOAD, MvmOp.STORE)) {
      BigInteger value = choices.value();
      if (choices.below(8) < 7) {
        push(value, out);
        out.emit(Span.NONE, "", MvmOp.STORE, variable);
      }
    }
    // The environment is apart from the stack, so no depth of stack can disturb it.
    return false;
  }

  @Override
  boolean mayFail(Opcode op) {
    return op == MvmOp.LOAD || op == MvmOp.DIVIDE || op == MvmOp.MOD;
  }
}
