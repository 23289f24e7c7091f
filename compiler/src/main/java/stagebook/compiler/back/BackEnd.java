package stagebook.compiler.back;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.back.regalloc.PlainAllocator;
import stagebook.compiler.back.regalloc.RegisterAllocator;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;

/**
 * From the IR to a target's code: prepare each procedure, give its variables registers, and select
 * the instructions.
 *
 * @param optimising whether constants are shared, and registers found by colouring even if they are
 *     not limited
 * @param registers how many registers each function may use, if that is limited
 */
public record BackEnd(Target target, boolean optimising, OptionalInt registers) {
  public Assembly generate(IrProgram program) {
    List<Instruction> code = new ArrayList<>(target.startUp(program));
    Map<String, Place> kept = new LinkedHashMap<>();
    for (Procedure procedure : program.procedures()) {
      Target.Selection selected = target.select(allocate(procedure), program);
      code.addAll(selected.code());
      kept.putAll(selected.kept());
    }
    Optional<Place> result = Optional.ofNullable(kept.remove(Instr.Halt.RESULT));
    List<Variable> globals = new ArrayList<>(program.globals());
    kept.forEach((name, place) -> globals.add(new Variable(name, Role.GLOBAL, place)));
    return new Assembly(target.machine(), List.copyOf(code), List.copyOf(globals), result)
        .outgrowingCourse()
        .withPreloaded(program.preloaded());
  }

  private Allocation allocate(Procedure procedure) {
    Procedure prepared = target.prepare(procedure, optimising);
    return optimising || registers.isPresent()
        ? RegisterAllocator.allocate(prepared, registers, false)
        : PlainAllocator.allocate(prepared);
  }

  /** Allocation by colouring, with every step recorded. */
  public Allocation explain(Procedure procedure) {
    return RegisterAllocator.allocate(target.prepare(procedure, optimising), registers, true);
  }
}
