package stagebook.compiler.grammar.transform;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Recursion;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Turns {@code E → E + T | T} into {@code E → T E'} and {@code E' → + T E' | ε}. */
final class LeftRecursionRemover {
  private LeftRecursionRemover() {}

  static Grammar remove(Grammar grammar) {
    if (Recursion.left(grammar).symbols().isEmpty()) {
      return grammar;
    }
    Grammar direct = substituteAndTurn(grammar);
    if (Recursion.left(direct).symbols().isEmpty()) {
      return direct;
    }
    // Empty rules and cycles can hide left recursion from the method, as in A → B A c with B → ε.
    Grammar solid = Cleaning.withoutEmptyRules(grammar);
    return substituteAndTurn(
        Recursion.cycles(solid).symbols().isEmpty() ? solid : Cleaning.withoutUnitRules(solid));
  }

  /** Paull's method: writing out the earlier nonterminals makes indirect recursion direct. */
  private static Grammar substituteAndTurn(Grammar grammar) {
    RuleDraft draft = new RuleDraft(grammar);
    Recursion recursion = Recursion.left(grammar);
    List<Symbol> recursive = recursion.symbols();
    for (int at = 0; at < recursive.size(); at++) {
      Job.checkpoint();
      Symbol head = recursive.get(at);
      for (Symbol earlier : recursive.subList(0, at)) {
        if (recursion.together(head, earlier)) {
          substitute(draft, head.name(), earlier.name());
        }
      }
      turn(draft, head.name());
    }
    return draft.toGrammar();
  }

  private static void substitute(RuleDraft draft, String head, String earlier) {
    if (draft.alternatives(head).stream().noneMatch(body -> startsWith(body, earlier))) {
      return;
    }
    List<List<String>> bodies = new ArrayList<>();
    for (List<String> body : draft.alternatives(head)) {
      if (startsWith(body, earlier)) {
        draft
            .alternatives(earlier)
            .forEach(front -> bodies.add(RuleDraft.joined(front, body.subList(1, body.size()))));
      } else {
        bodies.add(body);
      }
      GrammarBuilder.checkRuleCount(bodies.size(), Span.NONE);
    }
    draft.set(head, bodies);
  }

  private static void turn(RuleDraft draft, String head) {
    List<List<String>> starts = new ArrayList<>();
    List<List<String>> tails = new ArrayList<>();
    for (List<String> body : draft.alternatives(head)) {
      if (!startsWith(body, head)) {
        starts.add(body);
      } else if (body.size() > 1) {
        tails.add(body.subList(1, body.size()));
      }
    }
    if (!tails.isEmpty()) {
      List<String> rest = List.of(draft.fresh(head));
      starts.replaceAll(body -> RuleDraft.joined(body, rest));
      tails.replaceAll(body -> RuleDraft.joined(body, rest));
      tails.add(List.of());
      draft.set(rest.getFirst(), tails);
    }
    draft.set(head, starts);
  }

  private static boolean startsWith(List<String> body, String name) {
    return !body.isEmpty() && body.getFirst().equals(name);
  }
}
