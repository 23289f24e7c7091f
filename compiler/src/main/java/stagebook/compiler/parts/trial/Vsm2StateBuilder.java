package stagebook.compiler.parts.trial;

import java.util.List;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.machines.vsm2.Vsm2Op;
import stagebook.vm.run.Machine;

/**
 * States of VSM.2: globals, and the frame of a call with arguments and slots. Every word is a
 * number, so a rule about pointers is tried only if its own code makes them.
 */
final class Vsm2StateBuilder extends StateBuilder {
  Vsm2StateBuilder(Machine machine) {
    super(machine);
  }

  @Override
  Operand operand(Opcode op, RandomChoices choices) {
    return op == Vsm2Op.PUSH ? new Operand.Num(choices.value()) : Operand.of(1 + choices.below(2));
  }

  @Override
  boolean setUp(List<Instruction> code, RandomChoices choices, Emitter out) {
    int globals = 1 + highest(-1, code, Vsm2Op.LOADG, Vsm2Op.STOREG);
    for (int global = 0; global < globals; global++) {
      push(choices.value(), out);
    }
    int arguments = highest(-1, code, Vsm2Op.LARG, Vsm2Op.RETURN);
    int slots = highest(0, code, Vsm2Op.LOAD, Vsm2Op.STORE);
    if (arguments < 0 && slots == 0) {
      return globals > 0;
    }
    enterFrame(Math.max(0, arguments), 0, choices, out);
    for (int slot = 1; slot <= slots; slot++) {
      push(choices.value(), out);
    }
    return true;
  }

  private static int highest(int least, List<Instruction> code, Opcode... ops) {
    return slotsOf(code, ops).stream().reduce(least, Math::max);
  }

  @Override
  void callee(Instruction call, int identity, List<Instruction> code, Emitter out) {
    emit(out, Vsm2Op.PUSH, identity);
    emit(out, Vsm2Op.PRI);
    for (int global : slotsOf(code, Vsm2Op.LOADG, Vsm2Op.STOREG)) {
      emit(out, Vsm2Op.PUSH, identity);
      emit(out, Vsm2Op.STOREG, global);
    }
    emit(out, Vsm2Op.PUSH, identity);
    emit(out, Vsm2Op.RETURN, 0);
  }

  @Override
  boolean mayFail(Opcode op) {
    return op == Vsm2Op.DIV || op == Vsm2Op.MOD || op == Vsm2Op.RAISE || op == Vsm2Op.RDI;
  }
}
