package stagebook.compiler.back;

import java.util.List;
import java.util.Map;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.run.Machine;

/**
 * All that the back end knows of a register machine: its registers, its calls, and its instruction
 * for each instruction of the IR. {@code MiddleEnd} lists the targets.
 */
public interface Target {
  Machine machine();

  /** The fewest registers that a procedure can make do with: all that one instruction names. */
  int fewestRegisters();

  String registerName(int number);

  /** Rewrites what the machine has no instruction for, before the variables get registers. */
  Procedure prepare(Procedure procedure, boolean optimising);

  /** What comes before the code of the first procedure. */
  List<Instruction> startUp(IrProgram program);

  /**
   * The code of one procedure of a program. Its calls must leave the caller's registers as they
   * were.
   */
  Selection select(Allocation allocation, IrProgram program);

  /** A procedure's instructions, and where it leaves the values that its halt keeps. */
  record Selection(List<Instruction> code, Map<String, Place> kept) {}
}
