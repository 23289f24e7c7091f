package stagebook.kernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.kernel.Shell;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;

class CommandLineTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void optionsMayStandAnywhereAfterTheVerb() throws IOException {
    Path source = file("a.slang", "print (6 * 7); 5");
    assertEquals(new Shell(0, "42\n", ""), Shell.run("run", "--on", "vsm", source, "-O"));
    assertEquals(
        new Shell(0, "push 6\npush 7\nmul\npri\npush 5\nhlt\n", ""),
        Shell.run("show", "--format=plain", "bytecode", "-O", source));
  }

  @Test
  void listCIsNamedByItsExtension() throws IOException {
    Path source = file("a.lc", "void main() { print 4; }");
    assertTrue(Shell.run("run", source).err().contains("list-C"));
    assertEquals(new Shell(0, "4 ", ""), Shell.run("run", source, "--lang", "uc"));
  }

  @Test
  void aGrammarOfAnyNameIsReadInTheNotationThatIsGiven() throws IOException {
    Path source = file("rules.txt", "A -> a .");
    assertTrue(Shell.run("show", "first", source, "--notation", "grammophone").out().contains("A"));
    assertTrue(Shell.run("grammar", source, "--notation", "blackboard").out().contains("→ a ."));
  }

  @Test
  void aDashIsStandardInput() {
    assertEquals(new Shell(0, "3\n", ""), Shell.withInput("print 3".getBytes(UTF_8), "run", "-"));
  }

  @Test
  void aNegativeNumberIsAnArgument() throws IOException {
    assertTrue(
        Shell.run("run", file("a.slang", "skip"), "-5").err().contains("takes no arguments"));
  }

  @Test
  void aFaultOfTheProgramIsStatusOneWithItsPlace() throws IOException {
    Path source = file("a.slang", "print 1;\nset x = 1");
    Shell shell = Shell.run("run", source);
    assertEquals(1, shell.status());
    assertEquals("", shell.out());
    assertTrue(shell.err().startsWith(source + ":2:7: error: "), shell.err());
  }

  @Test
  void aWarningLeavesTheStatusAtZero() throws IOException {
    Shell shell = Shell.run("run", file("a.slang", "print -2 + 3"));
    assertEquals(0, shell.status());
    assertEquals("-5\n", shell.out());
    assertTrue(shell.err().contains("warning:"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rnu FILE | did you mean 'run'?",
        "run | needs more arguments",
        "run FILE --onn vsm | did you mean '--on'?",
        "run FILE --on | --on needs a value",
        "run FILE --on jvm | it runs on interp, vrm and vsm",
        "run FILE --lang cobol | there is no language called 'cobol'",
        "run FILE.missing | there is no file",
        "run FILE --steps many | 'many' is not a value for steps",
        "show tokns FILE | did you mean 'tokens'?",
        "show ast FILE --format pdf | there is no format called 'pdf'",
        "compile FILE | add -o OUT",
        "compile FILE -o FILE.exe | end its name in .vrm, .vrmo, .vsm or .vsmo",
        "compile FILE -o FILE.vsm --on vrm | is not a file for vrm",
        "install --user --sys-prefix | only one place",
        "kernel -f FILE | cannot use the connection file",
      })
  void aFaultOfTheCallIsStatusTwo(String call, String advice) throws IOException {
    String source = file("a.slang", "print 1").toString();
    Shell shell =
        Shell.run(
            Arrays.stream(call.split(" ", -1)).map(word -> word.replace("FILE", source)).toArray());
    assertEquals(2, shell.status(), shell.err());
    assertEquals("", shell.out());
    assertTrue(shell.err().contains(advice), shell.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"vrm", "vsm", "vrmo", "VSMO"})
  void whatIsCompiledRunsAlike(String extension) throws IOException {
    Path out = folder.resolve("out." + extension);
    Path source = Path.of("../notebooks/examples/squares.slang");
    assertEquals(new Shell(0, "", ""), Shell.run("compile", source, "-o", out));
    assertEquals(new Shell(0, "1\n4\n9\n16\n25\n36\n49\n64\n81\n100\n", ""), Shell.run("run", out));
  }

  @Test
  void aRefusedObjectFileLeavesTheOldOne() throws IOException {
    Path out = file("out.vsmo", "old");
    Shell shell = Shell.run("compile", file("a.slang", "print 256"), "-o", out);
    assertEquals(1, shell.status());
    assertTrue(shell.err().contains("256") && shell.err().contains("255"), shell.err());
    assertEquals("old", Files.readString(out));
  }

  @Test
  void aStepLimitSaysHowToRaiseIt() throws IOException {
    Shell shell = Shell.run("run", file("a.slang", "while true do skip"), "--steps", "1e3");
    assertEquals(1, shell.status());
    assertTrue(
        shell.err().contains("1,000 steps") && shell.err().contains("--config steps=N"),
        shell.err());
  }

  @ParameterizedTest
  @CsvSource({
    "a.fsl, '', 0, NUM",
    "a.txt, --notation=fslex, 0, NUM",
    "a.x, '', 1, a scanner for Alex",
    "a.y, '', 2, is read as a grammar"
  })
  void theExtensionOrTheOptionChoosesAScannersReader(
      String name, String option, int status, String said) throws IOException {
    String rules = file(name, "rule Next = parse ['0'-'9']+ { NUM } // digits").toString();
    Shell shell =
        option.isEmpty()
            ? Shell.run("show", "scan", rules, "12")
            : Shell.run("show", "scan", rules, "12", option);
    assertEquals(status, shell.status(), shell.toString());
    assertTrue((shell.out() + shell.err()).contains(said), shell.toString());
  }

  @Test
  void aScannedTextKeepsTheBlanksAtItsEnds() throws IOException {
    String rules = file("a.l", "%%\n\" \" return BLANK;\nx return X;\n").toString();
    Shell shell = Shell.run("show", "scan", rules, " x ");
    assertTrue(shell.out().contains("3 tokens"), shell.toString());
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 0", "No space left on device, 2", "Disk quota exceeded, 2"})
  void onlyAClosedPipeEndsEndlessOutputQuietly(String reason, int status) throws IOException {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }

          @Override
          public void write(byte[] bytes, int from, int count) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String source = file("a.slang", "while true do print 1").toString();
    assertEquals(
        status,
        Main.run(
            List.of("run", source),
            new Terminal(InputStream.nullInputStream(), closed, err, () -> false)));
    assertEquals(status == 0, err.size() == 0);
    assertEquals(status != 0, err.toString(UTF_8).contains("cannot write the output: " + reason));
  }

  @Test
  void jsonGivesEachInstructionItsPlace() throws IOException {
    JsonObject listing =
        Json.read(
            Shell.run("show", "bytecode", file("a.slang", "\n  print 7"), "--format", "json")
                .out()
                .getBytes(UTF_8));
    JsonObject first = (JsonObject) listing.list("instructions").getFirst();
    assertEquals("push 7", first.text("text", ""));
    assertEquals(
        Map.of("line", 2, "column", 9, "endLine", 2, "endColumn", 10),
        first.object("span").fields());
  }

  @Test
  void helpListsCommandsAndAStagesOptions() {
    assertTrue(Shell.run("--help").out().contains("compile FILE -o OUT"));
    assertTrue(Shell.run("show", "trace", "--help").out().contains("--from STEP"));
    assertTrue(Shell.run("--version").out().matches("stagebook \\d+\\.\\d+\\.\\d+\n"));
  }
}
