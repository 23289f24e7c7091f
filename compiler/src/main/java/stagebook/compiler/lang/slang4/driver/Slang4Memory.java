package stagebook.compiler.lang.slang4.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.Visible;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;

/**
 * What earlier cells have declared at one level. A later declaration only hides an earlier one, so
 * the old one stays for the code that saw it.
 *
 * @param items the declaration of each global, function and method, in the order of the cells
 * @param functions every function, at any depth, in the order of the cells and their texts
 * @param values for each variable that can still be reached, its island: it and all the variables
 *     with which it shares an object
 */
record Slang4Memory(
    Slang4 language,
    Visible visible,
    Map<Symbol, TypedItem> items,
    Map<Symbol, Captures> functions,
    Map<Symbol, Globals> values)
    implements Memory {
  /** Checks compare this much of a value. Views show less. */
  private static final int LONGEST_VALUE = 100_000;

  static Slang4Memory empty(Slang4 language) {
    return new Slang4Memory(language, Visible.IN_FIRST_CELL, Map.of(), Map.of(), Map.of());
  }

  @Override
  public Program readCell(Source source) {
    return Slang4Program.read(this, source, Slang4Program.Reading.CELL);
  }

  /** This memory with a cell's declarations, and with the values that its run has left. */
  Slang4Memory after(List<TypedItem> cell, List<Captures> cellFunctions, Globals left) {
    Map<String, Symbol> variables = new LinkedHashMap<>(visible.variables());
    Map<String, Type> types = new LinkedHashMap<>(visible.types());
    Map<Symbol, TypedItem> allItems = new LinkedHashMap<>(items);
    for (TypedItem item : cell) {
      item.declared().forEach(symbol -> allItems.put(symbol, item));
      item.routines().forEach(routine -> allItems.put(routine.name(), item));
      switch (item) {
        case TypedItem.TypeDef definition ->
            types.put(definition.alias().name(), definition.alias());
        case TypedItem.ClassDef definition ->
            types.put(definition.type().name(), definition.type());
        default -> item.declared().forEach(symbol -> variables.put(symbol.name(), symbol));
      }
    }
    Map<Symbol, Captures> allFunctions = new LinkedHashMap<>(functions);
    cellFunctions.forEach(function -> allFunctions.put(function.routine().name(), function));
    Map<Symbol, Globals> allValues = new HashMap<>(values);
    for (Globals island : Islands.of(left)) {
      island.symbols().forEach(global -> allValues.put(global, island));
    }
    return new Slang4Memory(
            language, new Visible(variables, types, true), allItems, allFunctions, allValues)
        .withoutLostValues();
  }

  /** Running a cell again hides its old variables, whose values would otherwise pile up. */
  private Slang4Memory withoutLostValues() {
    Reach reach = new Reach(this, Reach.Variables.BY_ISLAND_CODE);
    visible.variables().values().forEach(reach::symbol);
    for (Type type : visible.types().values()) {
      if (type.unfolded() instanceof ClassType named) {
        reach.symbol(named.table());
      }
    }
    Map<Symbol, Globals> kept = new HashMap<>();
    for (Globals island : Islands.holding(reach.variables(), values)) {
      // A run with --fresh gives new values to only some of an island's variables.
      Globals rest =
          Islands.restricted(
              island, global -> reach.has(global) && island.equals(values.get(global)));
      for (Globals part :
          rest.symbols().equals(island.symbols()) ? List.of(island) : Islands.of(rest)) {
        part.symbols().forEach(global -> kept.put(global, part));
      }
    }
    return new Slang4Memory(language, visible, items, functions, kept);
  }

  @Override
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    visible.types().forEach((name, type) -> entries.add(entry(name, type)));
    for (Symbol symbol : visible.variables().values()) {
      Globals island = values.get(symbol);
      String type = symbol.type().text();
      entries.add(
          island == null
              ? new Entry(symbol.name(), "function", type, "<fun>")
              : new Entry(
                  symbol.name(),
                  "variable",
                  type,
                  ReadBack.text(island, island.symbols().indexOf(symbol), LONGEST_VALUE)));
    }
    return entries;
  }

  private static Entry entry(String name, Type type) {
    if (type instanceof ClassType named) {
      List<String> members =
          Stream.concat(
                  named.fields().stream().map(ClassType.Field::name),
                  named.methods().stream().map(method -> method.name() + "()"))
              .toList();
      String parent = named.parent().map(extended -> "extends " + extended.name()).orElse("");
      return new Entry(name, "class", parent, String.join(", ", members));
    }
    return new Entry(name, "type", ((Type.Alias) type).definition().text(), "");
  }
}
