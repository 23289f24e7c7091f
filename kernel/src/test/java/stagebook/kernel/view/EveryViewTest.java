package stagebook.kernel.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.kernel.Notebook;
import stagebook.vm.base.Source;

/** Each view of each example program, on each engine, in each format that any view has. */
class EveryViewTest {
  private static final List<String> VIEWS =
      List.of(
          "pipeline", "pipeline -O", "step --steps 300", "profile", "ast", "bytecode --interleave");

  static Stream<Arguments> examples() {
    return Stream.of(
        Arguments.of("slang", "set x := 2;\nwhile 9 >= x do set x := x * x"),
        Arguments.of("minila", "x := n(2) ;\nwhile x < n(9) { x := x * x ; }"),
        Arguments.of(
            "slang3", "let f(r : int ref) : int = raise !r;\ntry f(ref 2) handle (e : int) -> e"),
        Arguments.of("microc", "f(n) { return n * n; }\nmain() { print(f(2)); }"),
        Arguments.of(
            "uc", "void f(int *p) { *p = 4; }\nvoid main() { int a[2]; f(&a[1]); print a[1]; }"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void showsEveryLanguage(String language, String source, @TempDir Path folder) {
    Notebook notebook = new Notebook(language, folder);
    for (String engine : Engines.names(Languages.named(language).readFile(Source.of("", source)))) {
      for (String view : VIEWS) {
        boolean runs = view.startsWith("step") || view.equals("profile");
        if (!runs && engine.equals(Program.INTERPRETER)) {
          continue;
        }
        String cell = "%" + view + (view.equals("ast") ? "" : " --on " + engine) + "\n" + source;
        notebook.run(cell);
        assertEquals(Optional.empty(), notebook.error(), cell);
        for (Format format : List.of(Format.TEXT, Format.HTML, Format.JSON, Format.PLAIN)) {
          assertTrue(
              format.render(notebook.shapes().getLast(), 500).lines().count() >= 2, cell + format);
        }
      }
    }
  }
}
