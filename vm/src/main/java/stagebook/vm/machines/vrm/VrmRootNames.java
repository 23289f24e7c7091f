package stagebook.vm.machines.vrm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.vm.code.Code;
import stagebook.vm.code.Place;
import stagebook.vm.code.Tagged;
import stagebook.vm.code.Variable;
import stagebook.vm.heap.Roots.Root;

/** Lists the roots for a view, each under the name that a debugger would give it. */
final class VrmRootNames {
  private record Slot(int depth, boolean inRegister, int number) {}

  private final Code code;
  private final VrmStack stack;
  private final VrmMemory memory;
  private final VrmObjects objects;
  private final VrmCallees callees;
  private final int pc;
  private final Map<Integer, Map<Slot, Variable>> variables = new HashMap<>();

  VrmRootNames(Code code, VrmStack stack, VrmMemory memory, VrmObjects objects, int pc) {
    this.code = code;
    this.stack = stack;
    this.memory = memory;
    this.objects = objects;
    this.callees = new VrmCallees(code, stack);
    this.pc = pc;
  }

  /**
   * The collector's own roots. The stack map says nothing of the running call between safe points,
   * so unless it is {@code allocating}, the pointers that the compiler has named there are added.
   */
  List<Root> list(boolean allocating) {
    Map<Slot, Integer> slots = new LinkedHashMap<>();
    objects.eachRoot(
        pc,
        (depth, inRegister, number, address) -> {
          slots.put(new Slot(depth, inRegister, number), address);
          return address;
        });
    if (!allocating) {
      variablesAt(stack.depth)
          .forEach(
              (slot, variable) -> {
                if (variable.heapPointer() && outlasts(slot)) {
                  slots.putIfAbsent(slot, valueOf(slot));
                }
              });
    }
    List<Root> roots = new ArrayList<>();
    slots.forEach(
        (slot, address) ->
            roots.add(new Root(ownerOf(slot), nameOf(slot), Tagged.word(Tagged.HP, address))));
    for (int field = 0; field < objects.waiting(); field++) {
      roots.add(new Root("the next object", "field " + (field + 1), objects.waitingField(field)));
    }
    roots.removeIf(root -> !objects.heap.isObject(root.pointer()));
    return roots;
  }

  /** Once the machine halts, only the program's value is of any use. */
  private boolean outlasts(Slot slot) {
    return code.get(pc).op() != VrmOp.HLT || isResult(slot);
  }

  private boolean isResult(Slot slot) {
    return code.assembly()
        .result()
        .flatMap(place -> slotOf(place, stack.depth))
        .equals(Optional.of(slot));
  }

  private int valueOf(Slot slot) {
    return slot.inRegister()
        ? stack.registers[stack.base + slot.number()]
        : memory.load(slot.number());
  }

  private String ownerOf(Slot slot) {
    return slot.depth() == VrmObjects.GLOBALS
        ? "globals"
        : slot.depth() == 0 ? "top level" : callees.name(slot.depth(), pc);
  }

  private String nameOf(Slot slot) {
    Variable variable = variablesAt(slot.depth()).get(slot);
    if (variable != null && variable.role().isVariable() && !variable.name().isEmpty()) {
      return variable.name();
    }
    return slot.inRegister() ? "r" + slot.number() : "M[" + slot.number() + "]";
  }

  /** The newest variable in each place of a call, or the globals. */
  private Map<Slot, Variable> variablesAt(int depth) {
    return variables.computeIfAbsent(
        depth,
        key -> {
          Map<Slot, Variable> found = new LinkedHashMap<>();
          List<Variable> all =
              depth == VrmObjects.GLOBALS
                  ? code.assembly().globals()
                  : code.get(stack.level(depth, pc).pc()).origin().scope().variables();
          all.forEach(each -> slotOf(each.place(), depth).ifPresent(slot -> found.put(slot, each)));
          return found;
        });
  }

  private Optional<Slot> slotOf(Place place, int depth) {
    return switch (place) {
      case Place.Register(String name) ->
          Optional.of(new Slot(depth, true, VrmPicture.numberOf(name, code)))
              .filter(slot -> slot.number() >= 0);
      case Place.Word(int address) -> Optional.of(new Slot(VrmObjects.GLOBALS, false, address));
      case Place.InFrame(int offset) ->
          Optional.of(new Slot(depth, false, stack.level(Math.max(0, depth), pc).fp() + offset));
      case Place.Named named -> Optional.empty();
      case Place.Top top -> Optional.empty();
    };
  }
}
