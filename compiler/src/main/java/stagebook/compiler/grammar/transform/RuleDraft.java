package stagebook.compiler.grammar.transform;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * A grammar's rules while they are being rewritten, as lists of names. A name is a nonterminal if
 * it has an entry here. Equal alternatives are kept once, and precedence is left behind.
 */
final class RuleDraft {
  private static final int MAX_PRIMES = 3;

  private final Grammar original;
  private final Map<String, Set<List<String>>> rules = new HashMap<>();

  /** For each of the original nonterminals, itself and then those that were split off from it. */
  private final Map<String, List<String>> families = new LinkedHashMap<>();

  private final Map<String, String> founders = new HashMap<>();
  private String start;
  private int size;

  /** It starts with the rules that derive something, since the others change no sentence. */
  RuleDraft(Grammar grammar) {
    original = grammar;
    start = grammar.start().name();
    for (Symbol head : grammar.nonterminals()) {
      families.put(head.name(), new ArrayList<>(List.of(head.name())));
      set(
          head.name(),
          grammar.productions(head).stream()
              .map(Production::body)
              .filter(grammar.shortest()::isProductive)
              .map(Symbol::names)
              .toList());
    }
  }

  List<List<String>> alternatives(String head) {
    return List.copyOf(rules.getOrDefault(head, Set.of()));
  }

  boolean isNonterminal(String name) {
    return rules.containsKey(name);
  }

  boolean isUsed(String name) {
    return rules.values().stream().flatMap(Set::stream).anyMatch(body -> body.contains(name));
  }

  void set(String head, Collection<List<String>> alternatives) {
    Job.checkpoint();
    Set<List<String>> distinct = new LinkedHashSet<>(alternatives);
    size += distinct.size() - rules.getOrDefault(head, Set.of()).size();
    GrammarBuilder.checkRuleCount(size, Span.NONE);
    rules.put(head, distinct);
  }

  /** A new nonterminal, such as E' for E. Its rules are listed after those of its origin. */
  String fresh(String origin) {
    String founder = founders.getOrDefault(origin, origin);
    List<String> family = Objects.requireNonNull(families.get(founder));
    String name = founder;
    for (int count = family.size();
        isNonterminal(name) || original.symbol(name).isPresent();
        count++) {
      name = founder + (count <= MAX_PRIMES ? "'".repeat(count) : "'" + count);
    }
    family.add(name);
    founders.put(name, founder);
    rules.put(name, Set.of());
    return name;
  }

  void startAt(String nonterminal) {
    start = nonterminal;
  }

  static List<String> joined(List<String> front, List<String> back) {
    Job.checkpoint();
    List<String> both = new ArrayList<>(front);
    both.addAll(back);
    return both;
  }

  Grammar toGrammar() {
    dropDeadEnds();
    GrammarBuilder builder = new GrammarBuilder();
    builder.start(mention(start));
    boolean endsInput =
        !isUsed(start)
            && original.productions(original.start()).stream().allMatch(Production::endsInput);
    Set<String> heads = new LinkedHashSet<>(List.of(start));
    families.values().forEach(heads::addAll);
    for (String head : heads) {
      for (List<String> body : alternatives(head)) {
        List<Mention> mentions = new ArrayList<>(body.stream().map(this::mention).toList());
        if (endsInput && head.equals(start)) {
          mentions.add(Mention.bare(Symbol.END, Span.NONE));
        }
        builder.rule(mention(head), mentions, Optional.empty(), Span.NONE);
      }
    }
    original.declarations().aliases().forEach(builder::alias);
    return builder.build(Span.NONE);
  }

  /** A nonterminal that has lost all its rules would be read as a terminal, so its uses go too. */
  private void dropDeadEnds() {
    Predicate<String> dead =
        name -> isNonterminal(name) && rules.getOrDefault(name, Set.of()).isEmpty();
    for (boolean again = true; again; ) {
      Job.checkpoint();
      again = false;
      for (Set<List<String>> bodies : rules.values()) {
        again |= !bodies.isEmpty() && bodies.removeIf(body -> body.stream().anyMatch(dead));
      }
    }
  }

  private Mention mention(String name) {
    return new Mention(name, !isNonterminal(name), Span.NONE);
  }
}
