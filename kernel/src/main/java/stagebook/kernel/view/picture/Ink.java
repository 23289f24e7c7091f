package stagebook.kernel.view.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.shape.Graph;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;

/** The type and colours of pictures. The type is monospaced, so no font is needed to measure it. */
final class Ink {
  static final int FONT_SIZE = 13;
  static final int LEAST_FONT_SIZE = 12;
  static final int LINE_HEIGHT = 17;
  static final String GREY = "#8a8f98";
  static final String BLUE = "#3d8fe0";
  static final String AMBER = "#e69f00";
  static final String GREEN = "#00a77d";
  static final String VERMILION = "#e2600f";

  /** After Okabe and Ito's palette, whose colours stay apart for colour-blind readers. */
  private static final List<String> GROUPS =
      List.of(BLUE, AMBER, GREEN, "#cc79a7", "#d6c80f", "#8a6fe8", "#35c4d8", "#a9744f");

  private static final double CHARACTER_WIDTH = 0.605 * FONT_SIZE;

  /** From here on, most characters take two columns. */
  private static final int FIRST_WIDE = 0x2E80;

  private Ink() {}

  static double width(String text) {
    return CHARACTER_WIDTH * text.codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum();
  }

  /** A line of text whose middle is at the height {@code y}. */
  static Element text(double x, double y, String text) {
    return Html.tag("text").with("x", x).with("y", y + FONT_SIZE * 0.35).text(text);
  }

  static Element tinted(Element shape, String colour) {
    return shape.with("fill", colour).with("stroke", colour);
  }

  /** The colour of each group of a graph, in order of first appearance. */
  static Map<String, String> groups(Graph graph) {
    Map<String, String> colours = new HashMap<>();
    for (Graph.Node node : graph.nodes()) {
      if (!node.group().isEmpty()) {
        colours.putIfAbsent(node.group(), GROUPS.get(colours.size() % GROUPS.size()));
      }
    }
    return colours;
  }
}
