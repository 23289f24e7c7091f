package stagebook.vm.machines.vsm2;

import java.util.List;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;

/**
 * Calls on VSM.2. The caller pushes the arguments in order, {@code call} pushes the way back, and
 * the callee's {@code locals} makes its slots.
 *
 * <pre>
 *   argument 0 | argument 1 | saved fp | return address | slot 1 | slot 2 …
 *     fp - 2       fp - 1        fp          fp + 1       fp + 2   fp + 3
 * </pre>
 */
final class Vsm2Convention implements CallingConvention {
  @Override
  public int argument(int index, int arguments) {
    return index - arguments;
  }

  @Override
  public int firstLocal(int arguments) {
    return 2;
  }

  @Override
  public int returnAddress() {
    return 1;
  }

  @Override
  public int savedFramePointer() {
    return 0;
  }

  @Override
  public boolean calleeSavesFramePointer() {
    return false;
  }

  @Override
  public Instruction call(Origin origin, String function, int arguments) {
    return Instruction.of(origin, Vsm2Op.CALL, Operand.of(function));
  }

  @Override
  public List<Instruction> enter(Origin origin, int locals) {
    return locals == 0
        ? List.of()
        : List.of(Instruction.of(origin, Vsm2Op.LOCALS, Operand.of(locals)));
  }

  @Override
  public Instruction leave(Origin origin, int arguments, int locals) {
    return Instruction.of(origin, Vsm2Op.RETURN, Operand.of(arguments));
  }

  /** Only {@code callc} says; {@link FunctionFinder} asks the callee. */
  @Override
  public int argumentsAt(Code code, int site) {
    return code.get(site).op().equals(Vsm2Op.CALLC) ? code.get(site).number(0) : 0;
  }
}
