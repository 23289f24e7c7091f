package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.LanguageComparison;
import stagebook.compiler.grammar.Recursion;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.Ambiguity;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.ParseFailure;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.grammar.table.Verdict;
import stagebook.compiler.syntax.StateLimit;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.marking.Property.Finding;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Setting;
import stagebook.vm.base.Words;

/** What {@code %assert} and {@code %equiv} can demand of a grammar. */
public final class GrammarProperties {
  public static final Option LENGTH =
      Option.valued("length", "N", "for grammars, the longest sentences to look at");

  private static final int USUAL_LENGTH = 10;
  private static final int BEYOND_SHORTEST = 6;
  private static final int MOST_LENGTH = 200;

  private GrammarProperties() {}

  public static List<Property> all() {
    List<Property> all = new ArrayList<>();
    for (ParserKind kind : ParserKind.values()) {
      all.add(property(kind.key(), claim -> isOfKind(claim, kind)));
    }
    all.add(property("conflicts == N", GrammarProperties::conflicts));
    all.add(property("left-recursive", GrammarProperties::leftRecursive));
    all.add(property("ambiguous", GrammarProperties::ambiguous));
    all.add(property("accepts SENTENCE", claim -> accepts(claim, true)));
    all.add(property("rejects SENTENCE", claim -> accepts(claim, false)));
    all.add(property("groups [NUM - NUM] - NUM", claim -> Grouping.test(claim, tables(claim))));
    return all;
  }

  /** Compares the sentences of the answer and a reference, the shortest first. */
  public static String compare(CheckCall check, Grammar reference) {
    Grammar answer = usable(check.answer(SyntaxSlots.GRAMMAR), check.title());
    int length = length(check.given(), usable(reference, "the reference"));
    LanguageComparison comparison = LanguageComparison.of(answer, reference, length);
    if (comparison.difference().isPresent()) {
      LanguageComparison.Difference difference = comparison.difference().get();
      throw Failure.of(
          check.title()
              + (difference.inFirst()
                  ? " has a sentence that it should not have"
                  : " lacks a sentence"),
          "",
          List.of(
              "a shortest one: "
                  + (difference.sentence().isEmpty()
                      ? Symbol.EMPTY
                      : String.join(" ", difference.sentence()))));
    }
    refuseShallow(check.given(), comparison.agreeUpTo(), length, reference);
    return "Has the reference's sentences, up to a length of " + comparison.agreeUpTo() + ".";
  }

  private static Property property(String usage, Function<Claim, Finding> test) {
    return new Property(usage, SyntaxSlots.GRAMMAR, test);
  }

  private static Grammar grammar(Claim claim) {
    return usable(claim.subject().as(SyntaxSlots.GRAMMAR), claim.check().title());
  }

  private static GrammarTables tables(Claim claim) {
    return new GrammarTables(
        grammar(claim),
        new StateLimit(
            Setting.STATES.initial(Host.NOTEBOOK),
            "a check's limit is fixed; write a smaller grammar"));
  }

  /** A grammar with no sentence has no conflict and rejects everything, but answers no task. */
  private static Grammar usable(Grammar grammar, String title) {
    if (!grammar.hasSentences()) {
      throw Failure.of(
          title + " has no sentence at all",
          "give " + grammar.start() + " a way to end in terminals only");
    }
    return grammar;
  }

  private static int length(ParsedArguments given, Grammar grammar) {
    long usual =
        Math.max(USUAL_LENGTH, grammar.shortest().length(grammar.start()) + BEYOND_SHORTEST);
    return (int) given.number(LENGTH, Math.min(usual, MOST_LENGTH), 0, MOST_LENGTH);
  }

  /** A search that gave up early must not pass for one that found nothing. */
  private static void refuseShallow(
      ParsedArguments given, int reached, int wanted, Grammar grammar) {
    if (reached < grammar.shortest().length(grammar.start())
        || (given.has(LENGTH) && reached < wanted)) {
      throw Failure.of(
          "the search ended at a length of "
              + Math.max(0, reached)
              + ", which is too short to tell",
          reached < wanted
              ? "there are too many sentences or trees; write a simpler grammar"
              : "give a greater --length");
    }
  }

  private static Finding isOfKind(Claim claim, ParserKind kind) {
    claim.noWords();
    GrammarTables tables = tables(claim);
    return tables.is(kind)
        ? new Finding(true, "is " + kind.title())
        : new Finding(false, "is not " + kind.title(), List.of(Verdict.of(tables, kind).reason()));
  }

  private static Finding conflicts(Claim claim) {
    return claim.compare(
        () -> {
          LrTable table = tables(claim).lr(ParserKind.LALR1);
          return (long) table.shiftReduce() + table.reduceReduce();
        },
        count -> "has " + Words.count(count, "conflict") + " in its LALR(1) table");
  }

  private static Finding leftRecursive(Claim claim) {
    claim.noWords();
    List<Symbol> symbols = Recursion.left(grammar(claim)).symbols();
    return symbols.isEmpty()
        ? new Finding(false, "is not left-recursive")
        : new Finding(
            true,
            "is left-recursive in " + Words.shorten(Words.list(Symbol.names(symbols), "and"), 80));
  }

  private static Finding ambiguous(Claim claim) {
    claim.noWords();
    GrammarTables tables = tables(claim);
    ParsedArguments given = claim.check().given();
    int length = length(given, tables.grammar());
    Ambiguity found = Ambiguity.search(tables, length);
    if (found.sentence().isPresent()) {
      return new Finding(
          true,
          "is ambiguous: " + Symbol.spell(found.sentence().get()) + " has more than one tree");
    }
    if (found.proven()) {
      return new Finding(false, "is not ambiguous");
    }
    refuseShallow(given, found.noneUpTo(), length, tables.grammar());
    return new Finding(false, "has no ambiguous sentence up to a length of " + found.noneUpTo());
  }

  private static Finding accepts(Claim claim, boolean wanted) {
    claim.refuseComment();
    Grammar grammar = grammar(claim);
    List<String> texts =
        claim.allQuoted() ? claim.someWords() : List.of(String.join(" ", claim.someWords()));
    return claim.each(
        texts,
        wanted,
        text -> {
          Sentence sentence = Sentence.read(grammar, text);
          return EarleyParser.parse(sentence) instanceof EarleyParser.Failed(ParseFailure failure)
              ? new Finding(
                  false, "rejects " + Claim.quoted(text), List.of(failure.explain(sentence)))
              : new Finding(true, "accepts " + Claim.quoted(text));
        });
  }
}
