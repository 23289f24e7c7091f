package stagebook.compiler.lang.slang4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Programs that are very deep or very long go through every stage and run on every engine. */
class LargeProgramsTest {
  private static final String PRELUDE =
      """
      let next(n : int) : int = n + 1;
      class Box(n : int) method plus(m : int) : int = self.n + m end;
      let box = new Box(1);
      """;

  /** Each construct stands round an int, at the '@', and adds one to it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "2 # (1 + @)",
        "2 # 1 - - (@)",
        "2 # (@ + 1 : int)",
        "2 # begin (); 1 + @ end",
        "2 # if false then 0 else 1 + @",
        "2 # if ~false then 1 + @ else 0 end",
        "2 # let x = 1 in x + @",
        "2 # let x = @ in x + 1 end",
        "2 # let r = ref 0 in begin while !r = 0 do r := 1 + @; !r end",
        "2 # let f(x : int) : int = x + @ in f(1)",
        "3 # (fun (x : int) -> x + @)(1)",
        "3 # 1 + !ref (@)",
        "3 # 1 + fst (@, 0)",
        "3 # {x = 1 + @}.x",
        "3 # case inl bool 1 of inl (x : int) -> x + @ | inr (b : bool) -> 0",
        "3 # try 1 + @ handle (n : int) -> 0",
        "3 # try raise 1 handle (n : int) -> n + @",
        "4 # next(@)",
        "4 # box.plus(@)",
        "4 # new Box(1 + @).n",
      })
  void nestingAThousandDeepWorks(int level, String construct) {
    String[] sides = construct.split("@", -1);
    String text = sides[0].repeat(1_000) + "0" + sides[1].repeat(1_000);
    assertValue("1000", level, (level == 4 ? PRELUDE : "") + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(@) ref", "(int * @)", "(unit + @)", "{x : @}", "int -> @", "(int, int) -> @"})
  void typesNestAsDeep(String construct) {
    String[] sides = construct.split("@", -1);
    String type = sides[0].repeat(1_000) + "int" + sides[1].repeat(1_000);
    assertValue("1", 3, "let same(x : " + type + ") : " + type + " = x; 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"let x = x + 1;", "let f(n : int) : int = x + n; let x = f(1);"})
  void tenThousandItemsWork(String items) {
    int count = 10_000 / items.split(";").length;
    assertValue(Integer.toString(count), 3, "let x = 0;" + (items + "\n").repeat(count) + "x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "- ", "~", "print ", "x := ", "fun () -> "})
  void deeperNestingMeetsTheLimit(String opening) {
    Program program = read(3, opening.repeat(Parser.MAX_NESTING + 1));
    Rejected refusal = assertThrows(Rejected.class, () -> new Job().run(program::check));
    assertEquals(Diagnostic.Kind.LIMIT, refusal.diagnostic().kind());
  }

  private static void assertValue(String value, int level, String text) {
    Program program = read(level, text);
    new Job()
        .run(
            () -> {
              for (String stage : List.of("cst", "ast", "types")) {
                var unused = program.stages().get(stage).apply(CompileOptions.PLAIN);
              }
              for (String engine : Engines.names(program)) {
                for (CompileOptions options :
                    List.of(CompileOptions.PLAIN, CompileOptions.OPTIMISED)) {
                  RunOutcome outcome =
                      RunOutcome.of(
                          program, () -> Engines.prepare(program, engine, options), 10_000_000);
                  assertEquals(Optional.empty(), outcome.stop(), engine);
                  assertEquals(value, outcome.value(), engine);
                }
              }
            });
  }

  private static Program read(int level, String text) {
    return Languages.named("slang" + level).readFile(Source.of("large", text));
  }
}
