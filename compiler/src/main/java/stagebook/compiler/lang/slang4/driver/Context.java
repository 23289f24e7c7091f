package stagebook.compiler.lang.slang4.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.Alpha;
import stagebook.compiler.lang.slang4.WholeProgram;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.program.Memory;
import stagebook.vm.base.Lazy;

/** What a cell takes from the notebook's memory, and gives back to it. A file takes nothing. */
final class Context {
  /**
   * Values with more words than this are loaded with the program, since code for them would be
   * huge.
   */
  private static final int MOST_REBUILT_WORDS = 2_000;

  private final Slang4Memory memory;
  private final List<TypedItem> items;
  private final List<Captures> ownFunctions;
  private final boolean fresh;
  private final Lazy<Reach> forViews = new Lazy<>(() -> find(Reach.Variables.BY_VALUE));
  private final Lazy<Reach> forKeeping = new Lazy<>(() -> find(Reach.Variables.BY_ISLAND));

  Context(Slang4Memory memory, List<TypedItem> items, List<Captures> ownFunctions, boolean fresh) {
    this.memory = memory;
    this.items = items;
    this.ownFunctions = ownFunctions;
    this.fresh = fresh;
  }

  /** The program for a view, or for a run whose values the notebook is {@code keeping}. */
  WholeProgram whole(boolean keeping) {
    Reach reach = reach(keeping);
    Globals values =
        fresh
            ? Globals.NONE
            : Islands.joined(
                Islands.holding(reach.variables(), memory.values()).stream()
                    .map(island -> Islands.restricted(island, reach::has))
                    .toList());
    boolean large = values.image().words().length > MOST_REBUILT_WORDS;
    List<TypedItem> carried = new ArrayList<>(reach.declarations());
    carried.addAll(large ? List.of() : Rebuilder.items(values));
    List<Captures> earlier = reach.functions();
    return new WholeProgram(
        memory.language().level(),
        large ? values : Globals.NONE,
        carried,
        items,
        Stream.concat(earlier.stream(), ownFunctions.stream()).toList(),
        earlier.stream().map(function -> function.routine().name()).collect(Collectors.toSet()));
  }

  List<TypedItem> declarations() {
    return reach(false).declarations();
  }

  List<Captures> functions() {
    return Stream.concat(reach(false).functions().stream(), ownFunctions.stream()).toList();
  }

  /** The variables of that program. */
  List<Symbol> variables(boolean keeping) {
    return Stream.concat(
            reach(keeping).variables().stream(),
            items.stream()
                .flatMap(item -> item.declared().stream())
                .filter(symbol -> symbol.kind() == Symbol.Kind.GLOBAL))
        .toList();
  }

  /** Names that are the same in both programs, so that a run of either can be read. */
  Naming naming() {
    List<Symbol> symbols = new ArrayList<>();
    for (boolean keeping : new boolean[] {false, true}) {
      Reach reach = reach(keeping);
      symbols.addAll(reach.variables());
      reach.declarations().forEach(item -> symbols.addAll(Alpha.declaredIn(item)));
      reach.functions().forEach(function -> symbols.add(function.routine().name()));
      if (!keeping) {
        items.forEach(item -> symbols.addAll(Alpha.declaredIn(item)));
      }
    }
    return new Alpha(symbols);
  }

  /** The memory once the cell has compiled, or once a run of it has {@code left} some values. */
  Memory remembering(Globals left) {
    return memory.after(items, ownFunctions, left);
  }

  private Reach reach(boolean keeping) {
    return (keeping ? forKeeping : forViews).get();
  }

  private Reach find(Reach.Variables byValues) {
    Reach reach = new Reach(memory, fresh ? Reach.Variables.BY_INITIALISER : byValues);
    items.forEach(reach::item);
    return reach;
  }
}
