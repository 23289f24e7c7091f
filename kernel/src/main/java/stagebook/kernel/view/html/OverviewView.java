package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Overview;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Words;

/** Draws a program's parts as folds, which the style sheet sets in a row like tabs. */
final class OverviewView {
  /** With more, their names alone would fill the window. */
  private static final int MOST_PARTS = 60;

  private static final int LONGEST_NAME = 40;

  private OverviewView() {}

  static Html draw(Overview overview, Page page) {
    page.useStyle("overview");
    List<Overview.Part> parts = overview.parts();
    Html remarks = HtmlView.parts(Group.of(overview.remarks()), page);
    Html open = fold(parts.get(overview.open()), true, page);
    Element folds = tag("div", "sb-folds");
    for (int at = 0; at < parts.size(); at++) {
      if (at == overview.open()) {
        folds.add(open);
      } else if (folds.children().size() < MOST_PARTS && !page.isFull()) {
        folds.add(fold(parts.get(at), false, page));
      }
    }
    int left = parts.size() - folds.children().size();
    String title = overview.title().isEmpty() ? "Function by function" : overview.title();
    Element all = tag("div", "sb-overview").add(HtmlView.title(title)).add(folds);
    if (left > 0) {
      String hint = " did not fit in this view; --function NAME and --lines A-B show any part.";
      all.add(HtmlView.draw(Note.info(Words.count(left, "more part") + hint), page));
    }
    return page.run("overview", all.add(remarks));
  }

  private static Html fold(Overview.Part part, boolean open, Page page) {
    Element name = tag("summary").add(tag("b").text(Words.shorten(part.name(), LONGEST_NAME)));
    if (!part.place().isEmpty()) {
      name.text(" ").add(tag("span", "sb-faint").text(part.place()));
    }
    return tag("details")
        .with("open", open ? "open" : "")
        .add(page.spend(name))
        .add(tag("div").add(HtmlView.draw(part.view().get(), page)));
  }
}
