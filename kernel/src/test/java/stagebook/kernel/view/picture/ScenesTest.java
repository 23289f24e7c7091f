package stagebook.kernel.view.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Scene;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.Notebook;
import stagebook.kernel.view.picture.Film.Frame;

/** The pictures of replays say what their tables say, which come from the algorithms. */
class ScenesTest {
  private static final String SUMS = "%%grammar\nE -> E + T | T\nT -> ( E ) | id";
  private static final String LISTS = "%%grammar\nL -> id R\nR -> , id R | ε";

  @TempDir Path folder;

  private record Run(List<List<String>> rows, List<Scene> scenes) {
    List<Frame> film(int scene) {
      return Film.of((Scene.Drawing) scenes.get(scene));
    }

    Cell caption(int scene, int moment) {
      return ((Scene.Caption) scenes.get(scene)).moments().get(moment);
    }
  }

  private List<Run> runs(String... cells) {
    Notebook notebook = new Notebook("slang", folder);
    for (String cell : cells) {
      notebook.run(cell);
      assertEquals(Optional.empty(), notebook.error());
    }
    return replays(notebook.shapes().getLast())
        .map(
            replay ->
                new Run(
                    replay.steps().rows().stream()
                        .map(row -> row.cells().stream().map(Cell::text).toList())
                        .toList(),
                    replay.scenes().apply(replay.steps().rows().size())))
        .toList();
  }

  private static Stream<Replay> replays(Shape shape) {
    return switch (shape) {
      case Replay replay -> Stream.of(replay);
      case Digest digest -> replays(digest.whole());
      case Overview overview -> replays(overview.whole());
      case Group group -> group.parts().stream().flatMap(ScenesTest::replays);
      default -> Stream.of();
    };
  }

  private static String program(String magic) throws IOException {
    return magic + "\n%%uc\n" + Files.readString(Path.of("../tests/programs/sorting.uc"));
  }

  @Test
  void theInterferenceGraphHasTheNeighboursAndRegistersThatEachStepNames() throws IOException {
    Set<String> actions = new HashSet<>();
    for (Run run : runs(program("%regalloc --registers 3"))) {
      List<Frame> film = run.film(run.scenes().size() - 1);
      int merges = 0;
      for (int step = 1; step < film.size(); step++) {
        String action = run.rows().get(step - 1).getFirst();
        String why = run.rows().get(step - 1).getLast();
        Frame frame = film.get(step);
        actions.add(action);
        merges += action.equals("coalesce") ? 1 : 0;
        if (action.equals("simplify")) {
          assertTrue(why.startsWith("it has " + frame.ringed().size() + " "), why + frame);
          assertEquals(frame.edges() == 0 ? 0 : frame.ringed().size(), frame.litEdges());
        } else if (action.equals("select")) {
          String register = why.split("[ ;]", -1)[2];
          assertTrue(frame.lit().getFirst().endsWith(" " + register), why + frame);
          assertTrue(frame.ringed().stream().noneMatch(node -> node.endsWith(" " + register)));
        }
        assertTrue(frame.nodes().containsAll(frame.ringed()));
      }
      assertEquals(film.getFirst().nodes().size() - merges, film.getLast().nodes().size());
      assertTrue(film.stream().anyMatch(frame -> frame.nodes().size() <= 1));
      assertTrue(
          film.getLast().nodes().stream().allMatch(node -> node.matches(".* (r\\d|spilled)")));
    }
    assertEquals(Set.of("coalesce", "simplify", "spill", "select"), actions);
  }

  @Test
  void eachBlockHasTheFactsOfItsRow() throws IOException {
    for (String option : List.of("", " --reaching", " --available")) {
      for (Run run : runs(program("%liveness" + option))) {
        List<Frame> film = run.film(0);
        assertTrue(film.getFirst().nodes().stream().allMatch(node -> node.endsWith("out ?")));
        for (int step = 1; step < film.size(); step++) {
          List<String> row = run.rows().get(step - 1);
          String block = film.get(step).lit().getFirst().replaceAll("\\s+", " ");
          String in = block.substring(0, block.indexOf('}') + 1).replace("…}", "");
          String out = block.substring(block.lastIndexOf("out ")).replace("…}", "");
          assertTrue(
              (row.get(1) + " in " + row.get(2)).startsWith(in) && in.contains("{"), block + row);
          assertTrue(("out " + row.get(3)).startsWith(out), block + row);
        }
      }
    }
  }

  @Test
  void anLrParserBuildsOnItsLeavesAndLightsTheStateOnTopOfItsStack() {
    Run run = runs(SUMS, "%parse --lalr id + ( id )").getFirst();
    List<Frame> tree = run.film(0);
    assertEquals(List.of("id", "+", "(", "id", ")"), tree.getFirst().nodes());
    assertEquals(
        "id T E + ( id T E ) T E E",
        tree.stream().flatMap(frame -> frame.lit().stream()).collect(Collectors.joining(" ")));
    assertEquals(11, tree.getLast().nodes().size());
    assertEquals(10, tree.getLast().edges());
    List<Frame> states = run.film(1);
    for (int step = 0; step < run.rows().size(); step++) {
      assertEquals(
          topState(run, step), states.get(step).lit().getFirst().lines().findFirst().orElseThrow());
    }
  }

  @Test
  void aLargeAutomatonGivesWayToTheItemsOfItsState() {
    Run run = runs("%%grammar uc", "%parse --lalr void main(int n) { print n + 1; }").getFirst();
    for (int step = 0; step < run.rows().size(); step++) {
      assertTrue(run.caption(1, step).text().startsWith("state " + topState(run, step) + "\n"));
    }
  }

  private static String topState(Run run, int row) {
    return run.rows().get(row).get(1).replaceAll(".* ", "");
  }

  @Test
  void anLlParserGrowsItsTreeFromTheRoot() {
    List<Frame> tree = runs(LISTS, "%parse --ll1 id , id").getFirst().film(0);
    assertEquals(
        List.of(
            "L",
            "L id R",
            "L id R",
            "L id R , id R",
            "L id R , id R",
            "L id R , id R",
            "L id R , id R ε",
            "L id R , id R ε"),
        tree.stream().map(frame -> String.join(" ", frame.nodes())).toList());
  }

  @Test
  void aRejectedSentenceKeepsWhatWasBuilt() {
    Frame last = runs(SUMS, "%parse --slr id + +").getFirst().film(0).getLast();
    assertEquals(List.of("id", "T", "E", "+", "+"), last.nodes());
    assertEquals(2, last.edges());
  }

  @Test
  void theScannerBacksUpToTheStateThatWasRinged() {
    Run run = runs("%%regex\n[0-9]+(\".\"[0-9]+)? NUM\n\".\" DOT", "%scan 3..").getFirst();
    List<Frame> film = run.film(1);
    for (int step = 1; step < film.size(); step++) {
      assertEquals(
          run.rows().get(step - 1).get(2).replaceAll(".* ", ""),
          film.get(step).lit().getFirst().lines().findFirst().orElseThrow());
    }
    assertEquals(film.get(1).lit(), film.get(2).ringed());
    assertEquals(film.get(1).lit(), film.get(3).lit());
    assertEquals(
        List.of("▸3..", "3▸..", "3.▸.", "3▸..", "3.▸."),
        IntStream.range(0, 5).mapToObj(moment -> run.caption(0, moment).text()).toList());
  }
}
