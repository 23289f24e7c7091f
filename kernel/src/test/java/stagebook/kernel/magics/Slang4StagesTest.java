package stagebook.kernel.magics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.kernel.Notebook;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Job;

/** What transcripts cannot show of the stages of Slang.2 to 4: round trips, and sizes. */
class Slang4StagesTest {
  private static final List<String> STAGES =
      List.of("alpha", "free", "lifted", "layout", "symbols", "types --derive");

  private static String run(String language, String cell) {
    Notebook notebook = new Notebook(language, Path.of(""));
    String seen = notebook.run(cell);
    assertEquals(Optional.empty(), notebook.error(), cell + "\n" + seen);
    return seen;
  }

  /** The renamed text compiles to the very same code, and renaming it again changes nothing. */
  private static void assertRoundTrip(String language, String program) {
    String renamed = run(language, "%alpha --format plain\n" + program);
    assertEquals(renamed, run(language, "%alpha --format plain\n" + renamed));
    assertEquals(
        run(language, "%bytecode --format plain\n" + program),
        run(language, "%bytecode --format plain\n" + renamed),
        renamed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 - (2 - 3) - -(4 * (5 + 6)) mod (7 / 8)",
        "(if true then 1 else 2) + -(let x = 1 in x) * (raise 1) + (try 1 handle (e : int) -> e)",
        "(1 + (if true then 1 else 2)) * 3 - (2 * (if true then 1 else 2)) - 4",
        "let r = ref (ref 1) in begin !r := !(!r) + 1; (if true then !r else !r) := -(-1) end",
        "let p = {f = ref (fun (x : int) -> (x, x))} in fst ((!p.f) 1) + ((!(p.f))(2)).2",
        "let f(x : int) : int ref = ref x in !(f 1) + !(ref (-1)) + (!(ref {a = 1})).a",
        "(inl unit (ref 1), inr (int -> int) (-1), inl (int + int) (inr int 2), fst (snd (1, (2, 3))))",
        "let f(p : int * int) : int = p.1 and g(a : int, b : int) : int = f(a, b) in g(1, 2)",
        "let u(x : unit) : unit = x; u (); u (print 1); (fun () -> 1) (); ((raise 1) : int) + 1",
        "let x = 1; let x_2 = x; let x = x_2; let x' = x; let x_p = x'; let f(f : int) : int = f; f(x_p)",
        "class A() method m() : int = 1 end; class B(n : int) extends A end;"
            + " let a : A = new B(1); let r = ref a; r := new A(); (!r).m() + (begin 1; a end).m()",
        "case inl int 1 of inl (a : int) -> case inr int a of inl (a : int) -> a | inr (a : int) -> a end"
            + " | inr (a : int) -> begin while ~(a < 1) do () end; a end end"
      })
  void bracketsAndNamesSurviveARoundTrip(String program) {
    assertRoundTrip("slang4", program);
  }

  @Test
  void aLongTypeIsWrittenWhole() {
    assertRoundTrip("slang3", "let f(x : " + "int * ".repeat(200) + "int) : int = x.201");
  }

  @Test
  void aModuleKeepsItsImportsAndExports() {
    String module = "import f(p1 : int) : int;\nimport k : int;\nexport let n = f(k)\n";
    assertEquals(module, run("slang4", "%alpha --format plain\n" + module));
    assertTrue(run("slang4", "%symbols\n" + module).contains("in another module"));
  }

  @Test
  void theExampleSurvivesARoundTrip() throws IOException {
    assertRoundTrip("slang4", Files.readString(Path.of("../notebooks/examples/shapes.slang4")));
  }

  @Test
  void theManualsProgramsHaveTheValuesThatItStates() throws IOException {
    List<MatchResult> examples =
        Pattern.compile("(?s)```(slang\\d)\n(.*?)\\(\\* (.*?) \\*\\)")
            .matcher(Files.readString(Path.of("../docs/slang4.md")))
            .results()
            .toList();
    assertFalse(examples.isEmpty());
    for (MatchResult example : examples) {
      assertEquals("Out: " + example.group(3) + "\n", run(example.group(1), example.group(2)));
    }
  }

  @Test
  void aRenamedNameIsLinkedToItsOwnPlaceInTheSource() {
    String cell = "%alpha --format html\nlet x = 1 in let x = 2 in x";
    Notebook notebook = new Notebook("slang2", Path.of(""));
    notebook.run(cell);
    String page = Format.HTML.render(notebook.shapes().getLast(), 500);
    String key = "data-s=\"" + (cell.length() - 1) + "," + cell.length() + "\">";
    assertTrue(page.contains("<span " + key + "x</span>"), page);
    assertTrue(page.contains("<ins " + key + "x_2</ins>"), page);
  }

  @Test
  void aDerivationIsAPictureUnlessItIsHuge() {
    String command = "%types --derive --format svg\n";
    assertTrue(run("slang3", command + "1 < 2").contains(">∅ ⊢ 1 &lt; 2 : bool</text>"));
    String refusal = new Notebook("slang3", Path.of("")).run(command + "1 + 2;".repeat(1_000));
    assertTrue(refusal.contains("this derivation is too large to draw"), refusal);
  }

  static Stream<String> largePrograms() {
    return Stream.of(
        "let x = 1 in " + "let x = x + 1 in ".repeat(1_000) + "x",
        "let x = 1 in " + "fun (y : int) -> ".repeat(1_000) + "x",
        "1 + (".repeat(1_000) + "1" + ")".repeat(1_000),
        "let x = 1;\n" + "let x = (x, x);\n".repeat(1_000),
        "begin " + "print 1;\n".repeat(5_000) + "() end");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("largePrograms")
  void aLargeProgramGivesABoundedPage(String program) {
    Notebook notebook = new Notebook("slang4", Path.of(""));
    for (String stage : STAGES) {
      notebook.run("%" + stage + "\n" + program);
      assertEquals(Optional.empty(), notebook.error(), stage);
      new Job()
          .run(
              () -> {
                String page = Format.HTML.render(notebook.shapes().getLast(), 500);
                assertTrue(page.getBytes(StandardCharsets.UTF_8).length < 1_500_000, stage);
              });
    }
  }
}
