package stagebook.kernel.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.kernel.Shell;

/** Every reader gives one result, however a file was saved. */
class SavedFilesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;

  /** An extension, a file, the command that reads it, and something that the command must print. */
  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of("slang", "% café\nset first := 50;\nprint (first - 8)\n", "run", "42"),
        Arguments.of("minila", "-- café\nfirst := 50;\ny := first - 8;\n", "run", "42"),
        Arguments.of(
            "mc",
            "/* café */\nint first;\nmain() { first = 50; print(first - 8); }\n",
            "run",
            "42"),
        Arguments.of(
            "c",
            "// café\nint first;\nvoid main() { first = 50; print first - 8; }\n",
            "run",
            "42"),
        Arguments.of("mcvm", "Lit 50\nLit -8\nAdd\nJsr -1\nHlt\n", "run", "42"),
        Arguments.of("ucvm", "CSTI 50\nCSTI -8\nADD\nPRINTI\nSTOP\n", "run", "42"),
        Arguments.of("out", "0 50 0 -8 1 22 25\n", "run", "42"),
        Arguments.of("vsm", "% café\npush 50\npush -8\nadd\npri\nhlt\n", "run", "42"),
        Arguments.of(
            "mvm", "-- café\npush(50) | push(8) | minus | store(first) | quit\n", "run", "42"),
        Arguments.of("grammar", "# café\nS -> first S | - .\n", "show first", "first"),
        Arguments.of(
            "y", "/* café */\n%token first\n%%\ns : first s | '-' ;\n", "show first", "first"),
        Arguments.of(
            "mly",
            "/* café */\n%token NUM\n%start s\n%%\ns : first { $1 - 1 }\nfirst : NUM { 1 }\n",
            "show first",
            "first"),
        Arguments.of("regex", "// café\n[0-9]+ NUM\nfirst FIRST\n", "show dfa", "FIRST"),
        Arguments.of(
            "l", "/* café */\n%%\n[0-9]+ return NUM;\nfirst return FIRST;\n", "show dfa", "FIRST"),
        Arguments.of(
            "mll",
            "(* café *)\nrule t = parse\n['0'-'9']+ { NUM }\n| \"first\" { FIRST }\n",
            "show dfa",
            "FIRST"));
  }

  private static Map<String, byte[]> waysToSave(String text) {
    Map<String, byte[]> ways = new LinkedHashMap<>();
    ways.put("a byte-order mark", ("\uFEFF" + text).getBytes(UTF_8));
    ways.put("two marks", ("\uFEFF\uFEFF" + text).getBytes(UTF_8));
    ways.put("UTF-16 from Notepad", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
    ways.put("UTF-16 with no mark", text.getBytes(UTF_16BE));
    ways.put("UTF-32", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32BE")));
    ways.put("Windows-1252", text.replace(' ', '\u00a0').getBytes(WINDOWS));
    ways.put(
        "UTF-8 with a comment in Windows-1252",
        ("ï»¿" + text.replace(" ", "Â\u00a0")).getBytes(WINDOWS));
    ways.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    ways.put("tabs", text.replace(' ', '\t').getBytes(UTF_8));
    ways.put("no final line feed", text.strip().getBytes(UTF_8));
    ways.put("the end mark of DOS", (text + "\u001a").getBytes(UTF_8));
    ways.put(
        "from a slide",
        (text.replace(' ', '\u00a0').replace('-', '−').replace("fi", "ﬁ") + "\f").getBytes(UTF_8));
    ways.put("from a web page", text.replace("\n", "\u200b\n").getBytes(UTF_8));
    return ways;
  }

  private Shell read(String command, String name, byte[] bytes) throws IOException {
    return Shell.run(
        Stream.concat(
                Stream.of(command.split(" ")), Stream.of(Files.write(folder.resolve(name), bytes)))
            .toArray());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void allWaysOfSavingGiveOneResult(String extension, String text, String command, String expected)
      throws IOException {
    Shell plain = read(command, "plain." + extension, text.getBytes(UTF_8));
    assertTrue(plain.status() == 0 && plain.out().contains(expected), plain.toString());
    for (Map.Entry<String, byte[]> way : waysToSave(text).entrySet()) {
      assertEquals(
          plain,
          read(command, "SAVED." + extension.toUpperCase(Locale.ROOT), way.getValue()),
          way.getKey());
    }
    assertEquals(plain, read(command, "notepad." + extension + ".txt", text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void turkishChangesNothing(String extension, String text, String command, String expected)
      throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      Shell shell = read(command, "I." + extension.toUpperCase(Locale.ROOT), text.getBytes(UTF_8));
      assertTrue(shell.status() == 0 && shell.out().contains(expected), shell.toString());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void whatIsNotPlainTextIsNamed(String extension, String text, String command, String expected)
      throws IOException {
    Map<String, String> kinds =
        Map.of(
            "{\\rtf1 ",
            "rich text",
            "%PDF-1.7\n",
            "a PDF",
            "PK\3\4\0\0",
            "a binary file",
            "{\n \"cells\": [",
            "a notebook");
    for (Map.Entry<String, String> kind : kinds.entrySet()) {
      Shell shell = read(command, "other." + extension, (kind.getKey() + text).getBytes(UTF_8));
      assertEquals(1, shell.status());
      assertTrue(
          shell
              .err()
              .lines()
              .findFirst()
              .orElseThrow()
              .contains(":1:1: error: this is " + kind.getValue()),
          shell.err());
    }
  }
}
