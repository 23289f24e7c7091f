package stagebook.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.vm.base.Diagnostic;

/**
 * Runs the files in {@code src/test/transcripts}. Each is a notebook that starts in Slang. A cell
 * opens with {@code ===} and the rule that it shows; after {@code ---} stands all that the user
 * sees. With {@code STAGEBOOK_ACCEPT=1} the files are rewritten, for review in git.
 */
class TranscriptTest {
  @TempDir Path folder;

  static List<Path> transcripts() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/transcripts"))) {
      return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void showsWhatItsFileSays(Path file) throws IOException {
    String expected = Files.readString(file).replace("\r\n", "\n");
    Notebook notebook = new Notebook("slang", folder);
    StringBuilder actual = new StringBuilder();
    for (String entry : expected.split("(?m)^(?====( |$))", -1)) {
      String cell = entry.split("(?m)^---\n", 2)[0];
      String seen = notebook.run(cell.substring(cell.indexOf('\n') + 1).stripTrailing());
      actual
          .append(cell.stripTrailing())
          .append("\n---\n")
          .append(seen.replaceAll("(?m) +$", "").stripTrailing())
          .append(seen.isBlank() ? "\n" : "\n\n");
      assertNotEquals(
          Optional.of(Diagnostic.Kind.INTERNAL), notebook.error().map(Diagnostic::kind), seen);
    }
    String whole = actual.toString().stripTrailing() + "\n";
    if (System.getenv("STAGEBOOK_ACCEPT") != null) {
      Files.writeString(file, whole);
    } else {
      assertEquals(expected, whole, file.toString());
    }
  }
}
