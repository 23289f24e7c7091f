package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.Optional;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.Picture;
import stagebook.kernel.view.picture.TreePicture;
import stagebook.kernel.view.table.TreeTable;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Draws a tree as a picture beside its table, or if it is large as an outline that folds. */
final class TreeView {
  private static final int MAX_NODES = 300;
  private static final int MAX_WIDTH = 3_000;

  /** Browsers stop nesting at some depth, so deeper nodes state theirs instead. */
  private static final int MAX_NESTING = 50;

  private static final int OPEN_LEVELS = 3;
  private static final int MOST_ALL_OPEN = 600;

  /** A folded node takes no space, so an outline may have more nodes than a table has rows. */
  private static final int NODES_PER_ROW = 10;

  private final Page page;
  private final int size;
  private int drawn;

  private TreeView(Page page, int size) {
    this.size = size;
    this.page = page;
  }

  static Html draw(Tree tree, Page page) {
    page.useStyle("picture");
    int size = tree.size();
    if (size > MAX_NODES) {
      return new TreeView(page, size).outline(tree);
    }
    return page.linked(
        () -> {
          Picture picture = TreePicture.of(titled(tree), page::link);
          Optional<Html> figure =
              picture.width() > MAX_WIDTH
                  ? Optional.empty()
                  : page.spendIfRoom(GraphView.figure(picture, page));
          if (figure.isEmpty()) {
            return new TreeView(page, size).outline(tree);
          }
          Table table = TreeTable.of(tree);
          return tag("div")
              .add(HtmlView.title(tree.title()))
              .add(
                  tag("div", "sb-beside")
                      .add(figure.get())
                      .add(new TableView(table.untitled(), page).draw()));
        });
  }

  /** A picture needs a name for those who cannot see it. */
  private static Tree titled(Tree tree) {
    return tree.title().isEmpty() ? new Tree("Tree", tree.root(), tree.noteName()) : tree;
  }

  private Element outline(Tree tree) {
    Element outline = tag("div", "sb-outline").styled("font-family:monospace");
    add(tree.root(), 0, outline);
    String cut =
        drawn == size
            ? ""
            : " It ends after " + Words.number(drawn) + "; %save writes all to a .txt file.";
    Note note =
        Note.info(
            "With "
                + Words.count(size, "node")
                + ", this tree is shown as an outline. Click a node to open or close it."
                + cut);
    return tag("div").add(HtmlView.title(tree.title())).add(outline).add(HtmlView.draw(note, page));
  }

  private void add(Tree.Node node, int depth, Element parent) {
    Job.checkpoint();
    if (page.isFull() || drawn / NODES_PER_ROW >= page.rows()) {
      return;
    }
    drawn++;
    Element holder = parent;
    if (node.children().isEmpty() || depth >= MAX_NESTING) {
      parent.add(page.spend(label(tag("div"), node, depth)));
    } else {
      holder = tag("div").styled("margin-left:1em");
      page.spend(tag("details").add(holder));
      parent.add(
          tag("details")
              .with("open", depth < OPEN_LEVELS || size <= MOST_ALL_OPEN ? "open" : "")
              .add(page.spend(label(tag("summary"), node, depth)))
              .add(holder));
    }
    for (Tree.Node child : node.children()) {
      add(child, depth + 1, holder);
    }
  }

  private static Element label(Element line, Tree.Node node, int depth) {
    line.text((depth > MAX_NESTING ? "(depth " + depth + ") " : "") + CellView.clip(node.text()));
    if (!node.note().isEmpty()) {
      line.add(tag("em").text(" : " + CellView.clip(node.note())));
    }
    return node.span().isNone() || node.terminal()
        ? line
        : line.add(
            tag("span", "sb-faint")
                .text("  line " + node.span().line() + ": " + node.span().excerpt(40)));
  }
}
