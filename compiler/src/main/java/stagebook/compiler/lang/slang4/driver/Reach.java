package stagebook.compiler.lang.slang4.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.lang.slang4.values.StoredObject;
import stagebook.vm.base.Job;
import stagebook.vm.code.Tagged;

/**
 * Finds the remembered declarations that some code needs, directly or through closures and objects.
 */
final class Reach {
  /** What a variable leads to. */
  enum Variables {
    /** What its initialiser mentions. */
    BY_INITIALISER,
    /** The code of the closures and objects in its value. */
    BY_VALUE,
    /** All the code in its island, which is quick to find. */
    BY_ISLAND_CODE,
    /** That, and the other variables of its island, which see any change to a shared ref. */
    BY_ISLAND
  }

  private final Slang4Memory memory;
  private final Variables mode;
  private final Set<Symbol> reached = new HashSet<>();
  private final Deque<Symbol> waiting = new ArrayDeque<>();
  private final IdentityHashMap<Globals, BitSet> walked = new IdentityHashMap<>();

  Reach(Slang4Memory memory, Variables mode) {
    this.memory = memory;
    this.mode = mode;
  }

  void symbol(Symbol symbol) {
    mention(symbol);
    follow();
  }

  void item(TypedItem item) {
    mentionsOf(item);
    follow();
  }

  boolean has(Symbol symbol) {
    return reached.contains(symbol);
  }

  /** In the order of their declarations, as are the results below. */
  List<Symbol> variables() {
    return memory.items().keySet().stream()
        .filter(symbol -> symbol.kind() == Symbol.Kind.GLOBAL && has(symbol))
        .toList();
  }

  /**
   * The declarations that are part of the program. A variable's is only if its initialiser runs.
   */
  List<TypedItem> declarations() {
    List<TypedItem> items = new ArrayList<>();
    memory
        .items()
        .forEach(
            (symbol, item) -> {
              boolean runs =
                  symbol.kind() != Symbol.Kind.GLOBAL || mode == Variables.BY_INITIALISER;
              if (has(symbol) && runs && symbol.equals(item.declared().getFirst())) {
                items.add(item);
              }
            });
    return items;
  }

  List<Captures> functions() {
    return memory.functions().values().stream()
        .filter(function -> has(function.routine().name()))
        .toList();
  }

  private void mention(Symbol symbol) {
    if ((memory.items().containsKey(symbol) || memory.functions().containsKey(symbol))
        && reached.add(symbol)) {
      waiting.add(symbol);
    }
  }

  private void follow() {
    while (!waiting.isEmpty()) {
      Symbol symbol = waiting.remove();
      TypedItem item = memory.items().get(symbol);
      if (item == null) {
        mentionsOf(Objects.requireNonNull(memory.functions().get(symbol)).routine().body());
      } else if (symbol.kind() == Symbol.Kind.GLOBAL && mode != Variables.BY_INITIALISER) {
        valueOf(symbol, Objects.requireNonNull(memory.values().get(symbol)));
      } else if (symbol.equals(item.declared().getFirst())) {
        mentionsOf(item);
      } else {
        mention(item.declared().getFirst());
      }
    }
  }

  private void mentionsOf(TypedItem item) {
    item.evaluated().ifPresent(this::mentionsOf);
    for (Routine routine : item.routines()) {
      mention(routine.name());
      mentionsOf(routine.body());
    }
    if (item instanceof TypedItem.ClassDef definition) {
      definition.type().parent().ifPresent(parent -> mention(parent.table()));
    }
  }

  private void mentionsOf(Term term) {
    Job.checkpoint();
    switch (term) {
      case Term.Variable variable -> mention(variable.symbol());
      case Term.Call call -> mention(call.function());
      case Term.Fun fun -> mention(fun.routine().name());
      case Term.LetFunctions let -> let.routines().forEach(routine -> mention(routine.name()));
      default -> {}
    }
    term.parts().forEach(this::mentionsOf);
  }

  private void valueOf(Symbol global, Globals island) {
    boolean first = !walked.containsKey(island);
    BitSet seen = walked.computeIfAbsent(island, unused -> new BitSet());
    if (mode == Variables.BY_VALUE) {
      long root = island.image().roots()[island.symbols().indexOf(global)];
      BitSet sites = new BitSet();
      StoredObject.walk(
          island.image(),
          root,
          object -> {
            boolean isNew = !seen.get(object.address());
            seen.set(object.address());
            sites.set(Tagged.site(island.image().words()[object.address()]));
            return isNew;
          });
      sites.stream().forEach(site -> codeOf((Blueprint) island.image().layouts().get(site)));
    } else if (first) {
      island.blueprints().forEach(this::codeOf);
      if (mode == Variables.BY_ISLAND) {
        island.symbols().forEach(this::mention);
      }
    }
  }

  private void codeOf(Blueprint blueprint) {
    if (blueprint instanceof Blueprint.OfClosure closure) {
      mention(closure.function());
    } else if (blueprint instanceof Blueprint.OfTable table) {
      mention(table.type().table());
    }
  }
}
