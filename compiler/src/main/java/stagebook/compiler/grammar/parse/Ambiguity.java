package stagebook.compiler.grammar.parse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Contexts;
import stagebook.compiler.grammar.Contexts.Context;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Sentences;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.table.ConflictInputs;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;

/**
 * The result of a search for a sentence with two parse trees. No method decides that for every
 * grammar, so the result says how far the search went. Precedence is ignored.
 *
 * @param sentence the shortest such sentence that was found
 * @param noneUpTo no sentence of this length or less has two trees
 * @param proven whether the grammar is LR(1), so that no sentence of any length has
 */
public record Ambiguity(Optional<List<Symbol>> sentence, int noneUpTo, boolean proven) {
  private static final int CONFLICTS_TRIED = 200;

  public static Ambiguity search(GrammarTables tables, int maxLength) {
    if (GrammarTables.withinLimit(() -> tables.is(ParserKind.LR1)).orElse(false)) {
      return new Ambiguity(Optional.empty(), maxLength, true);
    }
    Optional<List<Symbol>> known =
        GrammarTables.withinLimit(() -> fromConflicts(tables, maxLength)).orElse(Optional.empty());
    return byLength(
        tables.grammar(), known.map(found -> found.size() - 1).orElse(maxLength), known);
  }

  public boolean isShortest() {
    return sentence.isPresent() && sentence.get().size() == noneUpTo + 1;
  }

  /**
   * Completes the inputs that reach conflicts. It can find sentences too long for a full search.
   */
  private static Optional<List<Symbol>> fromConflicts(GrammarTables tables, int maxLength) {
    Grammar grammar = tables.grammar();
    LrTable table = tables.lr(ParserKind.LALR1);
    return table.conflicts().stream()
        .limit(CONFLICTS_TRIED)
        .flatMap(new ConflictInputs(table)::reducing)
        .flatMap(
            example ->
                grammar
                    .shortest()
                    .expand(joined(example.before(), List.of(), example.after()), maxLength)
                    .stream())
        .distinct()
        .sorted(Comparator.comparingInt(List::size))
        .filter(
            words ->
                EarleyParser.parse(Sentence.of(grammar, words))
                        instanceof EarleyParser.Parsed parsed
                    && parsed.forest().isAmbiguous())
        .findFirst();
  }

  /**
   * Two trees of one sentence part ways at some nonterminal. So it is enough to find a string that
   * a nonterminal derives in two ways, and to put it in that nonterminal's shortest context.
   */
  private static Ambiguity byLength(Grammar grammar, int maxLength, Optional<List<Symbol>> known) {
    Contexts around = Contexts.around(grammar);
    List<Context> contexts =
        grammar.nonterminals().stream()
            .flatMap(each -> around.shortest(each, site -> true).stream())
            .toList();
    Sentences sentences = new Sentences(grammar, Sentences.BUDGET);
    for (int length = 0; length <= maxLength; length++) {
      for (Context context : contexts) {
        if (context.length() <= length) {
          Optional<List<List<Symbol>>> twice =
              sentences.derivedTwice(context.site().symbol(), length - (int) context.length());
          if (twice.isEmpty()) {
            return new Ambiguity(known, length - 1, false);
          }
          if (!twice.get().isEmpty()) {
            List<Symbol> form = joined(context.before(), twice.get().getFirst(), context.after());
            return new Ambiguity(grammar.shortest().expand(form, length), length - 1, false);
          }
        }
      }
    }
    return new Ambiguity(known, maxLength, false);
  }

  private static List<Symbol> joined(List<Symbol> before, List<Symbol> middle, List<Symbol> after) {
    return Stream.of(before, middle, after).flatMap(List::stream).toList();
  }
}
