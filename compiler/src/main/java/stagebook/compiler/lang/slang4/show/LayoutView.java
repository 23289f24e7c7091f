package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.Level;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** {@code %layout}: the words of each class's objects, beside its method table. */
public final class LayoutView {
  private static final List<Column> FIELDS =
      List.of(
          Column.number("word"),
          Column.code("holds"),
          Column.code("type"),
          Column.code("declared in"));
  private static final List<Column> METHODS =
      List.of(
          Column.number("number"),
          Column.code("method"),
          Column.code("code"),
          Column.text("which is"));

  /** Each class repeats its ancestors' members, so a long chain of them has very many. */
  private static final int MOST_ROWS = 20_000;

  private LayoutView() {}

  public static Shape of(List<TypedItem> items, Level level, Naming names, Source own) {
    List<ClassType> types =
        items.stream()
            .flatMap(
                item ->
                    item instanceof TypedItem.ClassDef declared
                        ? Stream.of(declared.type())
                        : Stream.empty())
            .toList();
    if (types.isEmpty()) {
      return Note.info(
          (level == Level.FOUR
                  ? "This program neither declares nor uses a class. Try: class Point(x : int) method get() : int = self.x end\n"
                  : level.title() + " has no classes; Slang.4 adds them. ")
              + "%symbols shows where variables lie, and %frames the words of a run.");
    }
    List<Shape> parts = new ArrayList<>();
    int rows = 0;
    for (ClassType type : types) {
      if (rows > MOST_ROWS) {
        parts.add(
            Note.info(
                "The classes after the first " + Words.number(parts.size()) + " are left out."));
        break;
      }
      rows += 2 + type.fields().size() + type.methods().size();
      String title =
          "class "
              + type.name()
              + type.parent().map(parent -> " extends " + parent.name()).orElse("")
              + (Origins.isEarlier(type.table().span(), own) ? ", from an earlier cell" : "");
      Shape table =
          type.methods().isEmpty()
              ? Note.info(type.name() + " has no method, so its table is empty.")
              : table(type, names);
      parts.add(new Group("", Group.Layout.SIDE_BY_SIDE, List.of(object(title, type), table)));
    }
    return Group.of(parts);
  }

  private static Table object(String title, ClassType type) {
    List<Row> rows = new ArrayList<>();
    rows.add(Row.of("0", "header", "", "").marked(Mark.FAINT));
    rows.add(Row.of("1", "table", "", "").marked(Mark.FAINT));
    for (ClassType.Field field : type.fields()) {
      rows.add(
          Row.of(
              field.span(),
              Integer.toString(rows.size()),
              field.name(),
              field.type().text(),
              field.owner().name()));
    }
    return new Table(title, FIELDS, rows);
  }

  private static Table table(ClassType type, Naming names) {
    int inherited = type.parent().map(parent -> parent.methods().size()).orElse(0);
    List<Row> rows = new ArrayList<>();
    for (ClassType.Method method : type.methods()) {
      boolean isOwn = method.owner().equals(type);
      boolean isNew = rows.size() >= inherited;
      String how = !isOwn ? "inherited" : isNew ? "new" : "overridden";
      Row row =
          Row.of(
              method.code().span(),
              Integer.toString(rows.size() + 1),
              method.name(),
              names.of(method.code()),
              how);
      rows.add(isOwn && !isNew ? row.marked(Mark.CHANGED) : row);
    }
    return new Table("Method table of " + type.name(), METHODS, rows);
  }
}
