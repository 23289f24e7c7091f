package stagebook.compiler.parts.trial;

import java.util.List;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.machines.mcvm.Mcvm;
import stagebook.vm.machines.mcvm.McvmOp;
import stagebook.vm.run.Machine;

/** States of MicroC's machine: globals, and the frame of a call with arguments and locals. */
final class McvmStateBuilder extends StateBuilder {
  private static final int MAX_ARGUMENTS = 2;
  private static final CallingConvention CALLS = Mcvm.CONVENTION;

  McvmStateBuilder(Machine machine) {
    super(machine);
  }

  @Override
  Operand operand(Opcode op, RandomChoices choices) {
    return switch ((McvmOp) op) {
      case LIT -> new Operand.Num(choices.value());
      case LFP, SFP ->
          Operand.of(
              choices.among(
                  List.of(
                      CALLS.firstLocal(MAX_ARGUMENTS),
                      CALLS.firstLocal(MAX_ARGUMENTS) + 1,
                      CALLS.argument(0, 2),
                      CALLS.argument(1, 2))));
      default -> Operand.of(choices.below(MAX_ARGUMENTS + 1));
    };
  }

  @Override
  boolean setUp(List<Instruction> code, RandomChoices choices, Emitter out) {
    List<Integer> globals = slotsOf(code, McvmOp.LOD, McvmOp.STR);
    globals.forEach(global -> assign(McvmOp.STR, global, choices, out));
    List<Integer> offsets = slotsOf(code, McvmOp.LFP, McvmOp.SFP);
    List<Integer> returns = slotsOf(code, McvmOp.RTS);
    if (offsets.isEmpty() && returns.isEmpty()) {
      return !globals.isEmpty();
    }
    int lowest = offsets.stream().reduce(CALLS.returnAddress(), Math::min);
    int arguments = Math.max(CALLS.returnAddress() - lowest, returns.stream().reduce(0, Math::max));
    enterFrame(arguments, offsets.stream().reduce(0, Math::max), choices, out);
    offsets.stream()
        .filter(offset -> offset >= CALLS.firstLocal(arguments))
        .forEach(local -> assign(McvmOp.SFP, local, choices, out));
    return true;
  }

  private void assign(McvmOp store, int place, RandomChoices choices, Emitter out) {
    push(choices.value(), out);
    emit(out, store, place);
    emit(out, McvmOp.DRP);
  }

  @Override
  void callee(Instruction call, int identity, List<Instruction> code, Emitter out) {
    CALLS.enter(Origin.NONE, 0).forEach(out::add);
    emit(out, McvmOp.LIT, identity);
    emit(out, McvmOp.JSR, McvmOp.PRINT);
    for (int global : slotsOf(code, McvmOp.LOD, McvmOp.STR)) {
      emit(out, McvmOp.LOD, global);
      emit(out, McvmOp.ADD);
      emit(out, McvmOp.STR, global);
    }
    out.add(CALLS.leave(Origin.NONE, 0, 0));
  }

  @Override
  boolean mayFail(Opcode op) {
    return op == McvmOp.DIV;
  }
}
