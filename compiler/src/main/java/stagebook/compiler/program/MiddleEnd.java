package stagebook.compiler.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import stagebook.compiler.back.BackEnd;
import stagebook.compiler.back.Target;
import stagebook.compiler.back.vrm.VrmTarget;
import stagebook.compiler.middle.flow.Verifier;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.passes.Optimiser;
import stagebook.compiler.middle.passes.Passes;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Machine;

/** The route from a checked program to a register machine, as the options choose it. */
public final class MiddleEnd {
  /** The names of the options in {@link CompileOptions#extras}. */
  public static final String PASSES = "passes";

  public static final String REGISTERS = "registers";

  /** The machines that every language reaches this way. The first is the one that views show. */
  public static final List<Target> TARGETS = List.of(new VrmTarget());

  private static final int MOST_REGISTERS = 1_000_000;

  private MiddleEnd() {}

  /** Whether the options ask for anything that only this route does. */
  public static boolean isAskedFor(CompileOptions options) {
    return options.optimise()
        || options.extras().containsKey(PASSES)
        || options.extras().containsKey(REGISTERS);
  }

  /** A language's own machines, and then the targets. */
  public static List<Machine> withTargets(List<Machine> own) {
    return Stream.concat(own.stream(), TARGETS.stream().map(Target::machine)).distinct().toList();
  }

  public static Optional<Target> targetOf(Machine machine) {
    return TARGETS.stream().filter(target -> target.machine().equals(machine)).findFirst();
  }

  public static Assembly compile(SourceProgram<?> program, Target target, CompileOptions options) {
    return backEnd(target, options).generate(ir(program, options));
  }

  /** The program's IR after the passes that the options choose. */
  public static IrProgram ir(SourceProgram<?> program, CompileOptions options) {
    IrProgram ir = optimiser(options).optimise(program.lower(options));
    List<String> faults = Verifier.faults(ir);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the IR is not well formed: " + faults.getFirst());
    }
    return ir;
  }

  /** A program as the middle end takes it. Assembly is refused. */
  public static SourceProgram<?> source(Program program) {
    if (program instanceof SourceProgram<?> source) {
      return source;
    }
    throw Rejected.usage(
        program.title() + " is already machine code, so it has no intermediate form",
        "use this on a program in one of the source languages");
  }

  public static Optimiser optimiser(CompileOptions options) {
    String chosen = options.extras().get(PASSES);
    if (chosen == null) {
      return options.optimise() ? Optimiser.FULL : Optimiser.NONE;
    }
    List<String> names =
        Arrays.stream(chosen.split("[,\\s]+", -1))
            .filter(name -> !name.isEmpty() && !name.equals("none"))
            .toList();
    return new Optimiser(names.stream().map(Passes::named).toList(), 1);
  }

  public static BackEnd backEnd(Target target, CompileOptions options) {
    String given = options.extras().get(REGISTERS);
    if (given == null) {
      return new BackEnd(target, options.optimise(), OptionalInt.empty());
    }
    int count = given.matches("[0-9]{1,9}") ? Integer.parseInt(given) : -1;
    if (count < target.fewestRegisters() || count > MOST_REGISTERS) {
      throw Rejected.usage(
          Words.quote(given) + " is not a value for --registers",
          "give a whole number from "
              + target.fewestRegisters()
              + " to "
              + Words.number(MOST_REGISTERS)
              + "; one instruction can name "
              + Words.count(target.fewestRegisters(), "register"));
    }
    return new BackEnd(target, options.optimise(), OptionalInt.of(count));
  }
}
