package stagebook.compiler.lang.slang4.show;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stagebook.compiler.lang.slang4.Lifted;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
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

/** {@code %free}: what each function captures, and the hidden argument that it therefore gets. */
public final class FreeView implements Style {
  private static final int MOST_LISTED = 12;
  private static final List<Column> COLUMNS =
      List.of(
          Column.code("function"),
          Column.code("captures"),
          Column.text("declared"),
          Column.text("hidden argument"));

  private final Lifted program;
  private final Source own;
  private final Declarations declarations;
  private final Map<Symbol, Captures> captures = new LinkedHashMap<>();
  private final Map<Symbol, Set<Symbol>> captured = new HashMap<>();

  private FreeView(List<Captures> all, Lifted program, Declarations declarations, Source own) {
    this.program = program;
    this.own = own;
    this.declarations = declarations;
    // The functions of a binding share one list, and so one set.
    IdentityHashMap<List<Symbol>, Set<Symbol>> sets = new IdentityHashMap<>();
    for (Captures each : all) {
      captures.put(each.routine().name(), each);
      captured.put(each.routine().name(), sets.computeIfAbsent(each.variables(), Set::copyOf));
    }
  }

  public static Shape of(
      List<TypedItem> items, List<Symbol> exports, List<Captures> all, Lifted program, Source own) {
    FreeView view = new FreeView(all, program, Declarations.of(items), own);
    Table text =
        DocWriter.table("Captured variables", BindingText.program(view, items, exports), own);
    if (all.isEmpty()) {
      return Group.of(text, Note.info("This program has no function, so nothing is captured."));
    }
    return Group.of(
        text,
        new Table("", COLUMNS, all.stream().map(view::row).toList()),
        Note.info("Globals and plain functions have fixed places, so they are never captured."));
  }

  @Override
  public Naming names() {
    return program.names();
  }

  @Override
  public Mark mark(Symbol symbol, Optional<Symbol> within) {
    return within.map(captured::get).filter(set -> set.contains(symbol)).isPresent()
        ? Mark.ADDED
        : Mark.NONE;
  }

  @Override
  public Optional<String> remark(Routine routine) {
    Captures found = Objects.requireNonNull(captures.get(routine.name()));
    if (routine.name().kind() == Symbol.Kind.METHOD) {
      return Optional.of("a method: gets self");
    }
    return Optional.of(
        found.variables().isEmpty()
            ? "captures nothing: " + (found.isPlain() ? "plain" : "empty closure")
            : "captures " + listed(found, this::name, ", ") + ": " + hiddenArgument(found));
  }

  private Row row(Captures found) {
    Routine routine = found.routine();
    return Origins.marked(
        Row.of(
            routine.span(),
            name(routine.name()),
            found.variables().isEmpty() ? "nothing" : listed(found, this::name, "\n"),
            listed(found, this::place, "\n"),
            hiddenArgument(found)),
        own);
  }

  private String hiddenArgument(Captures found) {
    if (found.routine().name().kind() == Symbol.Kind.METHOD) {
      return "self";
    }
    return found.isPlain()
        ? "none: it is plain"
        : program.level().hasHeap() ? "closure" : "static link";
  }

  private String name(Symbol symbol) {
    return names().of(symbol);
  }

  private String place(Symbol symbol) {
    String function =
        declarations.owner(symbol).map(owner -> "in " + name(owner)).orElse("in the main program");
    return function + ", " + Origins.line(symbol.span(), own);
  }

  private static String listed(Captures found, Function<Symbol, String> text, String separator) {
    int more = found.variables().size() - MOST_LISTED;
    return found.variables().stream()
            .limit(MOST_LISTED)
            .map(text)
            .collect(Collectors.joining(separator))
        + (more > 0 ? separator + "and " + Words.number(more) + " more" : "");
  }
}
