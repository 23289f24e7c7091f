package stagebook.compiler.lang.slang4.show;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.vm.base.Job;

/** Every symbol that some items declare, and the function that holds it. */
final class Declarations {
  private final Map<Symbol, Optional<Symbol>> owners = new LinkedHashMap<>();
  private final Set<Symbol> mentioned = new LinkedHashSet<>();

  private Declarations() {}

  static Declarations of(List<TypedItem> items) {
    Declarations all = new Declarations();
    Optional<Symbol> top = Optional.empty();
    for (TypedItem item : items) {
      item.declared().stream()
          .filter(symbol -> symbol.kind() != Symbol.Kind.FUNCTION)
          .forEach(symbol -> all.owners.put(symbol, top));
      item.routines().forEach(routine -> all.visit(routine, top));
      item.evaluated().ifPresent(term -> all.visit(term, top));
    }
    return all;
  }

  /** Each function comes just before what it holds. */
  Set<Symbol> symbols() {
    return owners.keySet();
  }

  /** What the items mention and do not declare: the names of earlier cells. */
  List<Symbol> undeclared() {
    return mentioned.stream().filter(symbol -> !owners.containsKey(symbol)).toList();
  }

  Optional<Symbol> owner(Symbol symbol) {
    return owners.getOrDefault(symbol, Optional.empty());
  }

  private void visit(Routine routine, Optional<Symbol> owner) {
    Optional<Symbol> inside = Optional.of(routine.name());
    owners.put(routine.name(), owner);
    routine.parameters().forEach(parameter -> owners.put(parameter, inside));
    visit(routine.body(), inside);
  }

  private void visit(Term term, Optional<Symbol> owner) {
    Job.checkpoint();
    term.locals().forEach(local -> owners.put(local, owner));
    switch (term) {
      case Term.Variable variable -> mentioned.add(variable.symbol());
      case Term.Fun fun -> visit(fun.routine(), owner);
      case Term.LetFunctions let -> {
        let.routines().forEach(routine -> visit(routine, owner));
        visit(let.body(), owner);
      }
      default -> term.parts().forEach(part -> visit(part, owner));
    }
  }
}
