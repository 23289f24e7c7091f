package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** {@code %alpha}: the program with a name of its own for each variable. It is itself a program. */
public final class AlphaView implements Style {
  private static final int MOST_LISTED = 6;

  private final Naming names;
  private final Set<Symbol> renamed = new LinkedHashSet<>();

  private AlphaView(Naming names) {
    this.names = names;
  }

  public static Shape of(List<TypedItem> items, List<Symbol> exports, Naming names, Source own) {
    AlphaView view = new AlphaView(names);
    Doc program = BindingText.program(view, items, exports);
    List<Shape> parts =
        new ArrayList<>(List.of(DocWriter.table("Renamed", program, own), view.summary(own)));
    List<String> remembered = Declarations.of(items).undeclared().stream().map(names::of).toList();
    if (!remembered.isEmpty()) {
      parts.add(
          Note.info(
              "From earlier cells: "
                  + Words.shorten(Words.list(remembered, "and"), 200)
                  + ". --fresh shows the declarations."));
    }
    return Group.of(parts);
  }

  @Override
  public Naming names() {
    return names;
  }

  @Override
  public Mark mark(Symbol symbol, Optional<Symbol> within) {
    if (names.of(symbol).equals(symbol.name())) {
      return Mark.NONE;
    }
    renamed.add(symbol);
    return Mark.ADDED;
  }

  private Note summary(Source own) {
    if (renamed.isEmpty()) {
      return Note.info("No name is declared twice, so none has changed.");
    }
    List<String> changes = new ArrayList<>();
    renamed.stream()
        .sorted(Comparator.comparingInt(symbol -> symbol.span().start()))
        .limit(MOST_LISTED)
        .forEach(
            symbol ->
                changes.add(
                    "%s is now %s (%s)"
                        .formatted(
                            symbol.name(), names.of(symbol), Origins.line(symbol.span(), own))));
    if (renamed.size() > MOST_LISTED) {
      changes.add(Words.number(renamed.size() - MOST_LISTED) + " more have changed");
    }
    return Note.info(Words.list(changes, "and") + ".");
  }
}
