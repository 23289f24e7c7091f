package stagebook.compiler.program;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.MachineRunner;

/** The ways to run a program: its interpreter and its machines. */
public final class Engines {
  private Engines() {}

  public static List<String> names(Program program) {
    List<String> names = new ArrayList<>();
    program.interpreter().ifPresent(interpreter -> names.add(Program.INTERPRETER));
    program.machines().forEach(machine -> names.add(machine.name()));
    return names;
  }

  public static Executable prepare(Program program, String engine, CompileOptions options) {
    program.check();
    if (engine.equals(Program.INTERPRETER)) {
      return program.interpreter().orElseThrow(() -> lacks(program, engine));
    }
    Machine machine = machine(program, engine);
    return new MachineRunner(machine, code(program, machine, options));
  }

  public static Code code(Program program, Machine machine, CompileOptions options) {
    program.check();
    return Assembler.assemble(program.compile(machine, options));
  }

  public static Machine machine(Program program, String name) {
    if (name.equals(Program.INTERPRETER) && program.interpreter().isPresent()) {
      List<String> machines = program.machines().stream().map(Machine::name).toList();
      throw Rejected.usage(
          "the interpreter walks the tree, so it has no machine code",
          "choose " + Words.list(machines, "or"));
    }
    return program.machines().stream()
        .filter(machine -> machine.name().equals(name))
        .findFirst()
        .orElseThrow(() -> lacks(program, name));
  }

  private static Rejected lacks(Program program, String engine) {
    return Rejected.usage(
        program.title() + " does not run on " + Words.quote(engine),
        "it runs on " + Words.list(names(program), "and"));
  }
}
