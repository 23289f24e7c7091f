package stagebook.kernel.view.html;

import static stagebook.kernel.json.Json.object;
import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.GcTables;

/**
 * Draws a run's collections as a chart and a table, and the first steps of one as a table too,
 * which a script replaces with the stepper.
 */
final class GcView {
  private static final int MAX_PACKED = 900_000;

  private GcView() {}

  static Html draw(GcReport report, Page page) {
    page.useStyle("heap");
    Element overview = tag("div", "sb-beside");
    if (report.objects() > 0) {
      overview.add(ChartView.draw(report.chart(), page));
    }
    Element host =
        tag("div", "sb-heap")
            .add(HtmlView.title(report.title()))
            .add(tag("div", "sb-summary").text(GcTables.summary(report)))
            .add(overview);
    Html stepper = report.playbacks().isEmpty() ? tag("div") : stepper(report.playbacks(), page);
    if (!report.collections().isEmpty()) {
      overview.add(collections(report, page));
    }
    host.add(stepper).add(HtmlView.parts(Group.of(report.remarks()), page));
    return report.playbacks().isEmpty() ? host : page.run("gc", host);
  }

  /** If the chosen collection is beyond the rows that a table has, the table starts with it. */
  private static Element collections(GcReport report, Page page) {
    long first = report.chosen().orElse(1) > page.rows() ? report.chosen().getAsLong() : 1;
    List<GcReport.Collection> shown =
        report.collections().stream().filter(each -> each.number() >= first).toList();
    return new TableView(GcTables.collections(report, shown), page)
        .touching(
            (index, row, line) ->
                line.with("data-event", row.wide() ? "" : "" + shown.get(index).number()))
        .draw()
        .classed("sb-rows");
  }

  private static Html stepper(List<GcReport.Playback> all, Page page) {
    page.useStyle("controls");
    page.useStyle("paper");
    List<GcReport.Playback> playbacks = all;
    String packed = pack(playbacks);
    while (packed.length() > MAX_PACKED && playbacks.size() > 1) {
      playbacks = playbacks.subList(0, playbacks.size() / 2);
      packed = pack(playbacks);
    }
    Table steps = StepperView.someSteps(GcTables.steps(all.getFirst()), 0);
    return tag("div")
        .add(page.spend(tag("div").with("data-collections", packed)))
        .add(tag("div", "sb-plain").add(new TableView(steps, page).draw()));
  }

  private static String pack(List<GcReport.Playback> playbacks) {
    SceneData data = new SceneData();
    List<Object> packed = playbacks.stream().map(data::playback).toList();
    return Packing.pack(object("playbacks", packed, "sites", data.sites()));
  }
}
