package stagebook.kernel.view.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Recording;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Scene;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.Notebook;
import stagebook.kernel.json.Json;
import stagebook.kernel.view.Bundle;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Snapshot;

@Tag("slow")
class HtmlViewTest {
  private static final String SQUARES =
      "begin\nset n := 10;\nset x := 1;\nwhile n >= x do\nbegin\nprint (x * x);\nset x := x + 1\nend\nend";
  private static final String AWKWARD = "</script><img onerror=alert(1)> \" $x$";
  private static final int MEGABYTE = 1_000_000;

  @TempDir Path folder;

  private Shape view(String cell) {
    Notebook notebook = new Notebook("slang", folder);
    notebook.run(cell);
    assertEquals(Optional.empty(), notebook.error());
    return notebook.shapes().getLast();
  }

  private static String html(Shape shape) {
    return new Job().call(() -> HtmlView.render(shape, 500));
  }

  /** The bytes of the output as a notebook stores it. */
  private static int size(Shape shape, long rows) {
    return new Job().call(() -> Json.bytes(Bundle.of(shape, Format.HTML, rows))).length;
  }

  private static long occurrences(String text, String part) {
    return Pattern.compile(Pattern.quote(part)).matcher(text).results().count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ast", "vrm"})
  void smallViewsStaySmall(String magic) {
    int size = size(view("%" + magic + "\n" + SQUARES), 500);
    assertTrue(size < 20_000, size + " bytes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pipeline",
        "step",
        "step --on interp",
        "profile",
        "ast",
        "cst",
        "object",
        "vsm",
        "bytecode --interleave",
        "trace",
        "compare"
      })
  void aViewIsTheSameEveryTimeAndStandsAlone(String magic) {
    String cell = "%" + magic + "\n" + SQUARES.replace("10;", "10; % " + AWKWARD);
    String page = html(view(cell));
    assertEquals(page, html(view(cell)));
    for (String forbidden : List.of("<img", " id=", "http", "url(")) {
      assertFalse(page.contains(forbidden), forbidden);
    }
    assertEquals(occurrences(page, "<script>"), occurrences(page, "</script>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pipeline", "profile", "ast", "object --on vsm", "vsm", "step --steps 100000"})
  void aHugeProgramIsCutAndSaysSo(String magic) {
    Shape view =
        view(
            "%"
                + magic
                + "\nbegin\n"
                + "if x >= 9 then skip else skip; set x := x + 1;\n"
                    .repeat(magic.startsWith("object") ? 9 : 1_500)
                + "x end");
    assertTrue(size(view, Limits.UNLIMITED) < 2 * MEGABYTE);
    String page = new Job().call(() -> HtmlView.render(view, 100));
    assertTrue(page.contains(" more ") || page.contains("It ends after"));
  }

  @Test
  void tenThousandStepsTakeUnderAMegabyte() {
    Shape view =
        view("%step while 5000 >= n do begin set n := n + 1; set x := x * 1103515245 + 12345 end");
    assertEquals(10_000, ((Recording) view).steps().size());
    assertTrue(size(view, 500) < MEGABYTE);
  }

  @Test
  void manyTablesOfHugeCellsAreCut() {
    Table table =
        new Table(
            "",
            List.of(Column.code("text")),
            Collections.nCopies(5, Row.of("\\\"é\\".repeat(20_000))));
    Group group = Group.of(Collections.nCopies(40, table));
    assertTrue(size(group, 500) < 2 * MEGABYTE);
    assertTrue(html(group).contains("would make this view too large"));
  }

  @Test
  void textStaysTextInEveryShape() {
    Table table =
        new Table(
            AWKWARD,
            List.of(Column.text(AWKWARD)),
            List.of(
                Row.of(
                    Span.NONE,
                    List.of(Cell.of(List.of(new Cell.Part(AWKWARD, Mark.BAD, AWKWARD)))))));
    List<Shape> shapes =
        List.of(
            table,
            new Replay(table),
            new Replay(
                new Table("", List.of(), List.of()),
                count ->
                    List.of(
                        new Scene.Caption(AWKWARD, List.of(Cell.of(AWKWARD))),
                        new Scene.Drawing(
                            new Graph(
                                AWKWARD,
                                Graph.Kind.TOP_DOWN,
                                List.of(new Graph.Node(AWKWARD, List.of(AWKWARD))),
                                List.of()),
                            AWKWARD,
                            List.of(List.of(new Change.Light(AWKWARD)))))),
            new Table("", List.of(Column.code("").under(AWKWARD)), List.of()),
            Note.info(AWKWARD),
            new ValueText(AWKWARD),
            new Tree(AWKWARD, Tree.Node.terminal(AWKWARD, Span.NONE).withNote(AWKWARD), AWKWARD),
            new Graph(
                AWKWARD,
                Graph.Kind.FLOW,
                List.of(new Graph.Node(AWKWARD, List.of(AWKWARD))),
                List.of(new Graph.Edge(AWKWARD, AWKWARD, AWKWARD))),
            new Frames(
                AWKWARD, new Snapshot(List.of(Snapshot.Area.named(AWKWARD, Map.of(AWKWARD, 1))))),
            new Group(AWKWARD, Group.Layout.FOLDED, List.of()),
            new Group(AWKWARD, Group.Layout.PILE, List.of(table)));
    for (Shape shape : shapes) {
      String page = html(shape);
      assertTrue(page.contains("&lt;/script&gt;&lt;img onerror=alert(1)&gt; &quot; $x$"), page);
      assertFalse(page.contains("<img onerror"), page);
    }
  }

  @Test
  void jumpsToOneTargetShareAnArrow() {
    String page =
        html(view("%vsm\n%%asm vsm\ntop: push 0\nifz out\npush 1\nifn out\njmp top\nout: hlt"));
    String body = page.substring(page.indexOf("<tbody>"));
    assertEquals(2, occurrences(body, "sb-head"));
    assertEquals(1, occurrences(body, "sb-down sb-loop sb-head"));
  }

  @Test
  void aDeepTreeBecomesAnOutlineOfBoundedDepth() {
    String page = html(view("%ast 1" + " + 1".repeat(2_000)));
    assertFalse(page.contains("<svg"));
    assertEquals(50, occurrences(page, "<details"));
    assertTrue(page.contains("(depth 2000) Integer 1"));
  }

  @Test
  void aLargeGraphBecomesItsTable() {
    List<Graph.Node> nodes =
        IntStream.range(0, 400)
            .mapToObj(number -> new Graph.Node("s" + number, List.of()))
            .toList();
    String page = html(new Graph("States", Graph.Kind.FLOW, nodes, List.of()));
    assertFalse(page.contains("<svg"));
    assertTrue(page.contains("With 400 nodes") && page.contains("s399"));
  }
}
