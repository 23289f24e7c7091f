package stagebook.compiler.back.vrm;

import java.util.List;
import stagebook.compiler.back.Target;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.base.Span;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmOp;
import stagebook.vm.run.Machine;

/** The register machine as a target. It has as many registers as the code names. */
public final class VrmTarget implements Target {
  @Override
  public Machine machine() {
    return Vrm.MACHINE;
  }

  @Override
  public int fewestRegisters() {
    return 3;
  }

  @Override
  public String registerName(int number) {
    return "r" + number;
  }

  @Override
  public Procedure prepare(Procedure procedure, boolean optimising) {
    return ConstantLoading.run(PartPassing.run(procedure), optimising);
  }

  @Override
  public List<Instruction> startUp(IrProgram program) {
    Origin origin = Origin.of(Span.NONE, "the language's limits");
    return program.bounds().stream()
        .map(
            bounds ->
                Instruction.of(origin, VrmOp.LIM, Operand.numbers(bounds.calls(), bounds.words())))
        .toList();
  }

  @Override
  public Selection select(Allocation allocation, IrProgram program) {
    return new InstructionSelector(this, allocation, program).select();
  }
}
