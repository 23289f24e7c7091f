package stagebook.compiler.lang.c.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Variable;
import stagebook.vm.run.StackPicture;

/** The functions and globals that earlier cells have defined. */
public record CMemory(CLanguage language, Map<String, FunctionDef> functions, GlobalStore globals)
    implements Memory {
  private static final int SHOWN_ELEMENTS = 20;

  @Override
  public Program readCell(Source source) {
    return language.program(new CellContext(this, CellContext.Reading.CELL), source);
  }

  /** This memory, with a cell's definitions in place of any of the same names. */
  CMemory defining(Unit cell) {
    Map<String, FunctionDef> all = new LinkedHashMap<>(functions);
    cell.functions().forEach(function -> all.put(function.name(), function));
    return new CMemory(language, all, globals.declaring(cell.globals()));
  }

  /** The type of a global, if there is one of that name. */
  public Optional<Type> typeOf(String global) {
    return globals.find(global).map(found -> found.symbol().declaration().type());
  }

  /** Whether it holds anything that untyped MicroC cannot define. */
  public boolean hasTypes() {
    return functions.values().stream().anyMatch(FunctionDef::hasTypes)
        || globals.all().stream().anyMatch(global -> global.symbol().declaration().isBool());
  }

  CMemory withGlobals(GlobalStore changed) {
    return new CMemory(language, functions, changed);
  }

  @Override
  public List<Entry> entries() {
    List<Variable> variables = globals.all().stream().map(Global::variable).toList();
    StackPicture places = new StackPicture(address -> 0, 0, variables, List.of());
    List<Entry> entries = new ArrayList<>();
    for (Global global : globals.all()) {
      Symbol symbol = global.symbol();
      Type type = symbol.declaration().type();
      int word = global.start(symbol.offset());
      String value =
          symbol.isArray()
              ? elements(global, places)
              : type.pointers() == 0 ? type.show(word) : show(word, type.pointers(), places);
      entries.add(new Entry(symbol.name(), symbol.isArray() ? "array" : "variable", value));
    }
    functions
        .values()
        .forEach(
            function -> entries.add(new Entry(function.name(), "function", function.heading())));
    return entries;
  }

  private static String elements(Global array, StackPicture places) {
    Symbol symbol = array.symbol();
    List<String> shown = new ArrayList<>();
    for (int at = 0; at < Math.min(symbol.elements(), SHOWN_ELEMENTS); at++) {
      shown.add(
          show(
              array.start(symbol.first() + at),
              symbol.declaration().type().pointers() - 1,
              places));
    }
    if (symbol.elements() > SHOWN_ELEMENTS) {
      shown.add("… " + Words.number(symbol.elements() - SHOWN_ELEMENTS) + " more");
    }
    return "[" + String.join(", ", shown) + "]";
  }

  private static String show(int value, int pointers, StackPicture places) {
    if (pointers == 0) {
      return Integer.toString(value);
    }
    return value == -1
        ? "null"
        : value + places.nameAt(value).map(name -> " (&" + name + ")").orElse("");
  }
}
