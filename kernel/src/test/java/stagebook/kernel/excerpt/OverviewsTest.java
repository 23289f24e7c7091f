package stagebook.kernel.excerpt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Tree;
import stagebook.kernel.Notebook;
import stagebook.kernel.view.Format;

/** An overview loses nothing, repeats nothing, and shows what the options would. */
class OverviewsTest {
  @TempDir Path folder;

  private static Shape view(Notebook notebook, String cell) {
    notebook.run(cell);
    assertEquals(Optional.empty(), notebook.error(), cell);
    return notebook.shapes().getLast();
  }

  private static Stream<String> lines(Shape shape) {
    return Format.PLAIN.render(shape, 0).lines().filter(line -> !line.equals("…"));
  }

  private static Stream<String> leaves(Tree.Node node) {
    return node.children().isEmpty()
        ? Stream.of(node).filter(leaf -> !leaf.span().isNone()).map(Tree.Node::toString)
        : node.children().stream().flatMap(OverviewsTest::leaves);
  }

  private Notebook holding(String language, String file) throws IOException {
    Notebook notebook = new Notebook(language, folder);
    view(notebook, "%tokens\n" + Files.readString(Path.of("..", file)));
    return notebook;
  }

  @ParameterizedTest
  @CsvSource({
    "microc, tests/programs/numbers.mc",
    "uc, tests/programs/sorting.uc",
    "slang2, tests/programs/roots.slang2",
    "slang3, tests/programs/trees.slang3",
    "slang4, notebooks/examples/shapes.slang4"
  })
  void partsAddUpToTheWhole(String language, String file) throws IOException {
    Notebook notebook = holding(language, file);
    for (String magic : List.of("%tokens", "%bytecode", "%bytecode -O", "%vrm", "%vrm -O")) {
      Overview overview = assertInstanceOf(Overview.class, view(notebook, magic));
      assertEquals(
          lines(overview.whole()).sorted().toList(),
          overview.parts().stream().flatMap(part -> lines(part.view().get())).sorted().toList(),
          magic);
      for (Overview.Part part : overview.parts().subList(0, overview.parts().size() - 1)) {
        assertEquals(
            lines(part.view().get()).toList(),
            lines(view(notebook, magic + " --function " + part.name())).toList(),
            magic + " of " + part.name());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "slang, tests/programs/series.slang",
    "minila, tests/programs/digits.minila",
    "microc, tests/programs/numbers.mc",
    "slang4, notebooks/examples/shapes.slang4"
  })
  void eachLeafOfATreeIsInOnePart(String language, String file) throws IOException {
    Notebook notebook = holding(language, file);
    for (String magic : List.of("%ast", "%cst")) {
      Overview overview = assertInstanceOf(Overview.class, view(notebook, magic));
      assertEquals(
          leaves(((Tree) overview.whole()).root()).sorted().toList(),
          overview.parts().stream()
              .flatMap(part -> leaves(((Tree) part.view().get()).root()))
              .sorted()
              .toList(),
          magic);
    }
  }

  @ParameterizedTest
  @CsvSource({"ir", "ast", "bytecode", "object", "pipeline", "cfg", "peephole"})
  void otherFormatsShowTheWhole(String magic) throws IOException {
    Overview overview = (Overview) view(holding("uc", "tests/programs/sorting.uc"), "%" + magic);
    for (Format format : List.of(Format.TEXT, Format.JSON, Format.PLAIN)) {
      assertEquals(format.render(overview.whole(), 900), format.render(overview, 900));
    }
  }

  @Test
  void aSmallProgramIsShownWhole() throws IOException {
    assertFalse(
        view(holding("microc", "notebooks/examples/gcd.mc"), "%tokens") instanceof Overview);
  }

  @Test
  void aMethodTableIsNotDividedAmongItsMethods() throws IOException {
    assertFalse(
        view(holding("slang4", "notebooks/examples/shapes.slang4"), "%layout") instanceof Overview);
  }

  @Test
  void tooManyFunctionsAreCountedAndTheOpenOneIsKept() {
    String many =
        IntStream.range(0, 200)
            .mapToObj(n -> "f" + n + "(x) { return x + " + n + "; }\n")
            .collect(Collectors.joining());
    Shape shape =
        view(
            new Notebook("microc", folder),
            "%ast\n" + many + "main() { print(f0(f199(123456))); }");
    String html = Format.HTML.render(shape, 500);
    assertTrue(html.contains("140 more parts did not fit"));
    assertTrue(html.contains("<details open=\"open\"><summary><b>main</b>"));
  }
}
