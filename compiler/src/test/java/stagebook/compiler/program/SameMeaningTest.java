package stagebook.compiler.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.c.random.RandomC;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.lang.slang.random.RandomSlang;
import stagebook.compiler.middle.passes.Passes;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.code.Code;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmOp;
import stagebook.vm.run.MachineRunner;

/** Random programs do the same on the interpreter as on vrm, however they were compiled for it. */
class SameMeaningTest {
  private static final long STEPS = 2_000_000;
  private static final List<CompileOptions> ROUTES = routes();

  /** Each pass alone, all of them, and 3, 4, 8 and plenty of registers with and without them. */
  private static List<CompileOptions> routes() {
    List<CompileOptions> routes =
        new ArrayList<>(List.of(passes(List.of()), CompileOptions.OPTIMISED));
    Passes.keys().forEach(pass -> routes.add(passes(List.of(pass))));
    for (String count : List.of("3", "4", "8", "1000")) {
      routes.add(new CompileOptions(false, false, Map.of(MiddleEnd.REGISTERS, count)));
      routes.add(new CompileOptions(true, false, Map.of(MiddleEnd.REGISTERS, count)));
    }
    return routes;
  }

  private static CompileOptions passes(List<String> names) {
    return new CompileOptions(false, false, Map.of(MiddleEnd.PASSES, String.join(",", names)));
  }

  @Property(tries = 50, seed = "1")
  void slang(@ForAll long seed) {
    agree("slang", new RandomSlang().program(seed, 80), seed);
  }

  @Property(tries = 50, seed = "2")
  void minila(@ForAll long seed) {
    agree("minila", new RandomMinila().program(seed, 80), seed);
  }

  @Property(tries = 30, seed = "3")
  void microC(@ForAll long seed) {
    agree("microc", RandomC.of("microc", seed, 20).program(), seed);
  }

  @Property(tries = 30, seed = "4")
  void uc(@ForAll long seed) {
    agree("uc", RandomC.of("uc", seed, 20).program(), seed);
  }

  @Test
  void squaresTakesAtMostSeventySteps() {
    Program program =
        Languages.named("slang")
            .readFile(
                Source.of(
                    "test",
                    "set n := 10; set x := 1; while n >= x do begin print (x * x); set x := x + 1 end"));
    RunOutcome plain =
        RunOutcome.of(program, () -> Engines.prepare(program, "vrm", CompileOptions.PLAIN), STEPS);
    RunOutcome optimised =
        RunOutcome.of(program, () -> Engines.prepare(program, "vrm", CompileOptions.OPTIMISED), 70);
    assertEquals(135, plain.steps());
    assertEquals(plain.printed(), optimised.printed());
    assertEquals(Optional.empty(), optimised.stop());
  }

  @Test
  void aCrowdOfLiveVariablesKeepsItsValues() {
    StringBuilder text = new StringBuilder("v0 := 0; while v0 < 9 { v0 := v0 + 1; }\n");
    for (int at = 1; at < 150; at++) {
      text.append("v" + at + " := v" + (at - 1) + " + v" + at / 2 + " % 7;\n");
    }
    agree("minila", text.toString(), 0);
  }

  private static void agree(String language, String text, long seed) {
    // As a cell, so that the variables that a run leaves are compared too. A file of micro-C keeps
    // its globals anyway.
    Source source = Source.of("test", text);
    Program program =
        language.equals("uc")
            ? Languages.named(language).readFile(source)
            : Languages.named(language).emptyMemory().readCell(source);
    RunOutcome wanted =
        RunOutcome.of(
            program,
            () -> Engines.prepare(program, Program.INTERPRETER, CompileOptions.PLAIN),
            STEPS);
    assertTrue(wanted.stop().isEmpty() || wanted.stopped(Diagnostic.Kind.RUN), () -> wanted + text);
    List<CompileOptions> routes = new ArrayList<>(ROUTES);
    routes.add(
        passes(
            new Random(seed)
                .ints(12, 0, Passes.keys().size())
                .mapToObj(Passes.keys()::get)
                .toList()));
    String unoptimised = null;
    for (CompileOptions options : routes) {
      Code code = Engines.code(program, Vrm.MACHINE, options.keepingVariables());
      RunOutcome got =
          RunOutcome.of(program, () -> new MachineRunner(Vrm.MACHINE, code), 10 * STEPS);
      // A Minila value past the word may stop a run, but then it must stop every route, and at one
      // place.
      unoptimised = unoptimised == null ? describe(got) : unoptimised;
      boolean excused =
          got.stop().filter(stop -> stop.cause() == Diagnostic.Cause.WORD_OVERFLOW).isPresent();
      assertEquals(
          excused ? unoptimised : describe(wanted), describe(got), () -> options + "\n" + text);
      assertEquals(unoptimised, describe(got), () -> options + "\n" + text);
      int allowed = Integer.parseInt(options.extras().getOrDefault(MiddleEnd.REGISTERS, "0"));
      assertTrue(allowed == 0 || code.registerCount() <= allowed, text);
      if (language.equals("slang") && allowed == 0) {
        assertTrue(
            code.instructions().stream()
                .allMatch(instruction -> ((VrmOp) instruction.op()).isOriginal()),
            text);
      }
    }
  }

  private static String describe(RunOutcome outcome) {
    Map<String, List<String>> variables = new LinkedHashMap<>(outcome.variables());
    // The pointer of a random micro-C program may lead to a local, whose address is not fixed.
    int globalWords = variables.values().stream().mapToInt(List::size).sum();
    if (variables.containsKey("a[]")
        && Integer.parseInt(variables.get("p").getFirst()) >= globalWords) {
      variables.put("p", List.of("an address above the globals"));
    }
    return outcome.printed()
        + variables
        + outcome.value()
        + outcome.stop().map(stop -> stop.span().place() + " " + stop.message()).orElse("");
  }
}
