package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import stagebook.compiler.shape.Chart;
import stagebook.kernel.view.markup.Html.Element;

/** Draws a chart: its axes, a line for each series, and a mark at each event. */
public final class ChartPicture {
  private static final Box LARGE = Box.sized(470, 138);
  private static final Box SMALL = Box.sized(178, 92);
  private static final int TICK = 4;

  private final Chart chart;
  private final Box whole;
  private final Box plot;
  private final Element drawing = tag("g");

  private ChartPicture(Chart chart) {
    this.chart = chart;
    this.whole = chart.small() ? SMALL : LARGE;
    double left = Ink.width(brief(top())) + 2 * TICK;
    double above = Ink.LINE_HEIGHT + TICK;
    double below = Ink.LINE_HEIGHT * (chart.small() ? 1 : 2);
    this.plot = new Box(left, above, whole.width() - left, whole.height() - above - below);
  }

  public static Picture of(Chart chart) {
    ChartPicture picture = new ChartPicture(chart);
    picture.axes();
    chart.series().reversed().forEach(picture::series);
    picture.heading();
    picture.events();
    return new Picture(
        chart.inWords(), picture.whole.width(), picture.whole.height(), picture.drawing);
  }

  private void axes() {
    for (long value : ticks(top(), chart.small() ? 2 : 4)) {
      drawing.add(
          line(plot.left() - TICK, y(value), whole.width(), y(value), value == 0 ? 1 : 0.2));
      drawing.add(
          Ink.text(plot.left() - 2 * TICK, y(value), brief(value)).with("text-anchor", "end"));
    }
    double labels = plot.bottom() + TICK + Ink.LINE_HEIGHT / 2.0;
    for (long value : ticks(chart.corner().x(), chart.small() ? 3 : 7)) {
      double half = Ink.width(brief(value)) / 2;
      drawing.add(line(x(value), plot.bottom(), x(value), plot.bottom() + TICK, 1));
      drawing.add(Ink.text(Math.min(x(value), whole.width() - half), labels, brief(value)));
    }
    if (!chart.small()) {
      drawing.add(Ink.text(plot.centre().x(), labels + Ink.LINE_HEIGHT - 2, chart.across()));
    }
  }

  private void series(Chart.Series series) {
    List<Chart.Point> points = new ArrayList<>(series.points());
    if (series.filled()) {
      points.addAll(List.of(new Chart.Point(points.getLast().x(), 0), new Chart.Point(0, 0)));
    }
    Element shape = series.filled() ? area(tag("polygon")) : stroke(tag("polyline"));
    drawing.add(
        shape.with(
            "points",
            points.stream()
                .map(point -> place(x(point.x())) + "," + place(y(point.y())))
                .collect(Collectors.joining(" "))));
  }

  /** A small chart has its title there, and a large one its key. */
  private void heading() {
    double middle = Ink.LINE_HEIGHT / 2.0 - 3;
    if (chart.small()) {
      drawing.add(Ink.text(plot.centre().x(), middle, chart.title()).with("font-weight", "bold"));
      return;
    }
    double left = plot.left();
    for (Chart.Series series : chart.series()) {
      String name = "words " + series.name();
      Box sample =
          new Box(left, middle - (series.filled() ? 5 : 0.5), 20, series.filled() ? 10 : 1);
      drawing.add(series.filled() ? area(sample.rect(0)) : stroke(sample.rect(0)));
      drawing.add(Ink.text(left + 26, middle, name).with("text-anchor", "start"));
      left += 46 + Ink.width(name);
    }
  }

  /** Each mark is as wide as there is room for, so that it is easy to click. */
  private void events() {
    double width = Math.clamp(plot.width() / Math.max(1, chart.events().size()), 1, 12);
    for (int at = 0; at < chart.events().size(); at++) {
      double x = x(chart.events().get(at));
      drawing.add(
          new Box(x - width / 2, plot.top(), width, plot.height())
              .rect(0)
              .with("fill", "none")
              .with("data-event", at + 1));
    }
  }

  private static Element area(Element shape) {
    return Ink.tinted(shape, Ink.GREEN).with("fill-opacity", "0.3");
  }

  private static Element stroke(Element shape) {
    return shape.with("fill", "none").with("stroke", Ink.BLUE).with("stroke-width", "1.6");
  }

  private static Element line(double x1, double y1, double x2, double y2, double opacity) {
    return tag("path")
        .with("d", "M%s %sL%s %s".formatted(place(x1), place(y1), place(x2), place(y2)))
        .with("stroke", "currentColor")
        .with("stroke-opacity", Double.toString(opacity * 0.7));
  }

  private double x(long value) {
    return plot.left() + plot.width() * value / Math.max(1, chart.corner().x());
  }

  private double y(long value) {
    return plot.bottom() - plot.height() * value / top();
  }

  /** The vertical axis ends at a tick. */
  private long top() {
    long most = Math.max(1, chart.corner().y());
    long step = step(most, chart.small() ? 2 : 4);
    return Math.ceilDiv(most, step) * step;
  }

  private static List<Long> ticks(long most, int count) {
    long step = step(most, count);
    return LongStream.rangeClosed(0, most / step).map(at -> at * step).boxed().toList();
  }

  /** The least of 1, 2, 5, 10, 20 … with which so many steps reach a value. */
  private static long step(long most, int count) {
    for (long power = 1; ; power *= 10) {
      for (long digit : List.of(1, 2, 5)) {
        if (digit * power * count >= most) {
          return digit * power;
        }
      }
    }
  }

  private static String brief(long value) {
    return value >= 1_000_000 && value % 100_000 == 0
        ? Double.toString(value / 1e6).replace(".0", "") + "M"
        : value >= 1_000 && value % 1_000 == 0 ? value / 1_000 + "k" : Long.toString(value);
  }

  private static String place(double coordinate) {
    return Double.toString(Math.round(coordinate * 10) / 10.0);
  }
}
