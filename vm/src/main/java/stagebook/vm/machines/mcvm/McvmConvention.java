package stagebook.vm.machines.mcvm;

import java.util.List;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;

/**
 * Calls on MicroC's machine. The caller pushes the last argument first, {@code Jsr} pushes the
 * return address, and the callee's {@code Ent} does the rest.
 *
 * <pre>
 *   … argument 1 | argument 0 | return address | saved fp | local 0 | local 1 …
 *       fp - 3       fp - 2         fp - 1          fp      fp + 1    fp + 2
 * </pre>
 */
final class McvmConvention implements CallingConvention {
  @Override
  public int argument(int index, int arguments) {
    return -2 - index;
  }

  @Override
  public int firstLocal(int arguments) {
    return 1;
  }

  @Override
  public int returnAddress() {
    return -1;
  }

  @Override
  public int savedFramePointer() {
    return 0;
  }

  @Override
  public boolean calleeSavesFramePointer() {
    return true;
  }

  @Override
  public Instruction call(Origin origin, String function, int arguments) {
    return Instruction.of(origin, McvmOp.JSR, Operand.of(function));
  }

  @Override
  public List<Instruction> enter(Origin origin, int locals) {
    return List.of(Instruction.of(origin, McvmOp.ENT, Operand.of(locals)));
  }

  @Override
  public Instruction leave(Origin origin, int arguments, int locals) {
    return Instruction.of(origin, McvmOp.RTS, Operand.of(arguments));
  }

  /** A function tells its number of arguments only when it returns. */
  @Override
  public int argumentsAt(Code code, int site) {
    for (int at = Math.max(0, code.target(site)); at < code.size(); at++) {
      if (code.get(at).op().equals(McvmOp.RTS)) {
        return code.get(at).number(0);
      }
    }
    return 0;
  }
}
