package stagebook.vm.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import stagebook.vm.base.Job;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Disassembler;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.link.Linked.Placed;
import stagebook.vm.machines.vsm2.Vsm2;

/**
 * Gives linked code the names that views, run-time errors and assembly files need. A module from a
 * file knows only its exports, and one from source all its functions and globals. A private name
 * that several modules use gets its module's in front, as in {@code stack._Main}.
 */
public final class LinkedNames {
  private final Linked linked;

  /** How many modules use each name. */
  private final Map<String, Integer> uses = new HashMap<>();

  private final Set<String> taken = new HashSet<>();
  private final SortedMap<Integer, String> functions = new TreeMap<>();
  private final SortedMap<Integer, String> globals = new TreeMap<>();

  private LinkedNames(Linked linked) {
    this.linked = linked;
  }

  /** The linked code, with labels for its addresses. */
  public static Assembly assembly(Linked linked) {
    LinkedNames names = new LinkedNames(linked);
    for (Linked.Definition export : linked.definitions().values()) {
      String name = export.symbol().name();
      names.uses.put(name, 1);
      names.add(export.symbol().segment(), export.value(), name);
    }
    List<Private> others =
        linked.modules().stream().flatMap(owner -> names.privateTo(owner).stream()).toList();
    others.forEach(each -> names.uses.merge(each.name(), 1, Integer::sum));
    others.forEach(names::qualify);
    return Disassembler.withLabels(names.withScopes(names.labelled()));
  }

  private record Private(Placed owner, Segment segment, int place, String name) {}

  private List<Private> privateTo(Placed owner) {
    List<Private> all = new ArrayList<>();
    for (Segment segment : Segment.values()) {
      Map<Integer, String> own =
          segment == Segment.CODE ? functionsOf(owner.module()) : globalsOf(owner.module());
      own.forEach(
          (place, name) -> {
            if (!namesIn(segment).containsKey(owner.base(segment) + place)) {
              all.add(new Private(owner, segment, owner.base(segment) + place, name));
            }
          });
    }
    return all;
  }

  private static Map<Integer, String> functionsOf(Relocatable module) {
    Map<Integer, String> starts = new TreeMap<>(Map.of(0, Scope.MAIN));
    for (int index = 1; index < module.code().size(); index++) {
      String function = functionOf(module.code().get(index));
      if (!function.equals(functionOf(module.code().get(index - 1)))) {
        starts.put(index, function);
      }
    }
    return starts;
  }

  /** A file does not name its private globals, so those that its code mentions are numbered. */
  private static Map<Integer, String> globalsOf(Relocatable module) {
    Map<Integer, String> names = new TreeMap<>();
    module.assembly().globals().forEach(global -> names.put(names.size(), global.name()));
    for (Relocation relocation : module.relocations()) {
      if (relocation.addend().equals(new Relocation.Base(Segment.GLOBALS))) {
        int global = module.code().get(relocation.instruction()).number(0);
        names.putIfAbsent(global, stem(module) + ".g" + global);
      }
    }
    return names;
  }

  private void qualify(Private each) {
    boolean shared = uses.getOrDefault(each.name(), 0) > 1;
    add(
        each.segment(),
        each.place(),
        (shared ? stem(each.owner().module()) + "." : "") + each.name());
  }

  /** Assembly has no primes, and no label that starts with a digit. */
  private void add(Segment segment, int place, String wanted) {
    String stem = wanted.replace("'", "_p").replaceAll("[^\\w.]|^(?=\\d)", "_");
    String name = stem;
    for (int count = 2; !taken.add(name); count++) {
      name = stem + "_" + count;
    }
    namesIn(segment).put(place, name);
  }

  private SortedMap<Integer, String> namesIn(Segment segment) {
    return segment == Segment.CODE ? functions : globals;
  }

  /** A module's name, without a file's folder and extension. */
  private static String stem(Relocatable module) {
    return module.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private Assembly labelled() {
    List<Instruction> code = new ArrayList<>();
    for (Instruction instruction : linked.code()) {
      code.add(
          instruction.withLabels(
              Optional.ofNullable(functions.get(code.size())).stream().toList()));
    }
    List<Variable> variables = new ArrayList<>();
    globals.forEach(
        (address, name) -> variables.add(new Variable(name, Role.GLOBAL, new Place.Word(address))));
    return new Assembly(Vsm2.MACHINE, code, List.copyOf(variables), Optional.of(new Place.Top()));
  }

  /** Compiled code keeps its variables. In code from a file, the machine finds the functions. */
  private Assembly withScopes(Assembly labelled) {
    List<Instruction> code = new ArrayList<>(Vsm2.MACHINE.withScopes(labelled).instructions());
    String function = "";
    for (int address = 0; address < code.size(); address++) {
      Job.checkpoint();
      function = functions.getOrDefault(address, function);
      Instruction instruction = labelled.instructions().get(address);
      Origin origin = instruction.origin();
      if (!functionOf(instruction).isEmpty()) {
        code.set(
            address, instruction.withOrigin(origin.withScope(origin.scope().renamed(function))));
      }
    }
    return labelled.withInstructions(code);
  }

  private static String functionOf(Instruction instruction) {
    return instruction.origin().scope().function();
  }
}
