package stagebook.kernel.magics.notebook;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.view.table.Tables;

/** {@code %vars}. */
public final class VarsMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "vars",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "",
        "the variables and functions that the notebook remembers",
        "",
        List.of(Options.FORMAT),
        "%vars\nset x := 42");
  }

  @Override
  public void apply(Call call) {
    call.words(0, 0, manual());
    List<Shape> tables = new ArrayList<>();
    for (Language language : Languages.ALL) {
      List<Row> rows =
          call.workspace().memory(language).entries().stream()
              .map(entry -> Row.of(entry.name(), entry.kind(), entry.type(), entry.brief()))
              .toList();
      if (!rows.isEmpty()) {
        List<Column> columns =
            List.of(
                Column.code("name"),
                Column.text("kind"),
                Column.code("type"),
                Column.code("value"));
        tables.add(Tables.withoutEmptyColumns(new Table(language.title(), columns, rows)));
      }
    }
    call.show(tables.isEmpty() ? Note.info("Nothing is defined yet.") : Group.of(tables));
  }
}
