package stagebook.compiler.lang.c.driver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.Unit;
import stagebook.vm.code.Role;

/** Decides which globals a program has, where they lie, and which values it carries in. */
final class GlobalLayout {
  private final Unit unit;
  private final Names names;
  private final GlobalStore store;
  private final Set<String> own = new HashSet<>();

  /** The layout for a cell or file whose globals {@code store} already has room for. */
  GlobalLayout(Unit unit, Names names, GlobalStore store) {
    this.unit = unit;
    this.names = names;
    this.store = store;
    unit.globals().forEach(global -> own.add(global.name()));
  }

  /**
   * The globals by rising address. Those that {@code carries} accepts start with their values.
   *
   * @param inPlace whether even a self-contained cell must use the notebook's addresses
   */
  List<Global> globals(Predicate<String> carries, boolean inPlace) {
    List<Global> globals = new ArrayList<>();
    if (!names.dialect().hasAddresses()) {
      // MicroC numbers its globals from the last one.
      unit.globals().reversed().forEach(declaration -> Global.append(globals, declaration));
      for (Global old : List.copyOf(store.all()).reversed()) {
        String name = old.symbol().name();
        if (names.usedGlobals().contains(name) && !own.contains(name)) {
          Symbol symbol = new Symbol(old.symbol().declaration(), Role.GLOBAL, globals.size());
          globals.add(new Global(symbol, true, old.carried().filter(value -> carries.test(name))));
        }
      }
    } else if (!inPlace && own.containsAll(names.usedGlobals())) {
      unit.globals().forEach(declaration -> Global.append(globals, declaration));
    } else {
      // Any word may be an address, so one earlier global can lead to all the others.
      for (Global old : store.all()) {
        String name = old.symbol().name();
        globals.add(
            new Global(
                old.symbol(),
                !own.contains(name),
                old.carried().filter(words -> !own.contains(name) && carries.test(name))));
      }
    }
    return List.copyOf(globals);
  }
}
