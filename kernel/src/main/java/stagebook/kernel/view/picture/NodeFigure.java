package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import stagebook.compiler.shape.Graph;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Words;

/**
 * How a node of a graph looks: a box of text under a heading, a round state, or a tag of one line.
 */
final class NodeFigure {
  private static final int MAX_LINES = 30;
  private static final int MAX_BOX_TEXT = 60;
  private static final int MAX_STATE_TEXT = 40;
  private static final int PADDING = 7;
  private static final int HEADING = 21;
  private static final int MIN_DIAMETER = 30;
  private static final int TAG_HEIGHT = 22;

  private final Graph.Node node;
  private final Graph.Kind kind;
  private final boolean boxed;
  private final String name;
  private final String group;
  private final List<String> lines = new ArrayList<>();

  NodeFigure(Graph.Node node, Graph.Kind kind) {
    this.node = node;
    this.kind = kind;
    this.boxed = kind == Graph.Kind.FLOW;
    int most = boxed ? MAX_BOX_TEXT : MAX_STATE_TEXT;
    this.name = (has(Graph.Trait.TROUBLED) ? "! " : "") + Words.shorten(node.name(), most);
    this.group = Words.shorten(node.group(), most);
    int hidden = node.lines().size() - MAX_LINES;
    node.lines().stream()
        .limit(hidden > 1 ? MAX_LINES : MAX_LINES + 1)
        .forEach(line -> lines.add(Words.shorten(line, most)));
    if (hidden > 1) {
      lines.add("… " + Words.count(hidden, "more line"));
    }
    // A group is written out, so that colour alone never tells it.
    if (!boxed && !group.isEmpty() && !lines.contains(group)) {
      lines.add(group);
    }
  }

  Box size() {
    if (!kind.hasArrows()) {
      return Box.sized(
          Math.max(TAG_HEIGHT, Ink.width(tagName() + tagText()) + 2 * PADDING), TAG_HEIGHT);
    }
    String heading = boxed && !group.isEmpty() ? name + "  " + group : name;
    double text =
        Math.max(Ink.width(heading), lines.stream().mapToDouble(Ink::width).max().orElse(0));
    double below = lines.size() * Ink.LINE_HEIGHT;
    if (boxed) {
      return Box.sized(
          Math.max(2 * HEADING, text + 2 * PADDING),
          HEADING + (lines.isEmpty() ? 0 : below + PADDING));
    }
    double height = MIN_DIAMETER + Math.max(0, below - 3);
    return Box.sized(
        Math.max(height, text + 2 * PADDING + (lines.isEmpty() ? 0 : PADDING)), height);
  }

  /** The radius of the corners of a round node. */
  static double roundness(Box box) {
    return Math.min(box.height() / 2, 20);
  }

  private double radius(Box box) {
    return switch (kind) {
      case FLOW -> 5;
      case AUTOMATON, UNDIRECTED -> roundness(box);
      case TOP_DOWN, BOTTOM_UP -> has(Graph.Trait.TERMINAL) ? 0 : 7;
    };
  }

  /** The node, in the colour of its group among {@code colours}. */
  Element draw(Box box, Map<String, String> colours) {
    String plain = has(Graph.Trait.TERMINAL) ? Ink.AMBER : colours.isEmpty() ? Ink.BLUE : Ink.GREY;
    String colour = colours.getOrDefault(node.group(), plain);
    boolean pending = has(Graph.Trait.PENDING);
    boolean troubled = has(Graph.Trait.TROUBLED);
    String ink = troubled ? Ink.VERMILION : colour;
    Element outline =
        Ink.tinted(box.rect(radius(box)), ink)
            .with("fill-opacity", pending ? "0" : boxed ? ".07" : group.isEmpty() ? ".15" : ".3")
            .with("stroke-width", troubled ? "2.5" : "1.4")
            .with("stroke-dasharray", troubled ? "6 3" : pending ? "3 3" : "");
    Element figure = tag("g").add(outline);
    if (has(Graph.Trait.ACCEPTING)) {
      double inset = boxed ? -3 : 3.5;
      figure.add(
          box.inset(inset)
              .rect(radius(box) - inset)
              .with("fill", "none")
              .with("stroke", ink)
              .with("stroke-width", "1.4"));
    }
    return boxed
        ? fillBox(figure, box, ink)
        : kind.hasArrows() ? fillState(figure, box) : fillTag(figure, box);
  }

  private String tagName() {
    return kind == Graph.Kind.UNDIRECTED ? name : "";
  }

  private String tagText() {
    return (tagName().isEmpty() || lines.isEmpty() ? "" : " ") + String.join(" ", lines);
  }

  private Element fillTag(Element figure, Box box) {
    Element text = Ink.text(box.centre().x(), box.centre().y(), "");
    if (!tagName().isEmpty()) {
      text.add(tag("tspan").with("font-weight", "bold").text(tagName()));
    }
    return figure.add(text.text(tagText()));
  }

  private Element fillBox(Element figure, Box box, String ink) {
    double left = box.left() + PADDING;
    double middle = box.top() + HEADING / 2.0;
    figure
        .with("text-anchor", "start")
        .add(
            new Box(box.left(), box.top(), box.width(), HEADING)
                .rect(radius(box))
                .with("fill", ink)
                .with("fill-opacity", ".22"))
        .add(Ink.text(left, middle, name).with("font-weight", "bold"));
    if (!group.isEmpty()) {
      figure.add(
          Ink.text(box.left() + box.width() - PADDING, middle, group)
              .with("text-anchor", "end")
              .with("font-style", "italic"));
    }
    return addLines(figure, left, box.top() + HEADING + (PADDING + Ink.LINE_HEIGHT) / 2.0);
  }

  private Element fillState(Element figure, Box box) {
    Point centre = box.centre();
    double first = centre.y() - lines.size() * Ink.LINE_HEIGHT / 2.0;
    figure.add(Ink.text(centre.x(), first, name).with("font-weight", "bold"));
    return addLines(figure, centre.x(), first + Ink.LINE_HEIGHT - 1);
  }

  private Element addLines(Element figure, double x, double first) {
    for (int at = 0; at < lines.size(); at++) {
      figure.add(
          Ink.text(x, first + at * Ink.LINE_HEIGHT, lines.get(at))
              .with("font-weight", node.stressed().contains(at) ? "bold" : ""));
    }
    return figure;
  }

  private boolean has(Graph.Trait trait) {
    return node.traits().contains(trait);
  }
}
