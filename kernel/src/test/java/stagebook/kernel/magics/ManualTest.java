package stagebook.kernel.magics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.kernel.Notebook;
import stagebook.kernel.magic.Manual;

class ManualTest {
  @TempDir Path folder;

  static List<String> magics() {
    return Magics.names();
  }

  @ParameterizedTest
  @MethodSource("magics")
  void itsExampleUsesItAndRuns(String name) throws IOException {
    Files.copy(Path.of("../notebooks/examples/squares.slang"), folder.resolve("squares.slang"));
    Manual manual = Magics.find(name).orElseThrow().manual();
    assertTrue(manual.example().contains("%" + name));
    Notebook notebook = new Notebook("slang", folder);
    for (String cell : manual.exampleCells()) {
      String seen = notebook.run(cell);
      // %todo is the one magic whose job is to fail.
      assertEquals(
          name.equals("todo") && cell.contains("%todo"), notebook.error().isPresent(), seen);
    }
  }

  @ParameterizedTest
  @MethodSource("magics")
  void helpShowsItsExample(String name) {
    String help = new Notebook("slang", folder).run("%" + name + "?");
    Magics.find(name)
        .orElseThrow()
        .manual()
        .exampleCells()
        .forEach(cell -> assertTrue(help.contains(cell), help));
  }
}
