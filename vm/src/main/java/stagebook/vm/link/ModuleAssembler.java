package stagebook.vm.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;

/**
 * Assembles a module on its own. Wherever an operand depends on the other modules, it leaves a
 * relocation.
 *
 * <pre>
 *   jmp k        =>  jmp l7    + code base
 *   loadg 1      =>  loadg 1   + global base
 *   call push    =>  call l0   + push
 * </pre>
 */
public final class ModuleAssembler {
  /**
   * An export or an import, before it has a value.
   *
   * @param label what the assembly calls it: a label, one of its globals, or for an import, a name
   *     that it leaves undefined
   */
  public record Shared(String name, String label, Segment segment, String type, Span span) {}

  private final Map<String, Integer> defined = new HashMap<>();
  private final Map<String, Integer> symbolIndices = new HashMap<>();
  private final List<Relocation> relocations = new ArrayList<>();

  private ModuleAssembler(Assembly assembly) {
    for (int index = 0; index < assembly.instructions().size(); index++) {
      for (String label : assembly.instructions().get(index).labels()) {
        defined.put(label, index);
      }
    }
    for (int global = 0; global < assembly.globals().size(); global++) {
      defined.put(assembly.globals().get(global).name(), global);
    }
  }

  /** The module of some code that has no start-up code, and that names all its globals in order. */
  public static Relocatable assemble(String name, Assembly assembly, List<Shared> shared) {
    ModuleAssembler assembler = new ModuleAssembler(assembly);
    List<LinkSymbol> symbols = new ArrayList<>();
    for (Shared each : shared) {
      assembler.symbolIndices.put(each.label(), symbols.size());
      int value = assembler.defined.getOrDefault(each.label(), LinkSymbol.IMPORTED);
      symbols.add(new LinkSymbol(each.name(), each.segment(), value, each.type(), each.span()));
    }
    List<Instruction> code = new ArrayList<>();
    for (Instruction instruction : assembly.instructions()) {
      Job.checkpoint();
      code.add(assembler.resolve(instruction, code.size()));
    }
    return new Relocatable(
        name,
        assembly.withInstructions(code),
        assembly.globals().size(),
        List.copyOf(symbols),
        List.copyOf(assembler.relocations));
  }

  private Instruction resolve(Instruction instruction, int index) {
    Optional<Segment> segment = Segment.of(instruction.op());
    if (segment.isEmpty()) {
      return instruction;
    }
    Operand operand = instruction.operands().getFirst();
    Relocation.Addend addend = new Relocation.Base(segment.get());
    if (operand instanceof Operand.Name(String label)) {
      operand = Operand.of(defined.getOrDefault(label, 0));
      if (!defined.containsKey(label)) {
        addend = new Relocation.SymbolValue(Objects.requireNonNull(symbolIndices.get(label)));
      }
    }
    relocations.add(new Relocation(index, addend));
    return instruction.withOperand(0, operand);
  }
}
