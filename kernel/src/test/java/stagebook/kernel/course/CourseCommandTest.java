package stagebook.kernel.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.kernel.Shell;
import stagebook.kernel.files.FileNames;

class CourseCommandTest {
  private static final String HEAD = "<!-- language: slang -->\n# Mine\n";
  private static final String ANSWER =
      "```answer\n%name a\n% BEGIN SOLUTION\nprint 4711\n% END SOLUTION\n```\n";
  private static final String TEST =
      "```test 2\n%assert --of a is slang\n% BEGIN HIDDEN TESTS\n%expect --of a 4711\n% END HIDDEN TESTS\n```\n";

  @TempDir Path folder;

  @Test
  void studentsGetLecturesAndSheetsButNoSolution() throws IOException {
    assertEquals(0, course(folder.resolve("new/course")).status());
    Path course = folder.resolve("new/course");
    for (String name :
        List.of(
            "index.ipynb",
            "lectures/01-tour.ipynb",
            "exercises/01-slang.ipynb",
            "examples/squares.slang")) {
      assertEquals(
          Files.readString(Path.of("../notebooks", name)), Files.readString(course.resolve(name)));
    }
    assertEquals(
        List.of("examples", "exercises", "index.ipynb", "lectures"), FileNames.list(course));
    try (Stream<Path> files = Files.walk(course)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(
            Files.readString(file).matches("(?s).*BEGIN (SOLUTION|HIDDEN).*"), file.toString());
      }
    }
  }

  @Test
  void nothingIsOverwrittenAndWhatIsMissingComesBack() throws IOException {
    course(folder);
    Path mine = Files.writeString(folder.resolve("exercises/01-slang.ipynb"), "my work");
    Files.delete(folder.resolve("index.ipynb"));
    Shell again = course(folder);
    assertEquals("my work", Files.readString(mine));
    assertTrue(Files.exists(folder.resolve("index.ipynb")));
    assertTrue(
        again.out().startsWith("Kept " + mine + ", which differs from Stagebook's.\nWrote 1 file "),
        again.out());
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Shell shell = course(Files.writeString(folder.resolve("file"), "mine"));
    assertEquals(2, shell.status());
    assertEquals("mine", Files.readString(folder.resolve("file")));
  }

  @Test
  void anInstructorNeedsACheckout() {
    Shell shell = course(folder.resolve("course"), "--instructor", folder);
    assertEquals(2, shell.status());
    assertTrue(shell.err().contains("there are no sheets"), shell.err());
    assertFalse(Files.exists(folder.resolve("course")));
  }

  @Test
  void aSheetOfOnesOwnComesInBothVersions() throws IOException {
    assertEquals(0, instruct(HEAD + ANSWER + TEST + "```wrong\nprint 1234\n```\n").status());
    String source = Files.readString(folder.resolve("course/source/mine/mine.ipynb"));
    String student = Files.readString(folder.resolve("course/exercises/mine.ipynb"));
    assertTrue(
        source.contains("print 4711")
            && source.contains("--of a 4711")
            && !source.contains("1234"));
    assertTrue(
        student.contains("%name a\\n%todo")
            && !student.contains("4711")
            && !student.contains("1234"));
    assertTrue(
        Files.readString(folder.resolve("course/nbgrader_config.py")).contains("\"minila\""));
  }

  @Test
  void anOlderEncodingIsNotGuessed() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("notebooks/exercises/source")).resolve("mine.md"),
        HEAD + "café",
        StandardCharsets.ISO_8859_1);
    assertTrue(
        course(folder.resolve("course"), "--instructor", folder).err().contains("not in UTF-8"));
  }

  static Stream<Arguments> faultySheets() {
    return Stream.of(
        Arguments.of("", "must name its language"),
        Arguments.of("<!-- language: java -->", "no language called"),
        Arguments.of(HEAD + ANSWER, "has no test"),
        Arguments.of(HEAD + TEST, "none stands above it"),
        Arguments.of(HEAD + ANSWER + TEST + ANSWER, "two answers are called"),
        Arguments.of(HEAD + "```cell\n1", "never closed"),
        Arguments.of(HEAD + "```cell\n1\n" + ANSWER, "never closed"),
        Arguments.of(HEAD + ANSWER.replace("%name a\n", "") + TEST, "has no name"),
        Arguments.of(HEAD + "```answer\n%name a\nprint 1\n```\n" + TEST, "exactly one solution"),
        Arguments.of(HEAD + ANSWER.replace("% END SOLUTION\n", "") + TEST, "never closed"),
        Arguments.of(HEAD + ANSWER.replace("answer", "anwser") + TEST, "no block called"),
        Arguments.of(HEAD + ANSWER.replace("answer", "slang"), "nothing is hidden"),
        Arguments.of(HEAD + ANSWER.replace("answer", "cell"), "nothing is hidden"),
        Arguments.of(
            HEAD + ANSWER + TEST.replace("BEGIN HIDDEN TESTS", "begin hidden test"),
            "does not belong"),
        Arguments.of(HEAD + ANSWER + TEST.replace(" 2", ""), "needs its points"),
        Arguments.of(HEAD + ANSWER + TEST.replace("--of a 4711", "4711"), "must name the answer"),
        Arguments.of(
            HEAD + ANSWER + TEST.replace("%assert", "% assert"), "no check that students can see"));
  }

  @ParameterizedTest
  @MethodSource("faultySheets")
  void aFaultySheetIsRefusedBeforeAnythingIsWritten(String text, String message)
      throws IOException {
    Shell shell = instruct(text);
    assertEquals(1, shell.status(), shell.err());
    assertTrue(shell.err().contains("mine.md:") && shell.err().contains(message), shell.err());
    assertFalse(Files.exists(folder.resolve("course")));
  }

  /** A run would sign the lectures in the Jupyter of whoever runs these tests. */
  private static Shell course(Object... words) {
    return Shell.run(Stream.concat(Stream.of("course", "--no-run"), Stream.of(words)).toArray());
  }

  private Shell instruct(String sheet) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("notebooks/exercises/source")).resolve("mine.md"),
        sheet);
    return course(folder.resolve("course"), "--instructor", folder);
  }
}
