package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import stagebook.compiler.grammar.parse.Ambiguity;
import stagebook.compiler.grammar.parse.Derivation;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.LlParser;
import stagebook.compiler.grammar.parse.LrParser;
import stagebook.compiler.grammar.parse.ParseFailure;
import stagebook.compiler.grammar.parse.ParseForest;
import stagebook.compiler.grammar.parse.ParseTree;
import stagebook.compiler.grammar.parse.ParserRun;
import stagebook.compiler.grammar.parse.Pile;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.show.DerivationView;
import stagebook.compiler.grammar.show.GrammarReport;
import stagebook.compiler.grammar.show.Ll1View;
import stagebook.compiler.grammar.show.LrView;
import stagebook.compiler.grammar.show.ParseView;
import stagebook.compiler.grammar.show.ParserRunView;
import stagebook.compiler.grammar.show.SetsView;
import stagebook.compiler.grammar.table.ConflictInputs;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrEntry;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.grammar.transform.Transformation;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;

/** Each property sets two independent methods against each other, on random grammars. */
@Tag("slow")
class GrammarPropertiesTest {
  private static final int LENGTH = 5;

  @Provide
  Arbitrary<String> grammars() {
    return Arbitraries.randomValue(random -> GrammarText.of(RandomGrammars.of(random.nextLong())));
  }

  @Property(tries = 300, seed = "1")
  void eachTransformationKeepsTheLanguageAndDoesItsJob(@ForAll("grammars") String text) {
    Grammar grammar = GrammarReader.read(text);
    if (grammar.reduced().productions().isEmpty()) {
      return;
    }
    for (Transformation step : Transformation.values()) {
      // Going through the text shows too that what is displayed can be read again.
      Grammar after = GrammarReader.read(GrammarText.of(step.apply(grammar)));
      assertEquals(
          new LanguageComparison(6, Optional.empty()),
          LanguageComparison.of(grammar, after, 6),
          step.name());
      assertTrue(isDone(step, after), () -> step + " gave\n" + GrammarText.of(after));
    }
  }

  private static boolean isDone(Transformation step, Grammar grammar) {
    List<Production> rules = grammar.productions();
    boolean startIsUsed = rules.stream().anyMatch(rule -> rule.body().contains(grammar.start()));
    return switch (step) {
      case LEFT_RECURSION -> Recursion.left(grammar).symbols().isEmpty();
      case FACTOR -> {
        List<Production> solid =
            rules.stream()
                .filter(
                    rule -> !rule.body().isEmpty() && grammar.shortest().isProductive(rule.body()))
                .toList();
        yield solid.stream()
                .map(rule -> List.of(rule.head(), rule.body().getFirst()))
                .distinct()
                .count()
            == solid.stream().map(Production::toString).distinct().count();
      }
      case EMPTY ->
          rules.stream()
              .allMatch(
                  rule ->
                      !rule.body().isEmpty()
                          || (rule.head().equals(grammar.start()) && !startIsUsed));
      case UNIT ->
          rules.stream()
              .noneMatch(rule -> rule.body().size() == 1 && !rule.body().getFirst().terminal());
      case USELESS ->
          Flaws.of(grammar).unreachable().isEmpty() && Flaws.of(grammar).unproductive().isEmpty();
    };
  }

  @Property(tries = 200, seed = "2")
  void theGeneralParserAcceptsExactlyTheListedSentences(@ForAll("grammars") String text) {
    Grammar grammar = GrammarReader.read(text);
    Sentences sentences = new Sentences(grammar, Sentences.BUDGET);
    assertEquals(
        IntStream.rangeClosed(0, LENGTH)
            .boxed()
            .flatMap(length -> sentences.ofLength(length).orElseThrow().stream())
            .toList(),
        RandomGrammars.strings(grammar, LENGTH).stream()
            .filter(words -> EarleyParser.accepts(Sentence.of(grammar, words)))
            .toList());
  }

  @Property(tries = 300, seed = "3")
  void tableParsersAgreeWithTheGeneralOneWhereverTheyApply(@ForAll("grammars") String text) {
    Grammar grammar = GrammarReader.read(text);
    GrammarTables tables = new GrammarTables(grammar, RandomGrammars.LIMIT);
    for (List<Symbol> words : RandomGrammars.strings(grammar, 4)) {
      Sentence sentence = Sentence.of(grammar, words);
      EarleyParser.Outcome general = EarleyParser.parse(sentence);
      for (ParserKind kind : ParserKind.values()) {
        ParserRun run =
            kind == ParserKind.LL1
                ? LlParser.run(tables.ll1(), sentence)
                : LrParser.run(tables.lr(kind), sentence);
        String where = kind + " on " + sentence;
        if (!tables.is(kind)) {
          assertTrue(run.tree().isEmpty() || general instanceof EarleyParser.Parsed, where);
        } else if (general instanceof EarleyParser.Parsed(ParseForest forest)) {
          assertEquals(forest.trees(2), run.tree().stream().toList(), where);
        } else if (general instanceof EarleyParser.Failed(ParseFailure failure)) {
          assertEquals(Optional.empty(), run.tree(), where);
          if (grammar.reduced().equals(grammar)) {
            assertEquals(failure.position(), run.failure().orElseThrow().position(), where);
          }
        }
      }
    }
  }

