package stagebook.compiler.grammar.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;

/** How a sentence is derived. */
public sealed interface ParseTree {
  Symbol symbol();

  /** A terminal, with the text that was read as it. */
  record Leaf(Symbol symbol, String text) implements ParseTree {}

  /** A use of a rule, with a child for each symbol of its body. */
  record Branch(Production rule, List<ParseTree> children) implements ParseTree {
    @Override
    public Symbol symbol() {
      return rule.head();
    }
  }

  /** The rules of its leftmost derivation, by number. They tell one tree from another. */
  default List<Integer> leftmostRules() {
    List<Integer> numbers = new ArrayList<>();
    Deque<ParseTree> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Job.checkpoint();
      if (waiting.pop() instanceof Branch branch) {
        numbers.add(branch.rule().number());
        branch.children().reversed().forEach(waiting::push);
      }
    }
    return numbers;
  }
}
