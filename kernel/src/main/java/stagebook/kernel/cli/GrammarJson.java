package stagebook.kernel.cli;

import static stagebook.kernel.json.Json.object;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import stagebook.compiler.grammar.Flaws;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Sentences;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.ParseFailure;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.show.GrammarReport;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.vm.base.Job;

/**
 * The report of {@code stagebook grammar --format json}. Its keys are public: see {@code
 * docs/grammars.md}. A figure that needs an automaton past the limit on states is null.
 */
final class GrammarJson {
  private GrammarJson() {}

  static Map<String, Object> of(GrammarTables tables, Optional<Sentence> sentence) {
    Grammar grammar = tables.grammar();
    Flaws flaws = Flaws.of(grammar);
    Map<String, Object> json =
        object(
            "start", grammar.start().name(),
            "terminals", Symbol.names(grammar.terminals().subList(0, grammar.end().index())),
            "nonterminals", Symbol.names(grammar.nonterminals()),
            "rules",
                grammar.productions().stream()
                    .map(
                        rule ->
                            object("head", rule.head().name(), "body", Symbol.names(rule.body())))
                    .toList(),
            "unreachable", sorted(flaws.unreachable()),
            "unproductive", sorted(flaws.unproductive()),
            "cyclic", sorted(flaws.cycles().symbols()),
            "leftRecursive", sorted(flaws.leftRecursion().symbols()),
            "sentences",
                Sentences.shortest(grammar, GrammarReport.SENTENCES).stream()
                    .map(Symbol::names)
                    .toList(),
            "nullable", sorted(grammar.sets().nullable()),
            "first", sets(grammar, grammar.sets()::first),
            "follow", sets(grammar, grammar.sets()::follow));
    Map<String, Object> classes = object();
    Map<String, Object> states = object();
    for (ParserKind kind : ParserKind.values()) {
      answer(classes, kind.key(), () -> tables.is(kind));
      if (kind != ParserKind.LL1) {
        answer(states, kind.key(), () -> tables.lr(kind).states().size());
      }
    }
    Map<String, Object> conflicts = object();
    answer(conflicts, "shiftReduce", () -> tables.lr(ParserKind.LALR1).shiftReduce());
    answer(conflicts, "reduceReduce", () -> tables.lr(ParserKind.LALR1).reduceReduce());
    json.putAll(object("classes", classes, "states", states, "conflicts", conflicts));
    grammar.declarations().reading().ifPresent(reading -> json.putAll(reading.facts()));
    sentence.ifPresent(words -> json.putAll(parse(words)));
    return json;
  }

  private static Map<String, Object> parse(Sentence sentence) {
    return switch (EarleyParser.parse(sentence)) {
      case EarleyParser.Parsed parsed ->
          object("trees", parsed.forest().count().map(Object.class::cast).orElse("infinite"));
      case EarleyParser.Failed(ParseFailure failure) ->
          object(
              "trees",
              0,
              "rejected",
              object("word", failure.position() + 1, "expected", sorted(failure.expected())));
    };
  }

  private static void answer(Map<String, Object> json, String key, Supplier<Object> question) {
    json.put(key, GrammarTables.withinLimit(question).orElse(null));
  }

  private static Map<String, Object> sets(Grammar grammar, Function<Symbol, List<Symbol>> set) {
    Map<String, Object> json = object();
    grammar.nonterminals().forEach(head -> json.put(head.name(), sorted(set.apply(head))));
    return json;
  }

  private static List<String> sorted(List<Symbol> symbols) {
    Job.checkpoint();
    return symbols.stream().map(Symbol::name).sorted().toList();
  }
}
