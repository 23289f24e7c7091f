package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Column;
import stagebook.kernel.view.markup.Html.Element;

/** Draws a heading over each group of columns, and a rule before it. */
final class ColumnGroups {
  /** Inline, because an untrusted notebook drops the style sheet. */
  private static final String RULE = "border-left:2px solid #888";

  private ColumnGroups() {}

  /** Adds the groups, if there are any, to a table that is still empty and to its {@code head}. */
  static void add(List<Column> columns, boolean signed, Element table, Element head, Page page) {
    if (columns.stream().allMatch(column -> column.group().isEmpty())) {
      return;
    }
    page.useStyle("columns");
    table.classed("sb-grouped").styled("border-collapse:collapse;--sb-columns:" + columns.size());
    List<String> groups = new ArrayList<>(signed ? List.of("") : List.of());
    columns.forEach(column -> groups.add(column.group()));
    Element headings = tag("tr");
    for (int from = 0, to = 0; from < groups.size(); from = to) {
      String group = groups.get(from);
      while (to < groups.size() && groups.get(to).equals(group)) {
        to++;
      }
      table.add(tag("colgroup").with("span", to - from).styled(from == 0 ? "" : RULE));
      Element heading =
          group.isEmpty()
              ? tag("td")
              : tag("th")
                  .with("scope", "colgroup")
                  .styled("text-align:left")
                  .add(tag("span").text(group));
      headings.add(heading.with("colspan", to - from));
    }
    head.add(headings);
  }
}
