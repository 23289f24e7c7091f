package stagebook.compiler.grammar.table;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Recursion;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Words;

/**
 * Whether a grammar is of one kind, precedence ignored, and why.
 *
 * @param holds empty if the automaton has too many states to tell
 */
public record Verdict(Optional<Boolean> holds, String reason) {
  public static Verdict of(GrammarTables tables, ParserKind kind) {
    Optional<Boolean> holds = GrammarTables.withinLimit(() -> tables.is(kind));
    if (holds.isEmpty()) {
      StateLimit limit = tables.limit();
      return new Verdict(
          holds, "more than " + Words.count(limit.states(), "state") + "; " + limit.advice());
    }
    if (kind == ParserKind.LL1) {
      return new Verdict(
          holds, holds.get() ? "the next terminal always picks one rule" : whyNot(tables.ll1()));
    }
    if (kind == ParserKind.LR1 && tables.lalrDecidesLr1()) {
      return new Verdict(
          holds,
          holds.get()
              ? "every LALR(1) grammar is LR(1)"
              : "splitting states cannot remove a shift/reduce conflict of LALR(1)");
    }
    LrTable table = tables.lr(kind);
    return new Verdict(
        holds,
        holds.get()
            ? "no conflict in " + Words.count(table.states().size(), "state")
            : whyNot(table));
  }

  private static String whyNot(Ll1Table table) {
    Ll1Table.Conflict first = table.conflicts().getFirst();
    List<String> rules = table.rules(first).stream().limit(2).map(Verdict::brief).toList();
    List<Symbol> recursive = Recursion.left(table.grammar()).symbols();
    return Words.count(table.conflicts().size(), "conflict")
        + ": "
        + (recursive.contains(first.nonterminal())
            ? first.nonterminal() + " is left-recursive, and "
            : "")
        + "on "
        + Words.quote(first.terminal().name())
        + " both "
        + Words.list(rules, "and")
        + " apply";
  }

  private static String whyNot(LrTable table) {
    List<LrEntry> conflicts = table.conflicts();
    List<LrEntry> left = conflicts.stream().filter(LrEntry::isUnsettled).toList();
    LrEntry first = left.isEmpty() ? conflicts.getFirst() : left.getFirst();
    String settled =
        left.size() == conflicts.size()
            ? ""
            : ", "
                + (left.isEmpty() ? "all" : Words.number(conflicts.size() - (long) left.size()))
                + " settled by precedence";
    List<String> actions = first.candidates().stream().limit(2).map(Verdict::phrase).toList();
    return Words.count(conflicts.size(), "conflict")
        + settled
        + ": on "
        + Words.quote(first.terminal().name())
        + ", state "
        + first.state()
        + " can "
        + Words.list(actions, "or");
  }

  private static String phrase(LrAction action) {
    return switch (action) {
      case LrAction.Shift shift -> "shift";
      case LrAction.Reduce reduce -> "reduce by " + brief(reduce.rule());
      case LrAction.Accept accept -> "accept";
    };
  }

  private static String brief(Production rule) {
    return Words.shorten(rule.toString(), 60);
  }
}
