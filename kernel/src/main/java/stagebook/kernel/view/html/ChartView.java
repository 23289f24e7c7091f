package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import stagebook.compiler.shape.Chart;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.picture.ChartPicture;

/** Draws a chart. An untrusted notebook gets it as an image. */
final class ChartView {
  private ChartView() {}

  static Html draw(Chart chart, Page page) {
    page.useStyle("picture");
    return page.spend(
        tag("div", "sb-chart").add(GraphView.withCopy(ChartPicture.of(chart), "chart", page)));
  }
}
