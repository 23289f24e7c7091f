package stagebook.vm.machines.vrm;

import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;

/**
 * Calls on the register machine. The caller pushes the arguments in order with {@code arg}, and
 * they become the first words of the callee's frame. Each call has registers of its own, so none
 * needs saving, and the machine keeps the way back out of the program's reach.
 */
public final class VrmConvention {
  private VrmConvention() {}

  public static Instruction argument(Origin origin, Operand register) {
    return Instruction.of(origin, VrmOp.ARG, register);
  }

  /**
   * The call of a function whose arguments have been pushed. Its value goes to {@code result}.
   *
   * @param callee a label, or the number of a register that holds a code address
   */
  public static Instruction call(Origin origin, Operand result, Operand callee, int arguments) {
    VrmOp op = callee instanceof Operand.Name ? VrmOp.CALL : VrmOp.CALLI;
    return Instruction.of(origin, op, result, Operand.of(arguments), callee);
  }

  /** The same, for a call whose value is that of the running one. */
  public static Instruction tailCall(Origin origin, Operand callee, int arguments) {
    VrmOp op = callee instanceof Operand.Name ? VrmOp.TAIL : VrmOp.TAILI;
    return Instruction.of(origin, op, Operand.of(arguments), callee);
  }

  /** What a function starts with. Its frame has {@code locals} words above the arguments. */
  public static Instruction enter(Origin origin, int registers, int locals) {
    return Instruction.of(origin, VrmOp.ENT, Operand.of(registers), Operand.of(locals));
  }

  public static Instruction leave(Origin origin, Operand result) {
    return Instruction.of(origin, VrmOp.RET, result);
  }

  /** How many of a frame's words are the arguments of the call that made it. */
  static int argumentsAt(Code code, int site) {
    return code.get(site).number(1);
  }
}
