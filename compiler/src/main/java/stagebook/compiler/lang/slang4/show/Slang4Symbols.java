package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.Lifted;
import stagebook.compiler.lang.slang4.Vsm2Generator;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** {@code %symbols}: each name of a program, with its scope and its place on {@code vsm2}. */
public final class Slang4Symbols {
  private static final int LONGEST_TYPE = 60;
  private static final List<Column> COLUMNS =
      List.of(
          Column.code("name"),
          Column.code("new name"),
          Column.text("type"),
          Column.text("scope"),
          Column.text("on vsm2"),
          Column.number("line"));

  private final Naming names;
  private final Declarations declarations;
  private final Map<Symbol, Integer> places;
  private final Set<Symbol> globals;
  private final Source own;
  private final List<Row> rows = new ArrayList<>();

  private Slang4Symbols(List<TypedItem> items, Lifted program, Source own) {
    this.names = program.names();
    this.declarations = Declarations.of(items);
    this.places = Vsm2Generator.places(program);
    this.globals = new HashSet<>(program.globals());
    items.forEach(item -> globals.addAll(item.declared()));
    items.forEach(item -> item.routines().forEach(routine -> globals.add(routine.name())));
    this.own = own;
  }

  public static Table of(List<TypedItem> items, Lifted program, Source own) {
    Slang4Symbols table = new Slang4Symbols(items, program, own);
    Set<Symbol> declared = table.declarations.symbols();
    Map<Symbol, Symbol> firstArguments = new HashMap<>();
    program
        .functions()
        .forEach(each -> firstArguments.put(each.name(), each.parameters().getFirst()));
    for (Symbol global : program.globals()) {
      if (!declared.contains(global)) {
        table.add(global, Optional.empty());
      }
    }
    for (Symbol symbol : declared) {
      table.add(symbol, table.declarations.owner(symbol));
      Symbol first = firstArguments.get(symbol);
      if (first != null && !declared.contains(first)) {
        table.add(first, Optional.of(symbol));
      }
    }
    return new Table("Symbols", COLUMNS, table.rows);
  }

  private void add(Symbol symbol, Optional<Symbol> owner) {
    Job.checkpoint();
    if (symbol.name().isEmpty()) {
      return;
    }
    boolean hidden = symbol.kind() == Symbol.Kind.CLOSURE || symbol.kind() == Symbol.Kind.LINK;
    String type =
        switch (symbol.kind()) {
          case TABLE -> "method table";
          case LINK -> "static link";
          default -> Words.shorten(symbol.type().text(), LONGEST_TYPE);
        };
    Row row =
        Row.of(
            symbol.span(),
            hidden ? "" : symbol.name(),
            TermText.spelling(symbol, names),
            type,
            owner.map(names::of).orElse(globals.contains(symbol) ? "global" : "main program"),
            place(symbol),
            symbol.span().isNone() ? "" : Integer.toString(symbol.span().line()));
    rows.add(Origins.marked(row, own));
  }

  private String place(Symbol symbol) {
    Integer place = places.get(symbol);
    return switch (symbol.kind()) {
      case IMPORTED_FUNCTION, IMPORTED_GLOBAL -> "in another module";
      case GLOBAL, TABLE -> "global " + place;
      case PARAMETER, SELF, CLOSURE, LINK -> "argument, fp" + place;
      case LOCAL -> slot(Objects.requireNonNull(place));
      case FUNCTION, ANONYMOUS, METHOD ->
          "label " + names.of(symbol) + (place == null ? "" : "; closure in " + slot(place));
    };
  }

  private static String slot(int offset) {
    return "slot " + (offset - 1) + ", fp+" + offset;
  }
}
