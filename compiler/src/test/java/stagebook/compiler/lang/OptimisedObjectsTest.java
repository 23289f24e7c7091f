package stagebook.compiler.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stagebook.compiler.lang.c.random.RandomC;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.lang.slang.random.RandomSlang;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.run.Machine;

/** A program that has an object file has one under every option too, and that does the same. */
class OptimisedObjectsTest {
  private static final long STEPS = 2_000_000;
  private static final List<CompileOptions> FOR_VRM =
      List.of(
          CompileOptions.OPTIMISED,
          CompileOptions.OPTIMISED.withExtra(MiddleEnd.REGISTERS, "3"),
          CompileOptions.PLAIN.withExtra(MiddleEnd.REGISTERS, "3"),
          CompileOptions.PLAIN.withExtra(MiddleEnd.PASSES, "fold"));

  @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
  void inEveryLanguageAndFormat(@ForAll long seed) {
    check("slang", new RandomSlang().program(seed, 25).replaceAll("[0-9]{4,}", "255"));
    check("minila", new RandomMinila().program(seed, 20));
    check("microc", RandomC.of("microc", seed, 12).program());
    check("uc", RandomC.of("uc", seed, 12).program());
    RandomSlang4 later = RandomSlang4.of(seed);
    check(later.level().key(), later.text().replace("?", "7"));
  }

  @Example
  void foldedConstantsMayBeNegativeOrLarge() {
    Program program = read("slang", "print (3 - 10); print (200 * 200)");
    byte[] file = write(program, Vrm.MACHINE, CompileOptions.OPTIMISED);
    assertEquals(1, file[0]);
    assertEquals("-7\n40000\n", run(Vrm.MACHINE, file).printed());
  }

  @Example
  void whatFitsTheCoursesVersionKeepsIt() {
    assertEquals(
        0, write(read("slang", "print (10 - 3)"), Vrm.MACHINE, CompileOptions.OPTIMISED)[0]);
  }

  @Example
  void theSlidesCodeKeepsTheCoursesLimit() {
    assertThrows(
        Rejected.class, () -> write(read("slang", "print 256"), Vrm.MACHINE, CompileOptions.PLAIN));
  }

  private static void check(String language, String text) {
    Program program = read(language, text);
    for (Machine machine : program.machines()) {
      if (machine.objectFormat().isPresent()) {
        RunOutcome wanted = run(machine, write(program, machine, CompileOptions.PLAIN));
        for (CompileOptions options :
            machine.equals(Vrm.MACHINE) ? FOR_VRM : List.of(CompileOptions.OPTIMISED)) {
          RunOutcome got = run(machine, write(program, machine, options));
          assertEquals(wanted.printed(), got.printed(), text);
          assertEquals(wanted.stop().isPresent(), got.stop().isPresent(), text);
        }
      }
    }
  }

  private static Program read(String language, String text) {
    return Languages.named(language).readFile(Source.of("random", text));
  }

  private static byte[] write(Program program, Machine machine, CompileOptions options) {
    return machine.objectFormat().orElseThrow().write(Engines.code(program, machine, options));
  }

  private static RunOutcome run(Machine machine, byte[] file) {
    Program loaded =
        AssemblyProgram.of(
            Languages.of(machine),
            machine,
            machine.objectFormat().orElseThrow().load("object", file));
    return RunOutcome.of(
        loaded, () -> Engines.prepare(loaded, machine.name(), CompileOptions.PLAIN), STEPS);
  }
}
