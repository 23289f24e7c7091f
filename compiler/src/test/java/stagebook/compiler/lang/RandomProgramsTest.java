package stagebook.compiler.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.lang.slang.random.RandomSlang;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.run.Machine;

/** On generated Slang and Minila programs, every engine agrees with the interpreter. */
class RandomProgramsTest {
  private static final long STEPS = 1_000_000;

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void slangEnginesAgree(@ForAll long seed, @ForAll @IntRange(min = 2, max = 80) int size) {
    Program program = read("slang", new RandomSlang().program(seed, size));
    RunOutcome wanted = run(program, Program.INTERPRETER, CompileOptions.PLAIN);
    assertEquals(Optional.empty(), wanted.stop(), program.source().text());
    for (Machine machine : program.machines()) {
      for (CompileOptions options : List.of(CompileOptions.PLAIN, CompileOptions.OPTIMISED)) {
        assertAlike(wanted, run(program, machine.name(), options.keepingVariables()), program);
        assertAssemblySurvives(program, machine, options);
      }
    }
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void slangObjectFilesSurvive(@ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int size) {
    // An object file has a byte for each constant.
    Program program =
        read("slang", new RandomSlang().program(seed, size).replaceAll("[0-9]{4,}", "255"));
    String printed = run(program, Program.INTERPRETER, CompileOptions.PLAIN).printed();
    for (Machine machine : program.machines()) {
      Code code = Engines.code(program, machine, CompileOptions.PLAIN);
      ObjectFormat format = machine.objectFormat().orElseThrow();
      Program loaded =
          AssemblyProgram.of(
              program.language(), machine, format.load("object", format.write(code)));
      assertEquals(code.spellAll(), Engines.code(loaded, machine, CompileOptions.PLAIN).spellAll());
      assertEquals(printed, run(loaded, machine.name(), CompileOptions.PLAIN).printed());
    }
  }

  @Property(tries = 250, seed = "3", shrinking = ShrinkingMode.OFF)
  void minilaEnginesAgree(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 80) int size, @ForAll boolean big) {
    Program program =
        read(
            "minila",
            (big ? RandomMinila.withBigNumbers() : new RandomMinila()).program(seed, size));
    RunOutcome wanted = run(program, Program.INTERPRETER, CompileOptions.PLAIN);
    assertTrue(
        wanted.stop().isEmpty() || wanted.stopped(Diagnostic.Kind.RUN), program.source().text());
    for (CompileOptions options : List.of(CompileOptions.PLAIN, CompileOptions.OPTIMISED)) {
      RunOutcome onMvm = run(program, "mvm", options);
      assertAlike(wanted, onMvm, program);
      assertEquals(wanted.stop(), onMvm.stop(), program.source().text());
      assertAssemblySurvives(program, Mvm.MACHINE, options);
      RunOutcome onVrm = run(program, "vrm", options);
      if (onVrm.stop().flatMap(program::allowedFault).isEmpty()) {
        assertAlike(wanted, onVrm, program);
      }
    }
  }

  private static Program read(String language, String text) {
    return Languages.named(language).readFile(Source.of("random", text));
  }

  private static RunOutcome run(Program program, String engine, CompileOptions options) {
    return RunOutcome.of(program, () -> Engines.prepare(program, engine, options), STEPS);
  }

  private static void assertAlike(RunOutcome wanted, RunOutcome got, Program program) {
    String text = program.source().text();
    assertEquals(wanted.printed(), got.printed(), text);
    assertEquals(wanted.variables(), got.variables(), text);
    assertEquals(wanted.value(), got.value(), text);
    assertEquals(wanted.stop().map(Diagnostic::message), got.stop().map(Diagnostic::message), text);
  }

  private static void assertAssemblySurvives(
      Program program, Machine machine, CompileOptions options) {
    Code code = Engines.code(program, machine, options);
    Code again = Assembler.assemble(machine.read(Source.of("saved", AssemblyWriter.write(code))));
    assertEquals(code.spellAll(), again.spellAll(), program.source().text());
  }
}
