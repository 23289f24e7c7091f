package stagebook.compiler.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.lang.c.random.RandomC;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.lang.slang.random.RandomSlang;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;
import stagebook.vm.run.Value;

/** A machine's word has a variable's name only while it holds a value of that variable. */
class NamesAgreeTest {
  private static final int SEEDS = 6;
  private static final List<Integer> INPUT =
      IntStream.range(0, 500).map(at -> at % 9).boxed().toList();
  private static final Limits SHORT = new Limits(1_500, Limits.UNLIMITED, Limits.UNLIMITED, "");

  /** A variable's number. Addresses differ from one engine to the next. */
  private record Held(String name, long value) {}

  @ParameterizedTest
  @ValueSource(strings = {"slang", "minila", "microc", "uc", "slang4"})
  void onGeneratedPrograms(String language) {
    int compared = 0;
    for (long seed = 1; seed <= SEEDS; seed++) {
      Program program = generated(language, seed);
      compared += new Job().call(() -> check(program));
    }
    assertTrue(compared > 1_000, "only " + compared + " values were compared");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Making an array leaves temporaries where the next global will lie.
        "int column[16]; int found; void main() { found = 3; }",
        // A variable of one branch has no value in the other.
        "void f(int n) { if (n) { int x; x = 7; } else { int y; y = 8; print y; } print n; }"
            + " void g() { int a; int b; int c; a = 41; b = 42; c = 43; }"
            + " void main() { g(); f(0); }",
        // Two blocks share words of the frame.
        "void main() { int i; { int a[3]; a[1] = 5; }"
            + " while (i < 2) { int b[2]; b[1] = 9; i = i + 1; } print i; }"
      })
  void whereWordsAreUsedTwice(String text) {
    assertTrue(check(Languages.named("uc").readFile(Source.of("p", text))) > 0);
  }

  private static Program generated(String language, long seed) {
    String text =
        switch (language) {
          case "slang" -> new RandomSlang().program(seed, 30);
          case "minila" -> new RandomMinila().program(seed, 30);
          case "slang4" -> RandomSlang4.of(seed).text();
          default -> RandomC.of(language, seed, 14).program();
        };
    return Languages.named(language).readFile(Source.of("random", text));
  }

  /** Returns how many values it has compared. */
  private static int check(Program program) {
    Set<Held> truth = new HashSet<>();
    Set<String> numeric = new HashSet<>();
    Attempt meaning =
        watch(
            program,
            Program.INTERPRETER,
            CompileOptions.PLAIN,
            (step, held) -> {
              truth.add(held);
              numeric.add(held.name());
            });
    if (meaning.stop().isPresent()) {
      return 0;
    }
    List<Held> compared = new ArrayList<>();
    Set<String> wrong = new TreeSet<>();
    for (String engine : Engines.names(program)) {
      for (CompileOptions options : List.of(CompileOptions.PLAIN, CompileOptions.OPTIMISED)) {
        watch(
            program,
            engine,
            options,
            (step, held) -> {
              // A global's own word, and a MicroC local's, is 0 until it is first set.
              if (held.value() != 0 && numeric.contains(held.name())) {
                compared.add(held);
                if (!truth.contains(held) && wrong.size() < 5) {
                  wrong.add(engine + " " + options.optimise() + ", step " + step + ": " + held);
                }
              }
            });
      }
    }
    assertEquals(Set.of(), wrong, program.source().text());
    return compared.size();
  }

  private static Attempt watch(
      Program program, String engine, CompileOptions options, BiConsumer<Long, Held> seen) {
    Observer observer =
        new Observer() {
          @Override
          public long nextWanted(long done) {
            return done + 1;
          }

          @Override
          public void after(Step step) {
            for (Snapshot.Area area : step.snapshot().areas()) {
              for (Snapshot.Word word : area.words()) {
                held(word).ifPresent(held -> seen.accept(step.number(), held));
              }
            }
          }
        };
    return Attempt.of(
        Engines.prepare(program, engine, options),
        new Run(
            program.language().name().equals("slang4") ? INPUT : List.of(),
            SHORT,
            text -> {},
            observer));
  }

  /** The IR calls a second {@code x} of one function {@code x.2}. */
  private static Optional<Held> held(Snapshot.Word word) {
    boolean isNumber = word.value() instanceof Value.Num || word.value() instanceof Value.Spelled;
    return word.role().isVariable() && !word.name().isEmpty() && isNumber
        ? Optional.of(
            new Held(word.name().replaceFirst("\\.[0-9]+", ""), word.value().number().longValue()))
        : Optional.empty();
  }
}
