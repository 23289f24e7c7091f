package stagebook.compiler.lang.c.driver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.code.Role;

/** A notebook's globals. Each keeps its address, so that pointers to it last from cell to cell. */
final class GlobalStore {
  private final Map<String, Global> byName = new LinkedHashMap<>();

  /** A store of the given globals, which come by rising address. A later one hides its namesake. */
  GlobalStore(Collection<Global> globals) {
    for (Global global : globals) {
      byName.remove(global.symbol().name());
      byName.put(global.symbol().name(), new Global(global.symbol(), true, global.carried()));
    }
  }

  /** The globals by rising address. */
  Collection<Global> all() {
    return byName.values();
  }

  Optional<Global> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Global get(String name) {
    return find(name).orElseThrow();
  }

  /**
   * This store, with room for a cell's globals. One that is declared again with the same size keeps
   * its address, and until a run clears it, its value. A bool and an int never share one.
   */
  GlobalStore declaring(List<Declaration> declarations) {
    Map<String, Declaration> newest = new LinkedHashMap<>();
    declarations.forEach(declaration -> newest.put(declaration.name(), declaration));
    List<Global> globals = new ArrayList<>();
    for (Global old : all()) {
      Symbol was = old.symbol();
      Symbol now =
          new Symbol(newest.getOrDefault(was.name(), was.declaration()), Role.GLOBAL, was.first());
      if (now.isArray() == was.isArray()
          && now.elements() == was.elements()
          && now.declaration().isBool() == was.declaration().isBool()) {
        globals.add(new Global(now, true, old.carried()));
        newest.remove(was.name());
      }
    }
    newest.values().forEach(declaration -> Global.append(globals, declaration));
    return new GlobalStore(globals);
  }

  /** This store, with some globals replaced by ones that lie at the same addresses. */
  GlobalStore updating(List<Global> changed) {
    Map<String, Global> globals = new LinkedHashMap<>(byName);
    changed.forEach(global -> globals.put(global.symbol().name(), global));
    return new GlobalStore(globals.values());
  }
}
