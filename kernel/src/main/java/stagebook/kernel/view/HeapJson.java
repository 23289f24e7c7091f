package stagebook.kernel.view;

import static stagebook.kernel.json.Json.object;

import java.util.List;
import java.util.Map;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.GcReport;
import stagebook.kernel.view.table.GcTables;
import stagebook.vm.base.Words;

/** Collections and charts as JSON. The keys are public: see {@code docs/collectors.md}. */
final class HeapJson {
  private HeapJson() {}

  static Map<String, Object> of(GcReport report) {
    Map<String, Object> json =
        object(
            "kind", "gc",
            "title", report.title(),
            "collector", report.heap().collector().key(),
            "heap", report.heap().words(),
            "allocated", report.allocated(),
            "objects", report.objects(),
            "count", report.count(),
            "collections",
                report.collections().stream()
                    .filter(each -> each.number() <= GcReport.MOST_LISTED)
                    .map(HeapJson::collection)
                    .toList(),
            "chart", of(report.chart()));
    GcTables.chosen(report)
        .ifPresent(
            playback ->
                json.put(
                    "steps",
                    playback.steps().stream()
                        .map(step -> object("phase", step.phase(), "text", step.sentence()))
                        .toList()));
    return json;
  }

  static Map<String, Object> of(Chart chart) {
    return object(
        "kind", "chart",
        "title", chart.title(),
        "across", chart.across(),
        "series", chart.series().stream().map(HeapJson::series).toList());
  }

  private static Object series(Chart.Series series) {
    return object(
        "name", series.name(),
        "points", series.points().stream().map(point -> List.of(point.x(), point.y())).toList());
  }

  private static Object collection(GcReport.Collection collection) {
    return object(
        "kind", Words.lower(collection.extent()),
        "before", collection.before(),
        "after", collection.after(),
        "live", collection.live(),
        "visited", collection.visited(),
        "traced", collection.traced(),
        "pause", collection.pause(),
        "gaps", collection.gaps().count(),
        "largestGap", collection.gaps().largest());
  }
}
