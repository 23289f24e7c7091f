package stagebook.compiler.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrEntry;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.microc.MicroCLexer;
import stagebook.compiler.lang.uc.UcLexer;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Each hand-written parser accepts exactly the sentences of its language's built-in grammar. */
@Tag("slow")
class LanguageGrammarsTest {
  private static final int SENTENCES = 400;
  private static final int DAMAGES = 3;
  private static final int FORCED = 30;

  /** Slang.2 and Slang.3 have the parser and the grammar of Slang.4. */
  static List<String> languages() {
    return Languages.names().stream().filter(name -> !name.matches("slang[23]")).toList();
  }

  @Test
  void everyLanguageHasAGrammar() {
    assertEquals(Set.copyOf(Languages.names()), Set.copyOf(GrammarReader.BUILT_IN));
  }

  private static Grammar grammarOf(String language) {
    return GrammarReader.read(GrammarReader.builtIn(language).text());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theParserAndTheGrammarAgree(String language) {
    Grammar grammar = grammarOf(language);
    Random random = new Random(1);
    Map<Production, Integer> rulesUsed = new HashMap<>();
    int rejected = 0;
    for (int count = 0; count < SENTENCES; count++) {
      List<Symbol> words = new ArrayList<>();
      // Left to chance, most programs would be empty or a single declaration.
      do {
        words.clear();
        generate(grammar, grammar.start(), 8 + count % 20, random, words, rulesUsed);
      } while (words.size() < count % 25);
      assertTrue(agree(language, grammar, words));
      for (int damage = 0; damage < DAMAGES; damage++) {
        List<Symbol> damaged = damaged(grammar, words, random);
        if (isInGrammarsDialect(language, Symbol.names(damaged))) {
          rejected += agree(language, grammar, damaged) ? 0 : 1;
        }
      }
    }
    assertEquals(
        List.of(),
        grammar.productions().stream().filter(rule -> !rulesUsed.containsKey(rule)).toList(),
        "rules that no sentence uses");
    assertTrue(
        rejected > SENTENCES * DAMAGES / 2 && rejected < SENTENCES * DAMAGES,
        "damage is mostly, but not always, fatal");
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theGrammarHasTheLexersWordsAndNoFlaws(String language) {
    Grammar grammar = grammarOf(language);
    Lexicon lexicon =
        language.equals("microc") ? MicroCLexer.LEXICON : Languages.named(language).lexicon();
    assertEquals(
        new TreeSet<>(
            Stream.concat(lexicon.keywords().stream(), lexicon.symbols().stream()).toList()),
        new TreeSet<>(
            Symbol.names(grammar.terminals()).stream()
                .filter(name -> !name.matches("[A-Z]+|\\$"))
                .toList()));
    assertEquals(List.of(), grammar.declarations().warnings());
    assertEquals(grammar, grammar.reduced());
    if (grammar.hasPrecedence()) {
      LrTable table = new GrammarTables(grammar, RandomGrammars.LIMIT).lr(ParserKind.LALR1);
      assertEquals(List.of(), table.conflicts().stream().filter(LrEntry::isUnsettled).toList());
    }
  }

  /** Each grammar is that of one dialect, and three of the parsers read a second one too. */
  private static boolean isInGrammarsDialect(String language, List<String> words) {
    String text = String.join(" ", words);
    return switch (language) {
      case "slang4" ->
          Collections.frequency(words, "end")
              <= Collections.frequency(words, "begin") + Collections.frequency(words, "class");
      case "microc" -> !text.contains("int ID (");
      case "uc" ->
          new UcLexer(Source.of("test", text))
                  .scan().list().stream()
                      .noneMatch(
                          token ->
                              token.kind() == Token.Kind.NAME
                                  && UcLexer.LEXICON.keywords().contains(token.text()))
              && !text.contains("-- NUMBER");
      default -> true;
    };
  }

  /** Whether both accept. It fails if only one does. */
  private static boolean agree(String language, Grammar grammar, List<Symbol> words) {
    String text =
        words.stream().map(LanguageGrammarsTest::spelling).collect(Collectors.joining(" "));
    String complaint = "";
    try {
      Program program = Languages.named(language).readFile(Source.of("test", text));
      assertInstanceOf(Tree.class, program.stages().get("cst").apply(CompileOptions.PLAIN));
    } catch (Rejected rejected) {
      complaint = rejected.diagnostic().render();
    }
    assertEquals(
        EarleyParser.accepts(Sentence.of(grammar, words)),
        complaint.isEmpty(),
        text + "\n" + complaint);
    return complaint.isEmpty();
  }

  private static String spelling(Symbol terminal) {
    return switch (terminal.name()) {
      case "NAME", "ID" -> "x";
      case "NUMBER", "INTEGER", "LITERAL" -> "7";
      default -> terminal.name();
    };
  }

  private static void generate(
      Grammar grammar,
      Symbol symbol,
      int depth,
      Random random,
      List<Symbol> words,
      Map<Production, Integer> used) {
    List<Production> rules = symbol.terminal() ? List.of() : grammar.productions(symbol);
    // A rule is forced several times, since it may be the only way to others.
    Optional<Production> rare =
        rules.stream()
            .filter(each -> used.getOrDefault(each, 0) < FORCED)
            .min(Comparator.comparing(each -> used.getOrDefault(each, 0)));
    boolean isNew = rare.filter(each -> !used.containsKey(each)).isPresent();
    if (symbol.terminal() || (rare.isEmpty() && depth <= 0) || (!isNew && words.size() > 60)) {
      words.addAll(grammar.shortest().expand(List.of(symbol), 100).orElseThrow());
      return;
    }
    Production rule = rare.orElse(rules.get(random.nextInt(rules.size())));
    used.merge(rule, 1, Integer::sum);
    rule.body().forEach(part -> generate(grammar, part, depth - 1, random, words, used));
  }

  /** One word is added, replaced, swapped with the next or dropped. */
  private static List<Symbol> damaged(Grammar grammar, List<Symbol> words, Random random) {
    List<Symbol> copy = new ArrayList<>(words);
    Symbol other = grammar.terminals().get(random.nextInt(grammar.end().index()));
    int at = random.nextInt(words.size() + 1);
    switch (at == words.size() ? 0 : random.nextInt(4)) {
      case 0 -> copy.add(at, other);
      case 1 -> copy.set(at, other);
      case 2 -> Collections.swap(copy, at, (at + 1) % words.size());
      default -> copy.remove(at);
    }
    return copy;
  }
}
