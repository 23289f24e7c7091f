package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.abego.treelayout.Configuration;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;
import stagebook.compiler.shape.Tree;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Draws a tree with its root at the top. abego's TreeLayout places the nodes. */
public final class TreePicture {
  private static final int MAX_TEXT = 28;
  private static final int PADDING = 7;
  private static final int LEVEL_GAP = 16;
  private static final int SIBLING_GAP = 8;

  // Nodes go by their index here, because equal subtrees must stay apart.
  private final List<Tree.Node> nodes = new ArrayList<>();
  private final DefaultTreeForTreeLayout<Integer> links = new DefaultTreeForTreeLayout<>(0);

  private TreePicture() {}

  /** The picture, in which {@code link} gives each node the key of its source. */
  public static Picture of(Tree tree, Function<Span, String> link) {
    TreePicture picture = new TreePicture();
    picture.number(tree.root());
    return picture.draw(tree.title(), link);
  }

  private void number(Tree.Node node) {
    Job.checkpoint();
    int index = nodes.size();
    nodes.add(node);
    for (Tree.Node child : node.children()) {
      links.addChild(index, nodes.size());
      number(child);
    }
  }

  private Picture draw(String title, Function<Span, String> link) {
    TreeLayout<Integer> layout =
        new TreeLayout<>(
            links,
            new Extents(),
            new DefaultConfiguration<>(
                LEVEL_GAP,
                SIBLING_GAP,
                Configuration.Location.Top,
                Configuration.AlignmentInLevel.TowardsRoot));
    StringBuilder branches = new StringBuilder();
    Element boxes = tag("g");
    for (int index = 0; index < nodes.size(); index++) {
      Job.checkpoint();
      Box box = box(layout, index);
      for (int child : links.getChildren(index)) {
        Box below = box(layout, child);
        branches
            .append('M')
            .append(new Point(box.centre().x(), box.bottom()))
            .append('L')
            .append(new Point(below.centre().x(), below.top()));
      }
      boxes.add(node(nodes.get(index), box).with("data-s", link.apply(nodes.get(index).span())));
    }
    Element lines =
        tag("path")
            .with("d", branches.toString())
            .with("stroke", Ink.GREY)
            .with("stroke-width", "1.3");
    return new Picture(
        title,
        layout.getBounds().getWidth(),
        layout.getBounds().getHeight(),
        tag("g").add(lines).add(boxes),
        box(layout, 0).centre());
  }

  private static Box box(TreeLayout<Integer> layout, int index) {
    Rectangle2D bounds = Objects.requireNonNull(layout.getNodeBounds().get(index));
    return new Box(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight());
  }

  private static Element node(Tree.Node node, Box box) {
    double x = box.centre().x();
    double y = box.top() + (Ink.LINE_HEIGHT + PADDING) / 2.0;
    Element text = Ink.text(x, y, cut(node.label()));
    if (!node.detail().isEmpty()) {
      text.text(" ").add(tag("tspan").with("font-weight", "bold").text(cut(node.detail())));
    }
    Element rect =
        Ink.tinted(box.rect(node.terminal() ? 0 : 7), node.terminal() ? Ink.AMBER : Ink.BLUE);
    Element group = tag("g").add(rect.with("fill-opacity", ".15")).add(text);
    return node.note().isEmpty()
        ? group
        : group.add(
            Ink.text(x, y + Ink.LINE_HEIGHT - 2, cut(node.note())).with("font-style", "italic"));
  }

  private static String cut(String text) {
    return Words.shorten(text, MAX_TEXT);
  }

  private final class Extents implements NodeExtentProvider<Integer> {
    @Override
    public double getWidth(Integer index) {
      Tree.Node node = nodes.get(index);
      String first = cut(node.label()) + (node.detail().isEmpty() ? "" : " " + cut(node.detail()));
      return Math.max(Ink.width(first), Ink.width(cut(node.note()))) + 2 * PADDING;
    }

    @Override
    public double getHeight(Integer index) {
      return PADDING
          + (nodes.get(index).note().isEmpty() ? Ink.LINE_HEIGHT : 2 * Ink.LINE_HEIGHT - 2);
    }
  }
}
