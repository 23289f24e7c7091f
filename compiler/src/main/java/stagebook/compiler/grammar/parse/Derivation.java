package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Production;
import stagebook.vm.base.Job;

/** The forms that lead from the start symbol to a sentence, rewriting always at one end. */
public final class Derivation {
  /** Which nonterminal each step rewrites. */
  public enum Side {
    LEFTMOST,
    RIGHTMOST
  }

  /**
   * A sentential form, cut at the nonterminal that is rewritten next.
   *
   * @param settled the terminals on the finished side, with the nearest on top
   * @param pending that nonterminal, and under it the rest of the form; empty for the sentence
   * @param by the rule that made this form; none for the first
   */
  public record Form(Pile<ParseTree> settled, Pile<ParseTree> pending, Optional<Production> by) {}

  private Derivation() {}

  public static List<Form> of(ParseTree tree, Side side) {
    Pile<ParseTree> settled = Pile.empty();
    Pile<ParseTree> pending = settled.push(tree);
    List<Form> forms = new ArrayList<>(List.of(new Form(settled, pending, Optional.empty())));
    while (pending.size() > 0 && pending.top() instanceof ParseTree.Branch branch) {
      Job.checkpoint();
      pending = pending.pop();
      for (ParseTree child :
          side == Side.LEFTMOST ? branch.children().reversed() : branch.children()) {
        pending = pending.push(child);
      }
      while (pending.size() > 0 && pending.top().symbol().terminal()) {
        settled = settled.push(pending.top());
        pending = pending.pop();
      }
      forms.add(new Form(settled, pending, Optional.of(branch.rule())));
    }
    return forms;
  }
}
