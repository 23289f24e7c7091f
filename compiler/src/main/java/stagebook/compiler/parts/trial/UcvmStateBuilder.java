package stagebook.compiler.parts.trial;

import java.util.List;
import java.util.Optional;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.machines.ucvm.UcvmOp;
import stagebook.vm.run.Machine;

/** States of micro-C's machine: a few globals, and a frame, for code that can tell. */
final class UcvmStateBuilder extends StateBuilder {
  private static final int GLOBALS = 4;
  private static final int FRAME_WORDS = 3;

  UcvmStateBuilder(Machine machine) {
    super(machine);
  }

  @Override
  Operand operand(Opcode op, RandomChoices choices) {
    return switch ((UcvmOp) op) {
      case CSTI -> new Operand.Num(choices.value());
      case INCSP -> Operand.of(choices.among(List.of(0, -1, 1, -2, 2, -3)));
      case CALL -> Operand.of(choices.below(3));
      default -> Operand.of(choices.below(FRAME_WORDS + 4));
    };
  }

  @Override
  boolean setUp(List<Instruction> code, RandomChoices choices, Emitter out) {
    pushValues(globals(code), choices, out);
    if (hasFrame(code)) {
      enterFrame(FRAME_WORDS, 0, choices, out);
    } else if (uses(code, UcvmOp.INCSP, UcvmOp.CALL)) {
      // These take more words than their descriptions can say.
      pushValues(FRAME_WORDS, choices, out);
    }
    return hasFrame(code) || globals(code) > 0;
  }

  private void pushValues(int count, RandomChoices choices, Emitter out) {
    for (int pushed = 0; pushed < count; pushed++) {
      push(choices.value(), out);
    }
  }

  @Override
  boolean strays(Opcode op, List<String> stack, List<Instruction> code) {
    int depth = op == UcvmOp.LDI ? 1 : op == UcvmOp.STI ? 2 : 0;
    if (depth == 0 || stack.size() < depth || uses(code, UcvmOp.GETSP)) {
      return false;
    }
    long address = Long.parseLong(stack.get(stack.size() - depth));
    // The frame starts just above the globals, with its return address.
    long offset = address - globals(code) + Ucvm.CONVENTION.returnAddress();
    return address >= globals(code) && !(hasFrame(code) && offset >= 0 && offset < FRAME_WORDS);
  }

  @Override
  void callee(Instruction call, int identity, List<Instruction> code, Emitter out) {
    for (int argument = 0; argument < Math.min(call.number(0), MAX_SLOT); argument++) {
      emit(out, UcvmOp.PRINTI);
      emit(out, UcvmOp.INCSP, -1);
    }
    for (int global = 0; global < globals(code); global++) {
      emit(out, UcvmOp.CSTI, global);
      emit(out, UcvmOp.CSTI, identity);
      emit(out, UcvmOp.STI);
      emit(out, UcvmOp.INCSP, -1);
    }
    emit(out, UcvmOp.CSTI, identity);
    emit(out, UcvmOp.PRINTI);
    out.add(Ucvm.CONVENTION.leave(Origin.NONE, 0, 0));
  }

  /** The textbook's layout, in which a run starts at address 0 and every STOP ends it. */
  @Override
  Assembly program(List<Instruction> instructions) {
    return super.program(instructions).withEntry(Optional.of(Operand.of(0)));
  }

  @Override
  boolean mayFail(Opcode op) {
    return op == UcvmOp.DIV || op == UcvmOp.MOD;
  }

  private static int globals(List<Instruction> code) {
    return uses(code, UcvmOp.LDI, UcvmOp.STI) ? GLOBALS : 0;
  }

  private static boolean hasFrame(List<Instruction> code) {
    return uses(code, UcvmOp.GETBP, UcvmOp.RET, UcvmOp.TCALL);
  }

  private static boolean uses(List<Instruction> code, Opcode... ops) {
    return code.stream().anyMatch(instruction -> List.of(ops).contains(instruction.op()));
  }
}
