package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.grammar.FirstFollow;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;

/** A rule with a dot in it: {@code E → E • + T}. An automaton makes each item only once. */
public final class LrItem {
  /** Symbols further than this from the dot are not spelt out. */
  private static final int SHOWN = 20;

  static final Comparator<LrItem> ORDER =
      Comparator.<LrItem>comparingInt(item -> item.rule.number())
          .thenComparingInt(item -> item.dot);

  private final Production rule;
  private final int dot;
  private final @Nullable LrItem advanced;
  // FIRST of the symbols after the dot, and whether they can all vanish.
  final BitSet first;
  final boolean nullable;

  private LrItem(Production rule, int dot, @Nullable LrItem advanced, FirstFollow sets) {
    this.rule = rule;
    this.dot = dot;
    this.advanced = advanced;
    first = advanced == null ? new BitSet() : sets.firstSet(List.of(next()));
    nullable = advanced == null || (sets.nullable(next()) && advanced.nullable);
    if (advanced != null && sets.nullable(next())) {
      first.or(advanced.first);
    }
  }

  /** The item with its dot at the start, from which the rule's other items can be reached. */
  static LrItem initial(Production rule, FirstFollow sets) {
    LrItem item = new LrItem(rule, rule.body().size(), null, sets);
    while (item.dot > 0) {
      item = new LrItem(rule, item.dot - 1, item, sets);
    }
    return item;
  }

  public Production rule() {
    return rule;
  }

  /** The symbols before the dot. */
  public List<Symbol> seen() {
    return rule.body().subList(0, dot);
  }

  public boolean isComplete() {
    return advanced == null;
  }

  /** The symbol after the dot. */
  public Symbol next() {
    return rule.body().get(dot);
  }

  LrItem advanced() {
    return Objects.requireNonNull(advanced);
  }

  @Override
  public String toString() {
    List<Symbol> body = rule.body();
    List<String> words = new ArrayList<>(List.of(rule.head().name(), dot > SHOWN ? "→ …" : "→"));
    words.addAll(Symbol.names(body.subList(Math.max(0, dot - SHOWN), dot)));
    words.add("•");
    words.addAll(Symbol.names(body.subList(dot, Math.min(body.size(), dot + SHOWN))));
    return String.join(" ", words) + (body.size() > dot + SHOWN ? " …" : "");
  }
}
