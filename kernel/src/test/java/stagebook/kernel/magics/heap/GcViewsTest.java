package stagebook.kernel.magics.heap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.HeapScene;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.kernel.Notebook;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;
import stagebook.kernel.view.Format;
import stagebook.vm.heap.Action;
import stagebook.vm.run.HeapOptions;

/**
 * What {@code %gc} and {@code %heap} say, against other ways to find the same, and at their limits.
 */
class GcViewsTest {
  private static final String CHURN =
      """
      type list = unit + int * list;
      let upto(n : int) : list = if n = 0 then inl (int * list) () else inr unit (n, upto(n - 1));
      let kept = upto(?);
      let turns = ref ?;
      while !turns > 0 do turns := fst (!turns - 1, 0)
      """;

  private Notebook notebook;
  private String garbage;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    notebook = new Notebook("slang3", folder);
    garbage = Files.readString(Path.of("../notebooks/examples/garbage.slang3"));
  }

  private Shape view(String cell) {
    notebook.run(cell);
    assertEquals(Optional.empty(), notebook.error(), cell);
    return notebook.shapes().getLast();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--gc-stress", "--on vrm -O"})
  void theLeastHeapIsTheFirstInWhichARunFinishes(String options) {
    Group comparison = (Group) view("%gc --compare " + options + "\n" + garbage);
    List<Row> rows = ((Table) comparison.parts().getFirst()).rows();
    assertEquals(5, rows.size());
    for (Row row : rows) {
      String run = "%run " + options + " --gc " + row.cells().getFirst().text() + " --heap ";
      int least =
          IntStream.iterate(HeapOptions.MIN_WORDS, words -> words + 1)
              .filter(words -> !notebook.run(run + words).contains("out of heap"))
              .findFirst()
              .orElseThrow();
      assertEquals(Integer.toString(least), row.cells().get(4).text(), run);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "refcount, vsm2", "mark-sweep, vsm2", "copying, vsm2", "generational, vsm2",
    "refcount, vrm", "mark-sweep, vrm -O", "copying, vrm --registers 3", "generational, vrm -O"
  })
  void theStepsOfEachCollectionAddUpToItsRow(String collector, String engine) {
    GcReport report =
        (GcReport)
            view(
                "%%gc --gc %s --on %s --heap 150 --gc-stress\n%s"
                    .formatted(collector, engine, garbage));
    assertEquals(report.count(), report.playbacks().size());
    for (GcReport.Playback playback : report.playbacks()) {
      GcReport.Collection row = report.collections().get((int) playback.number() - 1);
      List<HeapScene.Item> objects = playback.before().objects();
      assertEquals(row.before(), objects.stream().mapToInt(HeapScene.Item::size).sum());
      assertEquals(
          row.live(),
          objects.stream().filter(HeapScene.Item::live).mapToInt(HeapScene.Item::size).sum());
      int change = 0;
      for (Action action :
          playback.steps().stream().flatMap(step -> step.actions().stream()).toList()) {
        if (action instanceof Action.ReadRoot(int root, long word)) {
          assertEquals(word, playback.before().roots().get(root).pointer());
        }
        change +=
            switch (action) {
              case Action.Move move -> move.size();
              case Action.Free free -> -free.size();
              case Action.Abandon(int start, int end) -> start - end;
              default -> 0;
            };
      }
      assertEquals(row.after() - row.before(), change);
    }
  }

  @Test
  void aLongRunListsAThousandCollectionsAndCanStepAnyOther() throws IOException {
    GcReport report =
        (GcReport) view("%gc --args \"2 5000\" --heap 46 --collection 2400\n" + CHURN);
    JsonObject json = Json.read(Format.JSON.render(report, 500).getBytes(UTF_8));
    assertEquals(2_499, json.number("count", 0));
    assertEquals(1_000, json.list("collections").size());
    assertEquals(2_400, report.playbacks().getFirst().number());
    assertTrue(Format.HTML.render(report, 500).contains("data-event=\"2400\""));
    for (Chart.Series series : report.chart().series()) {
      assertTrue(series.points().size() < 600, series.name());
      assertEquals(report.allocated(), series.points().getLast().x());
    }
    assertEquals(
        List.of(23L, 17L), report.chart().series().stream().map(Chart.Series::most).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"refcount", "mark-sweep", "copying", "generational"})
  void aLargeCollectionIsCutShortAndSaysSo(String collector) {
    GcReport report =
        (GcReport) view("%gc --args \"3000 30000\" --heap 50000 --gc " + collector + "\n" + CHURN);
    GcReport.Step last = report.playbacks().getFirst().steps().getLast();
    assertTrue(last.sentence().startsWith("The recording stops here"), last.sentence());
    assertTrue(Format.HTML.render(report, 500).length() < 1_000_000);
  }

  @Test
  void aLargeHeapIsCountedWholeAndShownInPart() {
    HeapMap map = (HeapMap) view("%heap --args \"3000 500\"\n" + CHURN);
    assertEquals(
        List.of("pair 3000+0", "inr 3000+0", "pair 0+500", "inl 1+0", "ref 1+0"),
        map.sites().stream()
            .map(
                each ->
                    each.site().title()
                        + " "
                        + each.live().objects()
                        + "+"
                        + each.garbage().objects())
            .toList());
    assertEquals(6, map.closeUps().size());
    assertTrue(map.closeUps().stream().allMatch(each -> each.scene().objects().size() <= 24));
    assertTrue(Format.DOT.render(map, 500).contains("->"));
  }

  @Test
  void valuesLoadedWithTheCodeCountAsInUseButNotAsAllocated() {
    notebook.run("%run --args \"1000 0\"\n" + CHURN);
    GcReport report =
        (GcReport) view("%gc --gc generational --heap 20000 --gc-stress\n(kept, 1).2");
    assertEquals(3, report.allocated());
    assertEquals(6_003, report.collections().getFirst().live());
    assertEquals(6_003, report.chart().series().getFirst().points().getFirst().y());
  }
}
