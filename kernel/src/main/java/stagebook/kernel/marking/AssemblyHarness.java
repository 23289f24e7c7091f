package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.MachineRunner;

/**
 * Hand-written code, with a few instructions in front that hand it its inputs. The variables of a
 * check, its inputs first, lie in the machine's first registers, slots or globals.
 */
final class AssemblyHarness {
  private final Assembly written;
  private final Machine machine;
  private final List<Instruction> prologue = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private List<Integer> arguments = List.of();
  private Optional<Place> result = Optional.of(new Place.Top());
  private Optional<Operand> entry;

  AssemblyHarness(CheckRunner runner, Machine machine, Assembly written, List<Integer> values) {
    this.written = written;
    this.machine = machine;
    this.entry = written.entry();
    List<String> names =
        Stream.concat(runner.inputs().variables().stream(), runner.outputs().stream())
            .distinct()
            .toList();
    if (runner.inputs().callsFunction()) {
      call(runner.inputs().function(), values);
      return;
    }
    int given = runner.inputs().variables().size();
    arguments = given == 0 ? values : List.of();
    switch (machine.name()) {
      case "vrm" -> registers(names, values.subList(0, given));
      case "mvm" -> {
        for (int at = 0; at < given; at++) {
          emit("push", Operand.of(values.get(at)));
          emit("store", Operand.of(names.get(at)));
        }
      }
      case "mcvm" -> {
        for (int at = 0; at < given; at++) {
          emit("Lit", Operand.of(values.get(at)));
          emit("Str", Operand.of(at));
          emit("Drp");
        }
        inWords(names);
      }
      case "vsm2" -> {
        values.subList(0, given).forEach(value -> emit("push", Operand.of(value)));
        inWords(names);
      }
      default -> {
        // These machines start with their arguments on the stack.
        arguments = values;
        inWords(names);
      }
    }
  }

  Executable executable() {
    int shift = prologue.stream().mapToInt(instruction -> machine.size(instruction.op())).sum();
    List<Instruction> all = new ArrayList<>(prologue);
    written.instructions().forEach(instruction -> all.add(moved(instruction, shift)));
    List<Variable> globals = variables.isEmpty() ? written.globals() : variables;
    return new MachineRunner(
        machine, Assembler.assemble(new Assembly(machine, all, globals, result, entry)));
  }

  List<Integer> arguments() {
    return arguments;
  }

  /** The steps that are not the answer's own. */
  int extraSteps() {
    return prologue.size();
  }

  /** Code that calls a variable by its name has it in that register, and other code in r0, r1… */
  private void registers(List<String> names, List<Integer> values) {
    Set<String> symbolic = Assembler.assemble(written).registers().keySet();
    boolean byName = names.stream().anyMatch(symbolic::contains);
    for (int at = 0; at < names.size(); at++) {
      String name = names.get(at);
      String register = byName ? name : "r" + at;
      emit("set", Operand.of(register), Operand.of(at < values.size() ? values.get(at) : 0));
      variables.add(new Variable(name, Role.GLOBAL, new Place.Register(register)));
    }
    result = Optional.empty();
  }

  private void inWords(List<String> names) {
    names.forEach(
        name -> variables.add(new Variable(name, Role.GLOBAL, new Place.Word(variables.size()))));
  }

  /** Calls the code at a label as the machine's own compiler would. */
  private void call(String function, List<Integer> values) {
    if (written.instructions().stream()
        .noneMatch(instruction -> instruction.labels().contains(function))) {
      throw Failure.of(
          "the answer has no label " + Words.quote(function) + " to call",
          "write " + Words.quote(function + ":") + " in front of the function's first instruction");
    }
    Assembly caller =
        machine
            .convention()
            .orElseThrow(
                () ->
                    Failure.of(
                        "a check cannot call a function in " + machine.name() + " assembly",
                        "--call needs "
                            + Words.list(withCalls(), "or")
                            + "; on other machines, use --inputs"))
            .caller(written, function, values);
    prologue.addAll(caller.instructions());
    entry = caller.entry();
  }

  private static List<String> withCalls() {
    return Languages.machines().stream()
        .filter(machine -> machine.convention().isPresent())
        .map(Machine::name)
        .toList();
  }

  private void emit(String mnemonic, Operand... operands) {
    prologue.add(Instruction.of(Origin.NONE, machine.opcode(mnemonic).orElseThrow(), operands));
  }

  /**
   * An address that is written as a number must follow its instruction; a negative one is built in.
   * A numbered register gets its spelling as a name, by which it can be read after the run.
   */
  private Instruction moved(Instruction instruction, int shift) {
    List<Operand> operands = new ArrayList<>(instruction.operands());
    for (int at = 0; at < operands.size(); at++) {
      if (instruction.op().kind(at) == OperandKind.REGISTER && !variables.isEmpty()) {
        operands.set(
            at, Operand.of(machine.notation().spell(OperandKind.REGISTER, operands.get(at))));
      }
      if (instruction.op().kind(at) == OperandKind.ADDRESS
          && operands.get(at) instanceof Operand.Num
          && instruction.number(at) >= 0) {
        operands.set(
            at, Operand.of(Math.min(Integer.MAX_VALUE, (long) instruction.number(at) + shift)));
      }
    }
    return instruction.withOperands(operands);
  }
}
