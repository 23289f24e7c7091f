package stagebook.compiler.lang.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.c.random.RandomC;
import stagebook.compiler.lang.uc.driver.Uc;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.compiler.program.SilentRun;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;
import stagebook.vm.run.Store;

/** On generated MicroC and micro-C programs, every route agrees with the interpreter. */
class EnginesAgreeTest {
  private static final long STEPS = 5_000_000;
  private static final CompileOptions BOOK = new CompileOptions(false, false, Map.of(Uc.BOOK, ""));
  private static final List<CompileOptions> BOTH =
      List.of(CompileOptions.PLAIN, CompileOptions.OPTIMISED);

  @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
  void microc(@ForAll long seed, @ForAll @IntRange(min = 4, max = 40) int size) {
    agree(read("microc", seed, size), BOTH);
  }

  @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
  void uc(@ForAll long seed, @ForAll @IntRange(min = 4, max = 40) int size) {
    agree(read("uc", seed, size), List.of(CompileOptions.PLAIN, CompileOptions.OPTIMISED, BOOK));
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void cellsOnMixedEnginesDoWhatOneCellDoes(@ForAll long seed, @ForAll boolean isUc) {
    Language language = Languages.named(isUc ? "uc" : "microc");
    List<String> cells = RandomC.of(language.name(), seed, 16).cells();
    Program whole = language.emptyMemory().readCell(Source.of("whole", String.join("\n", cells)));
    RunOutcome wanted = run(whole, Program.INTERPRETER, CompileOptions.PLAIN);
    Assume.that(wanted.stop().isEmpty());
    Random random = new Random(seed);
    StringBuilder printed = new StringBuilder();
    Memory memory = language.emptyMemory();
    for (String text : cells) {
      Program cell = memory.readCell(Source.of("cell", text));
      String engine = Engines.names(cell).get(random.nextInt(3));
      CompileOptions options = BOTH.get(random.nextInt(2)).keepingVariables();
      BiFunction<Program, Consumer<String>, Store> runs =
          (program, output) ->
              Engines.prepare(program, engine, options)
                  .execute(new Run(List.of(), Limits.NONE, output, Observer.NONE));
      memory =
          cell.remember(
                  runs.apply(cell, printed::append),
                  SilentRun.unwatched(again -> runs.apply(again, silent -> {})))
              .orElseThrow();
    }
    assertEquals(wanted.printed(), printed.toString(), whole.source().text());
  }

  /** The picture must also be there between any two instructions, such as inside a declaration. */
  @Property(tries = 24, seed = "4", shrinking = ShrinkingMode.OFF)
  void everyStepHasAFrameForEachCall(
      @ForAll long seed, @ForAll boolean isUc, @ForAll boolean optimise) {
    Program program = read(isUc ? "uc" : "microc", seed, 10);
    Observer watcher =
        new Observer() {
          @Override
          public long nextWanted(long done) {
            return done < 400 ? done + 1 : NEVER;
          }

          @Override
          public void after(Step step) {
            assertFalse(step.sentence().isEmpty());
            assertEquals(
                step.depth(),
                step.snapshot().areas().stream()
                    .filter(area -> area.kind() == Snapshot.Kind.FRAME)
                    .count(),
                () -> "step " + step.number() + " of\n" + program.source().text());
          }
        };
    Assume.that(run(program, Program.INTERPRETER, CompileOptions.PLAIN).stop().isEmpty());
    for (String engine : List.of(Program.INTERPRETER, program.stackMachine().name())) {
      Engines.prepare(program, engine, CompileOptions.PLAIN.withOptimise(optimise))
          .execute(new Run(List.of(), Limits.NONE, text -> {}, watcher));
    }
  }

  private static void agree(Program program, List<CompileOptions> routes) {
    String text = program.source().text();
    RunOutcome wanted = run(program, Program.INTERPRETER, CompileOptions.PLAIN);
    assertEquals(
        "division by zero",
        wanted.stop().map(Diagnostic::message).orElse("division by zero"),
        text);
    Machine machine = program.stackMachine();
    for (CompileOptions options : routes) {
      RunOutcome got = run(program, machine.name(), options);
      assertEquals(wanted.printed(), got.printed(), text);
      assertEquals(wanted.stop().map(Diagnostic::span), got.stop().map(Diagnostic::span), text);
      Code code = Engines.code(program, machine, options);
      List<Assembly> copies = new ArrayList<>();
      copies.add(machine.read(Source.of("saved", AssemblyWriter.write(code))));
      copies.add(machine.read(Source.of("plain", String.join("\n", code.spellAll()))));
      machine
          .objectFormat()
          .ifPresent(format -> copies.add(format.load("object", format.write(code))));
      for (Assembly copy : copies) {
        assertEquals(code.spellAll(), Assembler.assemble(copy).spellAll(), text);
        assertEquals(
            wanted.printed(),
            run(
                    AssemblyProgram.of(program.language(), machine, copy),
                    machine.name(),
                    CompileOptions.PLAIN)
                .printed(),
            text);
      }
    }
  }

  private static Program read(String language, long seed, int size) {
    return Languages.named(language)
        .readFile(Source.of("random", RandomC.of(language, seed, size).program()));
  }

  private static RunOutcome run(Program program, String engine, CompileOptions options) {
    return RunOutcome.of(program, () -> Engines.prepare(program, engine, options), STEPS);
  }
}
