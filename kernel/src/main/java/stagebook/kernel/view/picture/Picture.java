package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.kernel.view.markup.Html.Element;

/**
 * A drawing in SVG. Its ink is {@code currentColor} and its fills are translucent, so the same
 * drawing suits a light page, a dark page and a file, with no style sheet.
 *
 * @param start where reading begins, such as a root or a start state
 */
public record Picture(String title, double width, double height, Element content, Point start) {
  private static final int MARGIN = 6;
  private static final int TITLE_HEIGHT = 30;

  Picture(String title, double width, double height, Element content) {
    this(title, width, height, content, Point.ORIGIN);
  }

  /** The least width of its element at which its text can be read from the back of a hall. */
  public long leastWidth() {
    return Math.ceilDiv((Math.round(width) + 2 * MARGIN) * Ink.LEAST_FONT_SIZE, Ink.FONT_SIZE) + 1;
  }

  /** As an element of a page. */
  public Element inline() {
    return svg(width, height).with("role", "img").with("aria-label", title).add(content);
  }

  /** The pictures as one file on white, one under another. Several get their titles. */
  public static String file(List<Picture> pictures) {
    int heading = pictures.size() > 1 ? TITLE_HEIGHT : 0;
    Element all = tag("g");
    double width = 0;
    double height = 0;
    for (Picture picture : pictures) {
      if (heading > 0) {
        all.add(
            Ink.text(0, height + heading / 2.0, picture.title)
                .with("text-anchor", "start")
                .with("font-weight", "bold"));
        width = Math.max(width, Ink.width(picture.title));
      }
      all.add(
          tag("g")
              .with("transform", "translate(0 " + Math.round(height + heading) + ")")
              .add(picture.content));
      width = Math.max(width, picture.width);
      height += heading + picture.height + heading / 2.0;
    }
    Element paper =
        new Box(-MARGIN, -MARGIN, width + 2 * MARGIN, height + 2 * MARGIN)
            .rect(0)
            .with("fill", "#fff");
    return svg(width, height)
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("xml:space", "preserve")
            .with("color", "#212121")
            .add(tag("title").text(pictures.getFirst().title))
            .add(paper)
            .add(all)
            .render()
        + "\n";
  }

  private static Element svg(double width, double height) {
    long wide = Math.round(width) + 2 * MARGIN;
    long high = Math.round(height) + 2 * MARGIN;
    return tag("svg")
        .with("width", Long.toString(wide))
        .with("height", Long.toString(high))
        .with("viewBox", -MARGIN + " " + -MARGIN + " " + wide + " " + high)
        .with("font-family", "Menlo,Consolas,'DejaVu Sans Mono',monospace")
        .with("font-size", Ink.FONT_SIZE)
        .with("text-anchor", "middle")
        .with("fill", "currentColor");
  }
}
