package stagebook.compiler.grammar.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Rejected;

/** A grammar with its parsing tables, each built when it is first asked for. */
public final class GrammarTables {
  private final Grammar grammar;
  private final StateLimit limit;
  private final Lazy<Ll1Table> ll1;
  private final Lazy<List<LrState>> lr0;
  private final Map<ParserKind, LrTable> tables = new EnumMap<>(ParserKind.class);
  private final Map<ParserKind, Rejected> refusals = new EnumMap<>(ParserKind.class);

  public GrammarTables(Grammar grammar, StateLimit limit) {
    this.grammar = grammar;
    this.limit = limit;
    ll1 = new Lazy<>(() -> new Ll1Table(grammar));
    lr0 = new Lazy<>(() -> LrAutomata.lr0(grammar, limit));
  }

  public Grammar grammar() {
    return grammar;
  }

  public StateLimit limit() {
    return limit;
  }

  public Ll1Table ll1() {
    return ll1.get();
  }

  /** An LR table. One with too many states is refused. */
  public LrTable lr(ParserKind kind) {
    // All kinds build on the LR(0) states, so a refusal of those holds for all.
    Rejected refusal = refusals.getOrDefault(kind, refusals.get(ParserKind.LR0));
    if (refusal != null) {
      throw refusal;
    }
    return tables.computeIfAbsent(kind, key -> new LrTable(grammar, kind, states(kind)));
  }

  private List<LrState> states(ParserKind kind) {
    List<LrState> plain = rememberingRefusal(ParserKind.LR0, lr0);
    return switch (kind) {
      case LR0, SLR1 -> plain;
      case LALR1 -> LalrLookaheads.addTo(grammar, plain);
      case LR1 -> rememberingRefusal(kind, () -> LrAutomata.canonical(grammar, plain, limit));
      case LL1 -> throw new IllegalArgumentException("LL(1) has no automaton");
    };
  }

  private List<LrState> rememberingRefusal(ParserKind kind, Supplier<List<LrState>> build) {
    try {
      return build.get();
    } catch (Rejected rejected) {
      refusals.put(kind, rejected);
      throw rejected;
    }
  }

  /** Whether that kind of table has no conflict, precedence ignored. */
  public boolean is(ParserKind kind) {
    if (kind == ParserKind.LL1) {
      return ll1().conflicts().isEmpty();
    }
    return lr(kind == ParserKind.LR1 && lalrDecidesLr1() ? ParserKind.LALR1 : kind)
        .conflicts()
        .isEmpty();
  }

  /** Merging LR(1) states can add only reduce/reduce conflicts, so only those leave doubt. */
  public boolean lalrDecidesLr1() {
    List<LrEntry> conflicts = lr(ParserKind.LALR1).conflicts();
    return conflicts.isEmpty() || conflicts.stream().anyMatch(LrEntry::hasShift);
  }

  /** The answer to a question about tables, unless it needs too many states. */
  public static <T> Optional<T> withinLimit(Supplier<T> question) {
    try {
      return Optional.of(question.get());
    } catch (Rejected rejected) {
      if (rejected.diagnostic().kind() != Diagnostic.Kind.LIMIT) {
        throw rejected;
      }
      return Optional.empty();
    }
  }
}
