package stagebook.kernel;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Diagnostic;

/** Each lecture runs from top to bottom twice in one workspace, and shows the same both times. */
@Tag("slow")
class LecturesTest {
  private static final Path LECTURES = Path.of("../notebooks/lectures");

  static List<Path> lectures() throws IOException {
    try (Stream<Path> files = Files.list(LECTURES)) {
      return files.filter(file -> file.toString().endsWith(".ipynb")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("lectures")
  void runsTwiceAlike(Path file) throws IOException {
    JsonObject lecture = Json.read(Files.readAllBytes(file));
    List<JsonObject> cells =
        lecture.list("cells").stream()
            .map(JsonObject.class::cast)
            .filter(cell -> cell.text("cell_type", "").equals("code"))
            .toList();
    assertTrue(source(cells.getFirst()).startsWith("%reset"), "a lecture opens with %reset");
    Notebook notebook =
        new Notebook(
            lecture.object("metadata").object("kernelspec").text("language", ""), LECTURES);
    assertEquals(run(cells, notebook), run(cells, notebook));
  }

  private static List<String> run(List<JsonObject> cells, Notebook notebook) {
    List<String> outputs = new ArrayList<>();
    for (JsonObject cell : cells) {
      assertEquals(List.of(), cell.list("outputs"), "a lecture is stored without outputs");
      String seen = notebook.run(source(cell));
      boolean meantToFail = cell.object("metadata").list("tags").contains("raises-exception");
      assertEquals(meantToFail, notebook.error().isPresent(), source(cell) + "\n" + seen);
      assertNotEquals(
          Optional.of(Diagnostic.Kind.INTERNAL), notebook.error().map(Diagnostic::kind), seen);
      assertFalse(seen.contains("warning: nothing"), source(cell) + "\n" + seen);
      outputs.add(seen);
      notebook.shapes().forEach(shape -> outputs.add(Format.HTML.render(shape, 500)));
    }
    return outputs;
  }

  private static String source(JsonObject cell) {
    return String.join("", cell.list("source").stream().map(String.class::cast).toList());
  }
}