  @Property(tries = 500, seed = "4")
  void theClassesNest(@ForAll("grammars") String text) {
    GrammarTables tables = new GrammarTables(GrammarReader.read(text), RandomGrammars.LIMIT);
    boolean canonical = tables.lr(ParserKind.LR1).conflicts().isEmpty();
    assertEquals(canonical, tables.is(ParserKind.LR1));
    assertTrue(!tables.is(ParserKind.LR0) || tables.is(ParserKind.SLR1));
    assertTrue(!tables.is(ParserKind.SLR1) || tables.is(ParserKind.LALR1));
    assertTrue(!tables.is(ParserKind.LL1) || canonical);
  }

  @Property(tries = 200, seed = "5")
  void theCountIsTheNumberOfDifferentTrees(@ForAll("grammars") String text) {
    Grammar grammar = GrammarReader.read(text);
    for (List<Symbol> words : Sentences.shortest(grammar, 5)) {
      ParseForest forest =
          ((EarleyParser.Parsed) EarleyParser.parse(Sentence.of(grammar, words))).forest();
      List<ParseTree> trees = forest.trees(30);
      assertEquals(
          forest.count().orElse(BigInteger.valueOf(30)).min(BigInteger.valueOf(30)).longValue(),
          trees.stream().map(ParseTree::leftmostRules).distinct().count());
      assertTrue(forest.count().isPresent() || !Recursion.cycles(grammar).symbols().isEmpty());
      for (ParseTree tree : trees) {
        Pile<ParseTree> leaves = Derivation.of(tree, Derivation.Side.RIGHTMOST).getLast().settled();
        assertEquals(words, leaves.topmost(leaves.size()).stream().map(ParseTree::symbol).toList());
      }
    }
  }

  @Property(tries = 200, seed = "6")
  void theSearchFindsAShortestAmbiguousSentence(@ForAll("grammars") String text) {
    Grammar grammar = GrammarReader.read(text);
    Predicate<List<Symbol>> ambiguous =
        words ->
            EarleyParser.parse(Sentence.of(grammar, words)) instanceof EarleyParser.Parsed parsed
                && parsed.forest().isAmbiguous();
    Ambiguity found = Ambiguity.search(new GrammarTables(grammar, RandomGrammars.LIMIT), LENGTH);
    assertEquals(
        RandomGrammars.strings(grammar, LENGTH).stream()
            .filter(ambiguous)
            .findFirst()
            .map(List::size),
        found.sentence().map(List::size));
    assertFalse(found.sentence().filter(ambiguous.negate()).isPresent());
  }

  @Property(tries = 300, seed = "7")
  void eachConflictsExampleLeadsToItsState(@ForAll("grammars") String text) {
    GrammarTables tables = new GrammarTables(GrammarReader.read(text), RandomGrammars.LIMIT);
    for (ParserKind kind :
        List.of(ParserKind.LR0, ParserKind.SLR1, ParserKind.LALR1, ParserKind.LR1)) {
      LrTable table = tables.lr(kind);
      ConflictInputs inputs = new ConflictInputs(table);
      for (LrEntry conflict : table.conflicts()) {
        int state = 0;
        for (Symbol symbol : inputs.reaching(conflict)) {
          state = table.states().get(state).after(symbol);
        }
        assertEquals(conflict.state(), state);
        if (kind == ParserKind.LALR1 || kind == ParserKind.LR1) {
          // Exact lookaheads allow a reduction only where some input needs it.
          assertEquals(
              conflict.candidates().size() - (conflict.hasShift() ? 1L : 0L),
              inputs.reducing(conflict).count());
        }
      }
    }
  }

  @Property(tries = 100, seed = "8")
  void everyViewCanBeMade(@ForAll("grammars") String text) {
    GrammarTables tables = new GrammarTables(GrammarReader.read(text), RandomGrammars.LIMIT);
    Sentence sentence = Sentence.read(tables.grammar(), "a b");
    List<Shape> views =
        new ArrayList<>(
            List.of(
                GrammarReport.of(tables),
                SetsView.of(tables.grammar(), true),
                Ll1View.of(tables.ll1()),
                ParseView.of(tables, sentence, 4),
                ParseView.ambiguity(tables, 4, 2),
                DerivationView.of(tables, sentence, List.of(Derivation.Side.values()), 1)));
    for (ParserKind kind : ParserKind.values()) {
      views.add(ParserRunView.of(tables, kind, sentence));
      if (kind != ParserKind.LL1) {
        views.addAll(
            List.of(new LrView(tables.lr(kind)).whole(), new LrView(tables.lr(kind)).state(0)));
      }
    }
    views.forEach(GrammarPropertiesTest::checkRows);
  }

  private static void checkRows(Shape shape) {
    switch (shape) {
      case Group group -> group.parts().forEach(GrammarPropertiesTest::checkRows);
      case Digest digest -> checkRows(digest.whole());
      case Replay replay -> checkRows(replay.steps());
      case Table table ->
          table
              .rows()
              .forEach(
                  row -> assertEquals(table.columns().size(), row.cells().size(), table.title()));
      default -> {}
    }
  }
}
