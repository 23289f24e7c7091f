package stagebook.kernel.magics.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.kernel.Notebook;
import stagebook.vm.base.Source;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Run;

class ProfilerTest {
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "microc",
              "leaf() { print(1); return 1; } mid() { return leaf(); } two(a, b) { return a + b; } main() { print(two(mid(), mid())); leaf(); }",
          "uc",
              "int leaf() { print 1; return 1; } int mid() { return leaf(); } int two(int a, int b) { return a + b; } void main() { print two(mid(), mid()); leaf(); }");

  @ParameterizedTest
  @CsvSource({"microc, interp", "microc, mcvm", "microc, vrm", "uc, interp", "uc, ucvm", "uc, vrm"})
  void everyEngineCountsTheSameCallsAndAllItsSteps(String language, String engine) {
    Program program =
        Languages.named(language).readFile(Source.of("calls", PROGRAMS.get(language)));
    Executable executable = Engines.prepare(program, engine, CompileOptions.PLAIN);
    Profiler profiler = new Profiler(executable.code());
    long steps =
        Attempt.of(executable, new Run(List.of(), Limits.NONE, printed -> {}, profiler)).steps();

    assertEquals(
        List.of(3L, 2L, 1L, 1L),
        Stream.of("leaf", "mid", "two", "main")
            .map(name -> profiler.byFunction().get(name).calls)
            .toList());
    assertEquals(
        steps, profiler.byFunction().values().stream().mapToLong(spent -> spent.steps).sum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"interp", "vsm2", "vsm2 -O", "vrm", "vrm -O"})
  void tailCallsAndMethodsAreCallsButLandingInAHandlerIsNot(String engine, @TempDir Path folder) {
    String table =
        new Notebook("slang4", folder)
            .run(
                "%profile --format plain --on "
                    + engine
                    + "\n"
                    + """
                    class Cell(n : int) method get() : int = self.n end;
                    let fail(n : int) : int = raise n;
                    let guard(n : int) : int = try 1 + fail(n) handle (e : int) -> e;
                    let loop(i : int) : int = if i = 0 then new Cell(7).get() else loop(guard(i) - 1);
                    loop(3)""");
    for (String row : List.of("loop\t4\t", "guard\t3\t", "fail\t3\t", "Cell_get\t1\t")) {
      assertTrue(table.lines().anyMatch(line -> line.startsWith(row)), row + " in " + table);
    }
  }
}
