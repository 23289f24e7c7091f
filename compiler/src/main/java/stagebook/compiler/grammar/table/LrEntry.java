package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Precedence;
import stagebook.compiler.grammar.Symbol;

/**
 * A cell of the action table.
 *
 * @param candidates what the items call for: a shift first, and then reductions in rule order
 * @param remaining those that precedence leaves
 * @param reasons a phrase for each time that precedence decided
 * @param forbidden whether {@code %nonassoc} makes the cell an error
 */
public record LrEntry(
    int state,
    Symbol terminal,
    List<LrAction> candidates,
    List<LrAction> remaining,
    List<String> reasons,
    boolean forbidden) {

  /** Applies yacc's rules: each reduction in turn meets the shift, for as long as that stands. */
  static LrEntry settle(int state, Symbol terminal, List<LrAction> candidates, Grammar grammar) {
    Optional<Precedence> others =
        Optional.ofNullable(grammar.declarations().precedence().get(Precedence.OTHERS));
    Optional<Precedence> ofTerminal = grammar.precedence(terminal).or(() -> others);
    if (candidates.size() < 2
        || ofTerminal.isEmpty()
        || !(candidates.getFirst() instanceof LrAction.Shift shift)) {
      return new LrEntry(state, terminal, candidates, candidates, List.of(), false);
    }
    Precedence token = ofTerminal.get();
    List<LrAction> remaining = new ArrayList<>(candidates);
    List<String> reasons = new ArrayList<>();
    boolean forbidden = false;
    for (LrAction action : candidates) {
      if (!(action instanceof LrAction.Reduce reduce)
          || (reduce.rule().precedence().isEmpty() && others.isEmpty())
          || !remaining.contains(shift)) {
        continue;
      }
      Precedence rule = reduce.rule().precedence().orElseGet(others::orElseThrow);
      if (rule.level() != token.level()) {
        boolean reduces = rule.level() > token.level();
        remaining.remove(reduces ? shift : reduce);
        reasons.add(reduces ? tighter(rule, token) : tighter(token, rule));
      } else if (token.associativity() != Precedence.Associativity.PRECEDENCE) {
        forbidden = token.associativity() == Precedence.Associativity.NONASSOC;
        if (token.associativity() != Precedence.Associativity.RIGHT) {
          remaining.remove(shift);
        }
        if (token.associativity() != Precedence.Associativity.LEFT) {
          remaining.remove(reduce);
        }
        String tokens =
            rule.token().equals(token.token()) ? token.token() : rule.token() + " " + token.token();
        reasons.add(token.associativity().directive() + " " + tokens);
      }
    }
    return new LrEntry(state, terminal, candidates, remaining, reasons, forbidden);
  }

  private static String tighter(Precedence winner, Precedence loser) {
    return winner.token()
        + " binds tighter than "
        + (loser.token().equals(Precedence.OTHERS) ? "what has no precedence" : loser.token());
  }

  /** What the parser does. Where a conflict is left, it shifts, or else takes the earliest rule. */
  public Optional<LrAction> chosen() {
    return forbidden ? Optional.empty() : remaining.stream().findFirst();
  }

  public boolean isUnsettled() {
    return remaining.size() > 1;
  }

  /** Whether the conflict, before precedence, involves a shift. */
  public boolean hasShift() {
    return !candidates.isEmpty() && !(candidates.getFirst() instanceof LrAction.Reduce);
  }

  public String kind() {
    return hasShift() ? "shift/reduce" : "reduce/reduce";
  }

  int shiftReduce() {
    return isUnsettled() && !(remaining.getFirst() instanceof LrAction.Reduce) ? 1 : 0;
  }

  int reduceReduce() {
    return Math.max(0, remaining.size() - 1 - shiftReduce());
  }
}
