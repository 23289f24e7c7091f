package stagebook.kernel.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stagebook.kernel.Notebook;
import stagebook.kernel.Shell;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;

class GrammarCommandTest {
  private static final String SUMS = "E ::= E + E | ( E ) | NUM\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private JsonObject report(String text, String... more) throws IOException {
    Shell shell =
        Shell.run(
            Stream.concat(
                    Stream.of("grammar", file("g.grammar", text), "--format", "json"),
                    Stream.of(more))
                .toArray());
    assertEquals(0, shell.status(), shell.err());
    return Json.read(shell.out().getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void theReportHasItsPublicKeys() throws IOException {
    JsonObject report = report("S ::= L $\nL ::= L x | ε\nU ::= U\n", "--parse", "x x $");
    assertEquals("S", report.text("start", ""));
    assertEquals(List.of("L", "S"), report.list("nullable"));
    assertEquals(List.of("x"), report.object("first").list("S"));
    assertEquals(List.of("$", "x"), report.object("follow").list("L"));
    assertEquals(
        Map.of("ll1", false, "lr0", false, "slr1", true, "lalr1", true, "lr1", true),
        report.object("classes").fields());
    assertEquals(
        Map.of("lr0", 4, "slr1", 4, "lalr1", 4, "lr1", 4), report.object("states").fields());
    assertEquals(Map.of("shiftReduce", 0, "reduceReduce", 0), report.object("conflicts").fields());
    assertEquals(List.of("U"), report.list("cyclic"));
    assertEquals(1, report.number("trees", -1));
  }

  @Test
  void treesAreCountedExactly() throws IOException {
    // The 40th Catalan number, which does not fit in 64 bits.
    assertEquals(
        new BigInteger("2622127042276492108820"),
        report(SUMS, "--parse", "1" + "+1".repeat(40)).fields().get("trees"));
    assertEquals("infinite", report("S ::= S | a", "--parse", "a").text("trees", ""));
    assertEquals(1, report("S ::= a | B\nB ::= B | b", "--parse", "a").number("trees", -1));
    assertEquals(1, report("S ::= a S |", "--parse=").number("trees", -1));
    assertEquals(1, report("S ::= - NUM", "--parse", "- 5").number("trees", -1));
    JsonObject rejected = report(SUMS, "--parse", "1 + what");
    assertEquals(0, rejected.number("trees", -1));
    assertEquals(
        Map.of("word", 3, "expected", List.of("(", "NUM")), rejected.object("rejected").fields());
  }

  @Test
  void longAndDeepSentencesAreParsed() throws IOException {
    String predictive = "E ::= T R\nR ::= + T R | ε\nT ::= NUM | ( E )";
    assertEquals(1, report(predictive, "--parse", "1" + "+1".repeat(100_000)).number("trees", -1));
    assertEquals(
        1,
        report(predictive, "--parse", "(".repeat(10_000) + "1" + ")".repeat(10_000))
            .number("trees", -1));
  }

  /** Its automaton has a state for each set of letters that has not yet been seen. */
  private static String exponential(int letters) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < letters; i++) {
      text.append("S ::= A%d\nA%d ::= b%d\n".formatted(i, i, i));
      for (int j = 0; j < letters; j++) {
        text.append(i == j ? "" : " | a%d A%d\n".formatted(j, i));
      }
    }
    return text.toString();
  }

  @Test
  void anAutomatonPastTheLimitIsRefusedButTheReportStands() throws IOException {
    JsonObject report = report(exponential(20), "--parse", "a1 b2");
    assertEquals(Map.of("ll1", false), report.object("classes").fields());
    assertEquals(1, report.number("trees", -1));
    Shell shell = Shell.run("show", "lr", folder.resolve("g.grammar"), "--config", "states=500");
    assertEquals(1, shell.status());
    assertTrue(shell.err().contains("more than 500 states"), shell.err());
  }

  @Test
  void aFaultHasALineAndAColumn() throws IOException {
    Path file = file("bad.y", "%%\ns : 'a' { oops ;\n");
    Shell shell = Shell.run("grammar", file);
    assertEquals(1, shell.status());
    assertEquals("", shell.out());
    assertTrue(
        shell.err().startsWith(file + ":2:9: error: this code is never closed"), shell.err());
  }

  @Test
  void viewsReadGrammarFiles() throws IOException {
    Path file = file("list.ebnf", "list = item { ',' item }\n");
    assertTrue(Shell.run("show", "first", file).out().contains("list_list"));
    assertTrue(Shell.run("show", "parse", file, "item , item", "--ll1").out().contains("accepts"));
    assertEquals(
        "E  ::= n E'\nE' ::= + n E'\n     | ε\n",
        Shell.run("show", "transform", file("e.bnf", "E -> E + n | n"), "--format", "plain").out());
  }

  @Test
  void aLanguagesNameOrStandardInputStandsForAFile() {
    assertTrue(
        Shell.run("grammar", "microc", "--parse", "main() { print(1); }")
            .out()
            .contains("has one parse tree"));
    assertTrue(
        Shell.withInput(SUMS.getBytes(StandardCharsets.UTF_8), "grammar", "-", "--slr")
            .out()
            .contains("SLR(1) automaton"));
  }

  @Test
  void loadShowsTheReportUnlessAViewFollows() throws IOException {
    file("two.mly", "%token A B\n%start a b\n%%\na: A {}\nb: B {}\n");
    Notebook notebook = new Notebook("slang", folder);
    String report = notebook.run("%load two.mly");
    assertTrue(
        report.contains("start symbol a") && report.contains("choose another with --start b"),
        report);
    String parse = notebook.run("%load two.mly --start b\n%parse B");
    assertTrue(parse.contains("one parse tree"), parse);
    assertFalse(parse.contains("start symbol"), parse);
  }
}
