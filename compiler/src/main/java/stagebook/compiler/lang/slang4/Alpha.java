package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.vm.base.Job;

/**
 * Gives each variable and function a name of its own, so that moving a function to the top cannot
 * make one name hide another. The first {@code x} keeps its name, and the next is {@code x_2}.
 */
public final class Alpha implements Naming {
  private final Set<String> written = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<Symbol, String> names = new HashMap<>();

  /**
   * Names these symbols, in order. Any other, such as a hidden argument, is named when asked for.
   */
  public Alpha(List<Symbol> symbols) {
    symbols.forEach(symbol -> written.add(symbol.name()));
    symbols.forEach(this::of);
  }

  /** The symbols that an item declares, at any depth, in the order of its text. */
  public static List<Symbol> declaredIn(TypedItem item) {
    List<Symbol> symbols = new ArrayList<>(item.declared());
    item.routines().forEach(routine -> collect(routine, symbols));
    item.evaluated().ifPresent(term -> collect(term, symbols));
    return symbols;
  }

  @Override
  public String of(Symbol symbol) {
    return names.computeIfAbsent(symbol, this::fresh);
  }

  private String fresh(Symbol symbol) {
    if (symbol.name().isEmpty() || symbol.kind() == Symbol.Kind.SELF) {
      return symbol.name();
    }
    // Assembly has no primes, and Slang no dots.
    String stem = symbol.name().replace("'", "_p").replace('.', '_');
    // A fun has no name of its own, so all are numbered.
    boolean numbered = symbol.kind() == Symbol.Kind.ANONYMOUS;
    while (true) {
      int count = counts.merge(stem, 1, Integer::sum);
      String name = count == 1 && !numbered ? stem : stem + "_" + count;
      if ((name.equals(symbol.name()) || !written.contains(name)) && taken.add(name)) {
        return name;
      }
    }
  }

  private static void collect(Routine routine, List<Symbol> symbols) {
    symbols.add(routine.name());
    symbols.addAll(routine.parameters());
    collect(routine.body(), symbols);
  }

  private static void collect(Term term, List<Symbol> symbols) {
    Job.checkpoint();
    switch (term) {
      case Term.Fun fun -> collect(fun.routine(), symbols);
      case Term.LetFunctions let -> {
        let.routines().forEach(routine -> collect(routine, symbols));
        collect(let.body(), symbols);
      }
      case Term.Let let -> {
        symbols.add(let.symbol());
        let.parts().forEach(part -> collect(part, symbols));
      }
      case Term.Case choice -> {
        collect(choice.subject(), symbols);
        collect(choice.left(), symbols);
        collect(choice.right(), symbols);
      }
      case Term.Try attempt -> {
        collect(attempt.body(), symbols);
        collect(attempt.handler(), symbols);
      }
      default -> term.parts().forEach(part -> collect(part, symbols));
    }
  }

  private static void collect(Term.Arm arm, List<Symbol> symbols) {
    symbols.add(arm.parameter());
    collect(arm.body(), symbols);
  }
}
