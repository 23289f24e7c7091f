package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.lang.slang4.Lifted;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Source;

/** {@code %lifted}: the functions, all at the top, and then the main program. */
public final class LiftedView implements Style {
  private final Naming names;
  private final Set<Form> used = EnumSet.noneOf(Form.class);

  private LiftedView(Naming names) {
    this.names = names;
  }

  public static Shape of(Lifted program, Source own) {
    LiftedView view = new LiftedView(program.names());
    List<TypedItem> functions =
        program.functions().stream()
            .<TypedItem>map(function -> new TypedItem.Functions(List.of(function), function.span()))
            .toList();
    // After a last declaration comes a () that nobody wrote.
    List<TypedItem> items = program.items().stream().filter(item -> !item.span().isNone()).toList();
    List<Row> rows =
        new ArrayList<>(
            view.rows(functions, !items.isEmpty() || !program.carried().isEmpty(), own));
    view.rows(program.carried(), !items.isEmpty(), own)
        .forEach(row -> rows.add(row.marked(Mark.CARRIED)));
    rows.addAll(view.rows(items, false, own));
    Table text = new Table("Lifted", DocWriter.COLUMNS, rows);
    return program.preloaded().roots().length == 0
        ? Group.of(text, view.legend())
        : Group.of(
            text,
            view.legend(),
            Note.info(
                "The values of earlier cells are too large to be made by code; a run starts with them in the heap."));
  }

  private List<Row> rows(List<TypedItem> items, boolean more, Source own) {
    Doc text = Doc.of(BindingText.program(this, items, List.of()), Doc.text(more ? ";" : ""));
    return items.isEmpty() ? List.of() : DocWriter.table("", text, own).rows();
  }

  private Note legend() {
    return Note.info(
        used.isEmpty()
            ? "Nothing here needs a closure or a static link."
            : used.stream()
                .map(form -> form.meaning)
                .collect(Collectors.joining("; ", "Here ", ".")));
  }

  @Override
  public Naming names() {
    return names;
  }

  @Override
  public boolean isLifted() {
    return true;
  }

  @Override
  public Mark mark(Symbol symbol, Optional<Symbol> within) {
    return switch (symbol.kind()) {
      case CLOSURE, LINK -> Mark.ADDED;
      case SELF -> within.isEmpty() ? Mark.ADDED : Mark.NONE; // Only the parameter is new.
      default -> Mark.NONE;
    };
  }

  @Override
  public void uses(Form form) {
    used.add(form);
  }
}
