package stagebook.compiler.grammar.transform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.GrammarText;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Removes empty rules, unit rules or useless rules. */
final class Cleaning {
  private Cleaning() {}

  /**
   * Each rule gets a copy for each way to leave out its nullable symbols. If ε is a sentence, one
   * empty rule has to stay, at a start symbol that no rule uses.
   */
  static Grammar withoutEmptyRules(Grammar grammar) {
    Set<String> nullable = new HashSet<>(Symbol.names(grammar.sets().nullable()));
    if (nullable.isEmpty()) {
      return grammar;
    }
    RuleDraft draft = new RuleDraft(grammar);
    for (String head : Symbol.names(grammar.nonterminals())) {
      Set<List<String>> bodies = new LinkedHashSet<>();
      for (List<String> body : draft.alternatives(head)) {
        bodies.addAll(thinned(body, nullable));
        GrammarBuilder.checkRuleCount(bodies.size(), Span.NONE);
      }
      bodies.removeAll(List.of(List.of(), List.of(head)));
      draft.set(head, bodies);
    }
    String start = grammar.start().name();
    if (nullable.contains(start) && draft.isUsed(start)) {
      String above = draft.fresh(start);
      draft.set(above, List.of(List.of(start), List.of()));
      draft.startAt(above);
    } else if (nullable.contains(start)) {
      draft.set(
          start,
          Stream.concat(draft.alternatives(start).stream(), Stream.of(List.<String>of())).toList());
    }
    return draft.toGrammar();
  }

  private static Set<List<String>> thinned(List<String> body, Set<String> nullable) {
    Set<List<String>> fronts = Set.of(List.of());
    for (String symbol : body) {
      Set<List<String>> longer = new LinkedHashSet<>();
      for (List<String> front : fronts) {
        longer.add(RuleDraft.joined(front, List.of(symbol)));
        if (nullable.contains(symbol)) {
          longer.add(front);
        }
      }
      GrammarBuilder.checkRuleCount(longer.size(), Span.NONE);
      fronts = longer;
    }
    return fronts;
  }

  /** {@code E → T} gives way to copies of T's own alternatives. */
  static Grammar withoutUnitRules(Grammar grammar) {
    if (grammar.productions().stream()
        .noneMatch(rule -> rule.body().size() == 1 && !rule.body().getFirst().terminal())) {
      return grammar;
    }
    RuleDraft before = new RuleDraft(grammar);
    RuleDraft after = new RuleDraft(grammar);
    for (String head : Symbol.names(grammar.nonterminals())) {
      List<List<String>> bodies = new ArrayList<>();
      gather(before, head, new HashSet<>(List.of(head)), bodies);
      after.set(head, bodies);
    }
    return after.toGrammar();
  }

  private static void gather(
      RuleDraft draft, String head, Set<String> seen, List<List<String>> bodies) {
    Job.checkpoint();
    for (List<String> body : draft.alternatives(head)) {
      if (body.size() != 1 || !draft.isNonterminal(body.getFirst())) {
        bodies.add(body);
      } else if (seen.add(body.getFirst())) {
        gather(draft, body.getFirst(), seen, bodies);
      }
    }
  }

  /** Drops the rules that no sentence uses. The others keep their precedence. */
  static Grammar withoutUselessRules(Grammar grammar) {
    return grammar.reduced().equals(grammar)
        ? grammar
        : GrammarReader.read(GrammarText.quoted(grammar.reduced()));
  }
}
