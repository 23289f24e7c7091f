package stagebook.kernel.view.table;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;
import stagebook.vm.run.HeapOptions.Algorithm;

/** A run's collections as tables: a row for each, and the steps of a chosen one. */
public final class GcTables {
  private GcTables() {}

  static Group of(GcReport report) {
    List<Shape> parts = new ArrayList<>(List.of(Note.info(summary(report))));
    if (!report.collections().isEmpty()) {
      parts.add(collections(report, report.collections()));
    }
    chosen(report).map(GcTables::steps).ifPresent(parts::add);
    parts.addAll(report.remarks());
    return new Group(report.title(), Group.Layout.STACKED, parts);
  }

  public static String summary(GcReport report) {
    return "The run allocates %s in %s, and has %s."
        .formatted(
            count(report.objects(), "object"),
            count(report.allocated(), "word"),
            report.count() == 0 ? "no collection" : count(report.count(), "collection"));
  }

  /** The playback that the reader has asked for by its number. */
  public static Optional<GcReport.Playback> chosen(GcReport report) {
    return report.playbacks().stream().findFirst().filter(first -> report.chosen().isPresent());
  }

  /** A table of some of the report's collections, with the columns that suit its collector. */
  public static Table collections(GcReport report, List<GcReport.Collection> some) {
    Algorithm collector = report.heap().collector();
    boolean moves = collector == Algorithm.COPYING || collector == Algorithm.GENERATIONAL;
    boolean counts = collector == Algorithm.REFCOUNT;
    List<Row> rows = new ArrayList<>();
    for (GcReport.Collection each : some) {
      rows.add(
          Row.of(
              each.cause().span(),
              number(each.number()),
              collector == Algorithm.GENERATIONAL ? Words.lower(each.extent()) : "",
              number(each.before()),
              number(each.after()),
              number(each.live()),
              counts ? number(each.after() - each.live()) : "",
              number(each.pause()),
              moves ? "" : number(each.gaps().count()),
              moves ? "" : number(each.gaps().largest()),
              each.cause().place()));
    }
    return Tables.withoutEmptyColumns(
        new Table(
            "",
            List.of(
                Column.number("no."),
                Column.code("kind"),
                Column.number("before"),
                Column.number("after"),
                Column.number("live"),
                Column.number("leaked"),
                Column.number("pause"),
                Column.number("gaps"),
                Column.number("largest"),
                Column.remark("at")),
            rows));
  }

  public static Table steps(GcReport.Playback playback) {
    return Table.lazy(
        "Collection " + number(playback.number()),
        List.of(Column.number("step"), Column.code("phase"), Column.text("what happens")),
        playback.steps().size(),
        index -> {
          GcReport.Step step = playback.steps().get(index);
          return Row.of(Integer.toString(index), step.phase(), step.sentence());
        });
  }
}
