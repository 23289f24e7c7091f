package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.vm.base.Job;

/**
 * Finds what each function captures: the outer variables and functions that it mentions, less those
 * that can be reached from anywhere.
 */
public final class FreeVariables {
  /** A binding as the walk finds it, before it is known which functions are plain. */
  private record Found(List<Routine> routines, Set<Symbol> free, Optional<Symbol> parent) {}

  private final List<Found> bindings = new ArrayList<>();

  private FreeVariables() {}

  /** The functions of some items, at any depth, in the order in which their texts start. */
  public static List<Captures> of(List<TypedItem> items) {
    FreeVariables walk = new FreeVariables();
    for (TypedItem item : items) {
      item.evaluated().ifPresent(term -> walk.term(term, new LinkedHashSet<>(), Optional.empty()));
      if (item instanceof TypedItem.ClassDef) {
        item.routines().forEach(method -> walk.binding(List.of(method), Optional.empty()));
      } else {
        walk.binding(item.routines(), Optional.empty());
      }
    }
    return walk.captures();
  }

  /** A binding comes after those that it can see, so it is known by then which of them capture. */
  private List<Captures> captures() {
    Set<Symbol> capturing = new HashSet<>();
    List<Captures> all = new ArrayList<>();
    for (Found binding : bindings) {
      List<Symbol> names = binding.routines().stream().map(Routine::name).toList();
      List<Symbol> captured =
          binding.free().stream()
              .filter(symbol -> !symbol.isFunction() || capturing.contains(symbol))
              .toList();
      if (!captured.isEmpty()) {
        capturing.addAll(names);
      }
      binding
          .routines()
          .forEach(each -> all.add(new Captures(each, names, captured, binding.parent())));
    }
    all.sort(Comparator.comparingInt(function -> function.routine().span().start()));
    return all;
  }

  private Set<Symbol> binding(List<Routine> routines, Optional<Symbol> parent) {
    Set<Symbol> free = new LinkedHashSet<>();
    bindings.add(new Found(routines, free, parent));
    for (Routine routine : routines) {
      term(routine.body(), free, Optional.of(routine.name()));
      routine.parameters().forEach(free::remove);
    }
    routines.forEach(routine -> free.remove(routine.name()));
    return free;
  }

  /** Adds a term's free symbols. No two declarations share a symbol, so removing one is safe. */
  private void term(Term term, Set<Symbol> free, Optional<Symbol> function) {
    Job.checkpoint();
    switch (term) {
      case Term.Variable variable -> {
        if (!variable.symbol().isGlobal()) {
          free.add(variable.symbol());
        }
      }
      case Term.Fun fun -> free.addAll(binding(List.of(fun.routine()), function));
      case Term.LetFunctions let -> {
        free.addAll(binding(let.routines(), function));
        term(let.body(), free, function);
        let.routines().forEach(routine -> free.remove(routine.name()));
      }
      default -> {
        term.parts().forEach(part -> term(part, free, function));
        term.locals().forEach(free::remove);
      }
    }
  }
}
