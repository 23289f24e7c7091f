package stagebook.vm.machines.ucvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;

/**
 * Calls on micro-C's machine. The caller pushes the arguments in order, and {@code CALL} slides the
 * way back in under them. The callee pushes each local where it is declared.
 *
 * <pre>
 *   return address | saved bp | argument 0 | argument 1 | local 0 …
 *       bp - 2        bp - 1        bp         bp + 1     bp + 2
 * </pre>
 */
final class UcvmConvention implements CallingConvention {
  @Override
  public int argument(int index, int arguments) {
    return index;
  }

  @Override
  public int firstLocal(int arguments) {
    return arguments;
  }

  @Override
  public int returnAddress() {
    return -2;
  }

  @Override
  public int savedFramePointer() {
    return -1;
  }

  @Override
  public boolean calleeSavesFramePointer() {
    return false;
  }

  @Override
  public Instruction call(Origin origin, String function, int arguments) {
    return Instruction.of(origin, UcvmOp.CALL, Operand.of(arguments), Operand.of(function));
  }

  @Override
  public List<Instruction> enter(Origin origin, int locals) {
    return locals == 0
        ? List.of()
        : List.of(Instruction.of(origin, UcvmOp.INCSP, Operand.of(locals)));
  }

  @Override
  public Instruction leave(Origin origin, int arguments, int locals) {
    return Instruction.of(origin, UcvmOp.RET, Operand.of(arguments + locals));
  }

  @Override
  public int argumentsAt(Code code, int site) {
    return code.get(site).number(0);
  }

  /** In the layout of 2002 the first {@code STOP} only starts the program, so it needs two. */
  @Override
  public Assembly caller(Assembly written, String function, List<Integer> arguments) {
    Assembly calling = CallingConvention.super.caller(written, function, arguments);
    int first = Ucvm.MACHINE.firstAddress(written);
    if (first == 0) {
      return calling;
    }
    List<Instruction> code = new ArrayList<>(calling.instructions());
    code.addFirst(Instruction.of(Origin.NONE, UcvmOp.STOP));
    return calling.withInstructions(code).withEntry(Optional.of(Operand.of(first + 1)));
  }
}
