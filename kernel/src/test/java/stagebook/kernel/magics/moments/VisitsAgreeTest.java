package stagebook.kernel.magics.moments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Step;

/** A line has as many visits, and a function as many calls, on every engine. */
class VisitsAgreeTest {
  private record Route(String engine, boolean optimised) {
    Executable prepare(Program program) {
      return Engines.prepare(program, engine, CompileOptions.PLAIN.withOptimise(optimised));
    }
  }

  private static final Route INTERPRETER = new Route(Program.INTERPRETER, false);

  /** A machine has code at an inner function's heading, where an interpreter takes no step. */
  private static final Pattern INNER_FUNCTION = Pattern.compile("^ +(fun |let \\w+\\()");

  static Stream<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../tests/programs"))) {
      return Stream.concat(
          files.sorted().toList().stream(),
          Stream.of(
                  "notebooks/examples/shapes.slang4",
                  "tests/dialects/calendar.uc",
                  "tests/dialects/primes.mc")
              .map(name -> Path.of("..", name)));
    }
  }

  /** In these programs, {@code ¶} ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          uc # void main() {¶int i;¶while (i < 5)¶i = i + 1;¶print i; } # 3 # 6
          uc # void main() { int i;¶while (i < 5) i = i + 1;¶print i; } # 2 # 6
          uc # void main() { int i; int j;¶while (i < 3) { j = 0;¶while (j < i) j = j + 1;¶i = i + 1; } print j; } # 3 # 6
          uc # void main() { int i; while (i < 4) {¶if (i % 2)¶print 1;¶else print 2;¶i = i + 1; } } # 2 # 4
          uc # int f(int n) { return n; }¶void main() { int i; while (i < 4) {¶print f(i)¶+ f(1);¶i = i + 1; } } # 3 # 4
          uc # void f(int n) { int i; while (i < n) {¶if (i == 2)¶print 7 * n;¶i = i + 1; } }¶void main() { f(1); f(2); f(3); f(4); } # 3 # 2
          uc # void g() { print 1; }¶void f() { g(); }¶void main() { f(); f(); } # 2 # 2
          uc # void main() { int i; while (i < 3) { int j;¶while (j < 2) j = j + 1;¶i = i + 1; } } # 2 # 9
          uc # void main() { print 1; print 2; } # 1 # 1
          uc # void main() { int i;¶for (i = 0; i < 5; i++)¶print i; } # 2 # 6
          uc # void main() { int i;¶for (i = 0; i < 5; i++) print i; } # 2 # 6
          uc # void main() { int i; do {¶print i;¶} while (++i < 4); } # 3 # 4
          uc # void main() { int i;¶do print i; while (++i < 4);¶print i; } # 2 # 4
          uc # void main() { int i; while (i < 6) {¶switch (i++ % 3) {¶case 0: { print 0; }¶case 1: { print 1; }¶} } } # 2 # 6
          uc # void main() { int i; while (i < 6) {¶switch (i++ % 3) {¶case 0: { print 0; }¶case 1: { print 1; }¶} } } # 4 # 4
          uc # void main() { int i; while (i < 6) {¶print i % 2 ? 1 : 2;¶i += 1; } } # 2 # 6
          microc # void main() { int i; bool b; while (i < 3) {¶b = !b || i > 1;¶printb(b); i = i + 1; } } # 2 # 3
          microc # main() { int i;¶for (i = 0; i < 5; i = i + 1)¶print(i); } # 2 # 6
          microc # f(n) { if (n == 0) return 0; return f(n - 1) + f(n - 1); }¶main() { print(f(3)); } # 1 # 15
          minila # s := 0;¶for i 1 4 {¶s := s + i;¶} # 2 # 5
          minila # s := 0; for i 1 3 {¶for j 1 i { s := s + j; }¶} # 2 # 9
          slang # set i := 0; while 5 >= i do begin if i >= 3¶then print 1 else print 2;¶set i := i + 1 end # 2 # 6
          slang3 # let down(n : int) : int =¶if n = 0 then 0 else down(n - 1);¶print down(4) # 2 # 5
          slang3 # let id(n : int) : int = n;¶let twice(f : int -> int) : int = f(f(1));¶print twice(id) # 3 # 1
          """)
  void aLineIsVisitedAsAStudentCounts(String language, String text, int line, long visits) {
    Program program = Languages.named(language).readFile(Source.of("p", text.replace('¶', '\n')));
    for (Route route : routes(program)) {
      assertEquals(visits, visits(program, route).get(line), route.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void linesAndCallsAgreeWithTheInterpreter(Path file) throws IOException {
    String name = file.getFileName().toString();
    String language = name.replaceFirst(".*\\.", "").replace("mc", "microc");
    Program program = Languages.named(language).readFile(Source.of(name, Files.readString(file)));
    Map<Integer, Long> wanted = visits(program, INTERPRETER);
    assertTrue(wanted.size() > 20, wanted::toString);
    List<String> differences = new ArrayList<>();
    for (Route route : routes(program)) {
      visits(program, route)
          .forEach(
              (line, count) -> {
                boolean heads = INNER_FUNCTION.matcher(program.source().line(line).text()).find();
                if (!heads && !count.equals(wanted.getOrDefault(line, count))) {
                  differences.add(
                      "%s %s, line %d: %d, not %d\n"
                          .formatted(name, route, line, count, wanted.get(line)));
                }
              });
      assertEquals(calls(program, INTERPRETER), calls(program, route), route.toString());
    }
    assertEquals(List.of(), differences);
  }

  private static List<Route> routes(Program program) {
    return Engines.names(program).stream()
        .flatMap(engine -> Stream.of(new Route(engine, false), new Route(engine, true)))
        .toList();
  }

  /** For each line that is visited, how often. */
  private static Map<Integer, Long> visits(Program program, Route route) {
    Executable executable = route.prepare(program);
    boolean rearranged = route.optimised() && route.engine().equals("vrm");
    Optional<LineCode> code = executable.code().map(known -> new LineCode(known, rearranged));
    Map<Integer, Search> searches = new TreeMap<>();
    for (int line = 1; line <= program.source().lineCount(); line++) {
      searches.put(line, new LineSearch(program.source().line(line), "", code, Long.MAX_VALUE));
    }
    return counts(executable, searches);
  }

  /** For each function that the source names, how often it is called. */
  private static Map<String, Long> calls(Program program, Route route) {
    Executable executable = route.prepare(program);
    Map<String, Search> searches = new TreeMap<>();
    for (FunctionText function : program.functions()) {
      String name = function.title();
      Set<String> meant = FunctionNames.meantBy(name, program, executable.code());
      searches.put(name, new CallSearch(name, meant, executable.code(), Long.MAX_VALUE));
    }
    return counts(executable, searches);
  }

  private static <K> Map<K, Long> counts(Executable executable, Map<K, Search> searches) {
    Observer all =
        new Observer() {
          @Override
          public long nextWanted(long done) {
            return done + 1;
          }

          @Override
          public void after(Step step) {
            searches.values().forEach(search -> search.after(step));
          }
        };
    Attempt run = Attempt.of(executable, new Run(List.of(), Limits.NONE, text -> {}, all));
    assertEquals(Optional.empty(), run.stop());
    Map<K, Long> counts = new TreeMap<>();
    searches.forEach((key, search) -> counts.put(key, search.count()));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }
}
