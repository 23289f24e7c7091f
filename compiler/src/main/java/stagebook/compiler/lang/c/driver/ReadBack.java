package stagebook.compiler.lang.c.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.run.Store;

/**
 * The globals of a finished run, word for word. No word is ever changed on its way to a notebook.
 */
final class ReadBack {
  private final CheckedC program;

  /** Each global that a name can reach, by rising address, with the words that the run left. */
  private final Map<String, Global> left = new LinkedHashMap<>();

  ReadBack(CheckedC program, Store run) {
    this.program = program;
    for (Global global : program.globals()) {
      Symbol symbol = global.symbol();
      int[] words = addresses(symbol).map(address -> word(run, symbol, address)).toArray();
      left.remove(symbol.name());
      left.put(symbol.name(), new Global(symbol, global.earlier(), Optional.of(at -> words[at])));
    }
  }

  private int word(Store run, Symbol symbol, int address) {
    return program.dialect().hasAddresses()
        ? run.word(address).number().intValue()
        : run.variable(symbol.name()).map(value -> value.number().intValue()).orElse(0);
  }

  /** Whether the words mean the same in a notebook's store as they did in the run. */
  boolean fits(GlobalStore store) {
    return !program.dialect().hasAddresses()
        || replaces(store)
        || left.values().stream()
            .map(Global::symbol)
            .allMatch(symbol -> symbol.first() == store.get(symbol.name()).symbol().first());
  }

  /**
   * A store that these words {@link #fits fit}, after a run that names the globals {@code used}.
   */
  GlobalStore into(GlobalStore store, Set<String> used) {
    if (program.dialect().hasAddresses() && replaces(store)) {
      return new GlobalStore(left.values());
    }
    List<Global> changed = new ArrayList<>();
    for (Global before : program.globals()) {
      String name = before.symbol().name();
      Global after = get(name);
      // With --fresh, a global that the run never touched must not lose its value.
      if (!before.earlier() || used.contains(name) || differ(before, after)) {
        changed.add(new Global(store.get(name).symbol(), true, after.carried()));
      }
    }
    return store.updating(changed);
  }

  Global get(String name) {
    return Objects.requireNonNull(left.get(name));
  }

  int stackStart() {
    return program.globalWords();
  }

  /** The globals that the cell itself declares. */
  List<Global> declaredHere() {
    return left.values().stream().filter(global -> !global.earlier()).toList();
  }

  /** The words as {@link Program#variables} gives them. */
  Map<String, List<String>> variables() {
    Map<String, List<String>> variables = new LinkedHashMap<>();
    left.forEach(
        (name, global) -> {
          Symbol symbol = global.symbol();
          variables.put(name, List.of(Integer.toString(global.start(symbol.offset()))));
          if (symbol.isArray()) {
            variables.put(
                name + "[]",
                RunOutcome.onDemand(
                    symbol.elements(), at -> Integer.toString(global.start(symbol.first() + at))));
          }
        });
    return variables;
  }

  /** Whether the cell declares every global of the notebook anew, so that any addresses will do. */
  private boolean replaces(GlobalStore store) {
    return declaredHere().size() == store.all().size();
  }

  private static boolean differ(Global before, Global after) {
    return addresses(before.symbol())
        .anyMatch(address -> before.start(address) != after.start(address));
  }

  private static IntStream addresses(Symbol symbol) {
    return IntStream.range(symbol.first(), symbol.end());
  }
}
