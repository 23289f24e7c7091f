package stagebook.kernel.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.kernel.Notebook;
import stagebook.kernel.course.Sheet.Example;
import stagebook.kernel.course.Sheet.Part;
import stagebook.kernel.course.Sheet.Task;
import stagebook.kernel.course.Sheet.Tests;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.workspace.Setting;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/**
 * Marks every sheet as nbgrader would, but in this process, which is cheap enough to try each task
 * with many wrong answers. With {@code STAGEBOOK_ACCEPT=1} the student versions are rewritten.
 */
@Tag("slow")
class SheetsTest {
  private static final Path NOTEBOOKS = Path.of("../notebooks");

  static Stream<Named<Sheet>> sheets() {
    return Course.sheets("..").stream().map(sheet -> Named.of(sheet.name(), sheet));
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void theSolutionsPassAndEveryOtherAnswerFails(Sheet sheet) {
    mark(sheet);
    assertTrue(sheet.parts().stream().filter(Task.class::isInstance).count() >= 4);
  }

  @Test
  void soDoesTheSheetInTheGuide() throws IOException {
    String guide = Files.readString(Path.of("../docs/teaching.md")).replace("\r\n", "\n");
    mark(SheetReader.read("guide", Source.of("guide", guide.split("````(markdown)?\n", -1)[1])));
  }

  private static void mark(Sheet sheet) {
    Notebook notebook = new Notebook(sheet.language().name(), NOTEBOOKS);
    List<String> faults = new ArrayList<>();
    for (Part part : sheet.parts()) {
      if (part instanceof Example example) {
        runs(notebook, example.code(), faults);
      } else if (part instanceof Task task) {
        runs(notebook, task.code(), faults);
        tests(sheet, task).forEach(tests -> runs(notebook, tests.code(), faults));
        assertFalse(task.mistakes().isEmpty(), task.name() + " has no wrong answer to try");
        // Each follows a right answer, which a check must not fall back on.
        for (String wrong :
            Stream.concat(task.mistakes().stream(), Stream.of(Sheet.STUB, "", ") (")).toList()) {
          notebook
              .workspace()
              .withoutChange(() -> losesMarks(notebook, sheet, task, wrong, faults));
        }
      }
    }
    assertEquals("", String.join("\n", faults));
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void theStudentVersionIsUpToDateAndGivesNothingAway(Sheet sheet) throws IOException {
    Path file = NOTEBOOKS.resolve("exercises/" + sheet.name() + ".ipynb");
    String student = SheetNotebook.STUDENT.write(sheet);
    if (System.getenv("STAGEBOOK_ACCEPT") != null) {
      Files.writeString(file, student);
    }
    assertTrue(
        student.equals(Files.readString(file).replace("\r\n", "\n")),
        file + " is out of date; STAGEBOOK_ACCEPT=1 rewrites it");
    assertFalse(student.contains("SOLUTION") || student.contains("HIDDEN"));
  }

  @Test
  void theIndexLinksEveryLectureAndSheetAndNothingElse() throws IOException {
    Set<String> linked = new TreeSet<>();
    Pattern.compile("]\\(([^)]+\\.ipynb)\\)")
        .matcher(Files.readString(NOTEBOOKS.resolve("index.ipynb")))
        .results()
        .forEach(link -> linked.add(link.group(1)));
    Set<String> present = new TreeSet<>();
    for (String folder : List.of("lectures", "exercises")) {
      FileNames.list(NOTEBOOKS.resolve(folder)).stream()
          .filter(name -> name.endsWith(".ipynb"))
          .forEach(name -> present.add(folder + "/" + name));
    }
    assertEquals(present, linked);
  }

  private static void runs(Notebook notebook, String cell, List<String> faults) {
    String seen = notebook.run(cell);
    if (notebook.error().isPresent() || seen.contains("warning: nothing")) {
      faults.add(cell + "\n" + seen);
    }
  }

  private static void losesMarks(
      Notebook notebook, Sheet sheet, Task task, String wrong, List<String> faults) {
    // Only the answer's own run is cut short. The checks must not need this limit.
    notebook.workspace().set(Setting.STEPS, 100_000);
    String own = notebook.run(task.answeredWith(wrong));
    if (task.mistakes().contains(wrong)
        && notebook.error().map(Diagnostic::kind).equals(Optional.of(Diagnostic.Kind.COMPILE))) {
      faults.add("a wrong answer that does not compile is not plausible:\n" + own);
    }
    for (Tests tests : tests(sheet, task)) {
      String seen = notebook.run(tests.code());
      assertNotEquals(
          Optional.of(Diagnostic.Kind.INTERNAL), notebook.error().map(Diagnostic::kind), seen);
      if (notebook.error().isEmpty()) {
        faults.add(tests.id() + " passes:\n" + wrong);
      }
    }
  }

  private static List<Tests> tests(Sheet sheet, Task task) {
    return sheet.parts().stream()
        .filter(Tests.class::isInstance)
        .map(Tests.class::cast)
        .filter(tests -> tests.task().equals(task.name()))
        .toList();
  }
}
