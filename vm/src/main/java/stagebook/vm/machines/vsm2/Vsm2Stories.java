package stagebook.vm.machines.vsm2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Place;
import stagebook.vm.code.Tagged;
import stagebook.vm.code.Variable;
import stagebook.vm.heap.Heap;

/** Adds to an instruction's story what only the machine knows once the step is done. */
final class Vsm2Stories {
  private static final int MAX_FIELDS_TOLD = 6;

  private final Code code;
  private final Vsm2Stack stack;
  private final Heap heap;

  /** Whether the latest allocation ran the collector. */
  boolean collected;

  /** How many calls the latest {@code raise} abandoned. */
  int framesDropped;

  Vsm2Stories(Code code, Vsm2Stack stack, Heap heap) {
    this.code = code;
    this.stack = stack;
    this.heap = heap;
  }

  /** The template for an instruction that has just brought the machine to {@code pc}. */
  String of(Instruction instruction, int pc) {
    String story = instruction.op().description().story();
    return switch ((Vsm2Op) instruction.op()) {
      case LOAD, STORE -> naming(story, variableAt(instruction, 1 + instruction.number(0)));
      case LARG -> naming(story, variableAt(instruction, -instruction.number(0)));
      case LOADG, STOREG ->
          naming(story, nameAt(code.assembly().globals(), new Place.Word(instruction.number(0))));
      case CALL, CALLC, CALLI, TAIL, RETURN -> story.replace("{next}", placeOf(pc));
      case LOCALS -> story.replace("{zeros}", Words.count(instruction.number(0), "zero"));
      case REF, TUPLE, CLOSURE -> allocation(story, stack.fromTop(1));
      case RAISE ->
          story
              .replace(
                  "{frames}", framesDropped == 0 ? "no frame" : Words.count(framesDropped, "frame"))
              .replace("{next}", placeOf(pc));
      default -> story;
    };
  }

  private static Optional<String> variableAt(Instruction instruction, int offset) {
    return nameAt(instruction.origin().scope().variables(), new Place.InFrame(offset))
        .filter(name -> !name.startsWith("slot "));
  }

  private static Optional<String> nameAt(List<Variable> variables, Place place) {
    return variables.reversed().stream()
        .filter(variable -> variable.place().equals(place) && !variable.name().isEmpty())
        .map(Variable::name)
        .findFirst();
  }

  private static String naming(String story, Optional<String> variable) {
    return variable.map(name -> story.replace("{0}", "{0} (" + name + ")")).orElse(story);
  }

  private String placeOf(int address) {
    String function = code.get(address).origin().scope().function();
    boolean named = !function.isEmpty() && !function.equals(code.spellAddress(address));
    return named ? "{next} in " + function : "{next}";
  }

  private String allocation(String story, long object) {
    int size = heap.size(object);
    List<String> fields = new ArrayList<>();
    for (int field = 1; field < Math.min(size, MAX_FIELDS_TOLD + 1); field++) {
      fields.add(Tagged.text(heap.field(object, field)));
    }
    if (fields.size() < size - 1) {
      fields.add((size - 1 - fields.size()) + " more");
    }
    String made =
        heap.layout(object).title()
            + " that holds "
            + (fields.isEmpty() ? "nothing" : Words.list(fields, "and"));
    return (collected
            ? "Collect garbage, which leaves "
                + Words.count(heap.used() - size, "word")
                + " in use. "
            : "")
        + story.replace("{object}", made);
  }
}
