package stagebook.compiler.grammar.transform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;

/** Turns {@code S → a b | a c} into {@code S → a S'} and {@code S' → b | c}. */
final class LeftFactoring {
  private LeftFactoring() {}

  static Grammar factor(Grammar grammar) {
    RuleDraft draft = new RuleDraft(grammar);
    Deque<String> waiting = new ArrayDeque<>(Symbol.names(grammar.nonterminals()));
    boolean changed = false;
    while (!waiting.isEmpty()) {
      String head = waiting.remove();
      Map<List<String>, List<List<String>>> byFirstSymbol = new LinkedHashMap<>();
      for (List<String> body : draft.alternatives(head)) {
        byFirstSymbol
            .computeIfAbsent(body.subList(0, Math.min(1, body.size())), key -> new ArrayList<>())
            .add(body);
      }
      List<List<String>> bodies = new ArrayList<>();
      // The old alternatives go first, so that they do not count against the limit on rules.
      draft.set(head, List.of());
      for (List<List<String>> alike : byFirstSymbol.values()) {
        if (alike.size() == 1) {
          bodies.add(alike.getFirst());
          continue;
        }
        int shared = sharedLength(alike);
        String rest = draft.fresh(head);
        draft.set(
            rest,
            alike.stream().map(body -> List.copyOf(body.subList(shared, body.size()))).toList());
        bodies.add(RuleDraft.joined(alike.getFirst().subList(0, shared), List.of(rest)));
        waiting.add(rest);
        changed = true;
      }
      draft.set(head, bodies);
    }
    return changed ? draft.toGrammar() : grammar;
  }

  private static int sharedLength(List<List<String>> bodies) {
    List<String> first = bodies.getFirst();
    int shared = first.size();
    for (List<String> body : bodies) {
      int same = 0;
      while (same < Math.min(shared, body.size()) && body.get(same).equals(first.get(same))) {
        same++;
      }
      shared = same;
    }
    return shared;
  }
}
