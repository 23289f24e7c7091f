package stagebook.compiler.back;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.back.regalloc.PlainAllocator;
import stagebook.compiler.back.regalloc.RegisterAllocator;
import stagebook.compiler.back.vrm.ConstantLoading;
import stagebook.compiler.back.vrm.InstructionSelector;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmOp;

/**
 * From the IR to VRM: load the constants, give the variables registers, select the instructions.
 *
 * @param optimising whether constants are shared, and registers found by colouring even if they are
 *     not limited
 * @param registers how many registers each function may use, if that is limited
 */
public record BackEnd(boolean optimising, OptionalInt registers) {
  /** An instruction names up to three registers. */
  public static final int FEWEST_REGISTERS = 3;

  /** Allocation by colouring, with every step recorded. */
  public Allocation explain(Procedure procedure) {
    return RegisterAllocator.allocate(ConstantLoading.run(procedure, optimising), registers, true);
  }

  private Allocation allocate(Procedure procedure) {
    Procedure loaded = ConstantLoading.run(procedure, optimising);
    return optimising || registers.isPresent()
        ? RegisterAllocator.allocate(loaded, registers, false)
        : PlainAllocator.allocate(loaded);
  }

  public Assembly generate(IrProgram program) {
    List<Instruction> code = new ArrayList<>();
    program
        .bounds()
        .ifPresent(
            bounds ->
                code.add(
                    Instruction.of(
                        Origin.of(Span.NONE, "the language's limits"),
                        VrmOp.LIM,
                        Operand.of(bounds.calls()),
                        Operand.of(bounds.words()))));
    boolean hasFunctions = program.procedures().size() > 1;
    Map<String, Place> kept = new LinkedHashMap<>();
    for (Procedure procedure : program.procedures()) {
      Allocation allocation = allocate(procedure);
      String labelPrefix = hasFunctions ? InstructionSelector.labelOf(procedure.name()) + "." : "";
      kept.putAll(
          new InstructionSelector(allocation, labelPrefix, code)
              .select(hasFunctions || allocation.code().frameWords() > 0));
    }
    Optional<Place> result = Optional.ofNullable(kept.remove(Instr.Halt.RESULT));
    List<Variable> globals = new ArrayList<>(program.globals());
    kept.forEach((name, place) -> globals.add(new Variable(name, Role.GLOBAL, place)));
    return new Assembly(Vrm.MACHINE, withoutUnusedLabels(code), List.copyOf(globals), result);
  }

  private static List<Instruction> withoutUnusedLabels(List<Instruction> code) {
    Set<String> used = new HashSet<>();
    for (Instruction instruction : code) {
      int last = instruction.operands().size() - 1;
      if (last >= 0 && instruction.op().kind(last).isTarget()) {
        used.add(instruction.operands().get(last).toString());
      }
    }
    return code.stream()
        .map(
            instruction ->
                instruction.labels().isEmpty() || instruction.op() == VrmOp.ENT
                    ? instruction
                    : instruction.withLabels(
                        instruction.labels().stream().filter(used::contains).toList()))
        .toList();
  }
}
