package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;

/** An LR parser's table. The kinds differ in their states, and in when a complete item reduces. */
public final class LrTable {
  private record Reduction(Production rule, BitSet on) {}

  private final Grammar grammar;
  private final ParserKind kind;
  private final List<LrState> states;
  private final List<List<Reduction>> reductions = new ArrayList<>();
  private final List<LrEntry> conflicts = new ArrayList<>();

  LrTable(Grammar grammar, ParserKind kind, List<LrState> states) {
    this.grammar = grammar;
    this.kind = kind;
    this.states = states;
    for (LrState state : states) {
      Job.checkpoint();
      reductions.add(reductionsOf(state));
      List<BitSet> claims = new ArrayList<>(List.of(shifted(state)));
      reductions.getLast().forEach(reduction -> claims.add(reduction.on()));
      grammar
          .terminals(Overlap.of(claims))
          .forEach(terminal -> conflicts.add(entry(state.number(), terminal)));
    }
  }

  private List<Reduction> reductionsOf(LrState state) {
    List<Reduction> found = new ArrayList<>();
    List<LrItem> items = state.items();
    List<BitSet> lookaheads =
        items.stream().anyMatch(LrItem::isComplete) ? state.lookaheads() : List.of();
    for (int at = 0; at < items.size(); at++) {
      if (items.get(at).isComplete()) {
        Production rule = items.get(at).rule();
        BitSet on = new BitSet();
        if (rule.number() == 0) {
          on.set(grammar.end().index());
        } else if (kind == ParserKind.LR0) {
          on.set(0, grammar.terminals().size());
        } else {
          on.or(
              kind == ParserKind.SLR1 ? grammar.sets().followSet(rule.head()) : lookaheads.get(at));
        }
        found.add(new Reduction(rule, on));
      }
    }
    found.sort(Comparator.comparingInt(reduction -> reduction.rule().number()));
    return found;
  }

  private static BitSet shifted(LrState state) {
    BitSet terminals = new BitSet();
    for (Symbol symbol : state.transitions().keySet()) {
      if (symbol.terminal()) {
        terminals.set(symbol.index());
      }
    }
    return terminals;
  }

  public Grammar grammar() {
    return grammar;
  }

  public ParserKind kind() {
    return kind;
  }

  public List<LrState> states() {
    return Collections.unmodifiableList(states);
  }

  public LrEntry entry(int state, Symbol terminal) {
    Job.checkpoint();
    List<LrAction> candidates = new ArrayList<>(2);
    Integer target = states.get(state).transitions().get(terminal);
    if (target != null) {
      candidates.add(new LrAction.Shift(target));
    }
    for (Reduction reduction : reductions.get(state)) {
      if (reduction.on().get(terminal.index())) {
        candidates.add(
            reduction.rule().number() == 0
                ? new LrAction.Accept()
                : new LrAction.Reduce(reduction.rule()));
      }
    }
    return LrEntry.settle(state, terminal, candidates, grammar);
  }

  /** The cells of a state's row that are not blank. */
  public List<LrEntry> entries(int state) {
    BitSet used = shifted(states.get(state));
    reductions.get(state).forEach(reduction -> used.or(reduction.on()));
    return grammar.terminals(used).stream().map(terminal -> entry(state, terminal)).toList();
  }

  /** The cells with more than one action, whether or not precedence settles them. */
  public List<LrEntry> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  /** The cells left with a shift and a reduction after precedence. */
  public int shiftReduce() {
    return conflicts.stream().mapToInt(LrEntry::shiftReduce).sum();
  }

  /** After precedence, a cell with n reductions counts n − 1 times. */
  public int reduceReduce() {
    return conflicts.stream().mapToInt(LrEntry::reduceReduce).sum();
  }

  /** The items of a cell's state that call for one of its actions. */
  public List<LrItem> items(LrEntry entry, LrAction action) {
    Predicate<LrItem> calls =
        switch (action) {
          case LrAction.Shift shift ->
              item -> !item.isComplete() && item.next().equals(entry.terminal());
          case LrAction.Reduce reduce ->
              item -> item.isComplete() && item.rule().number() == reduce.rule().number();
          case LrAction.Accept accept -> item -> item.isComplete() && item.rule().number() == 0;
        };
    return states.get(entry.state()).items().stream().filter(calls).toList();
  }
}
