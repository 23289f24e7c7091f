package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Precedence.Associativity;
import stagebook.compiler.syntax.Notation;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Collects rules and declarations in any order, and then tells terminals from nonterminals. */
public final class GrammarBuilder {
  public static final int MAX_RULES = 20_000;
  public static final int MAX_TERMINALS = 20_000;

  private record Draft(Mention head, List<Mention> body, Optional<Mention> prec, Span span) {}

  private record Level(Associativity associativity, List<Mention> tokens) {}

  private final List<Draft> drafts = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private final Map<String, Symbol> nonterminals = new LinkedHashMap<>();
  private final Map<String, Symbol> terminals = new LinkedHashMap<>();
  private final Map<String, Precedence> precedence = new LinkedHashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final Map<String, String> expansions = new LinkedHashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<String, Integer> skipped = new LinkedHashMap<>();
  private Optional<Notation> notation = Optional.empty();
  private Optional<Mention> start = Optional.empty();
  private Optional<Mention> chosenStart = Optional.empty();
  private boolean defaultPrecedence = true;

  public void rule(Mention head, List<Mention> body, Optional<Mention> prec, Span span) {
    Job.checkpoint();
    checkRuleCount(drafts.size() + 1, span);
    nonterminals.putIfAbsent(head.name(), new Symbol(head.name(), false, nonterminals.size()));
    drafts.add(new Draft(head, body, prec, span));
  }

  public static void checkRuleCount(long count, Span span) {
    if (count > MAX_RULES) {
      throw Rejected.limit(
          span,
          "this makes more than " + Words.count(MAX_RULES, "rule"),
          "try a part of the grammar");
    }
  }

  public void start(Mention symbol) {
    start = Optional.of(symbol);
  }

  /** Overrides the start symbol of the text, whose rules may still end with {@code $}. */
  public void startInstead(String name) {
    chosenStart = Optional.of(Mention.bare(name, Span.NONE));
  }

  /** Adds a level of precedence that binds tighter than those before it. */
  public void level(Associativity associativity, List<Mention> tokens) {
    levels.add(new Level(associativity, tokens));
  }

  /** Whether a rule without {@code %prec} takes the precedence of its last terminal. */
  public void defaultPrecedence(boolean on) {
    defaultPrecedence = on;
  }

  public void alias(String spelling, String terminal) {
    aliases.put(spelling, terminal);
  }

  public void expansion(String nonterminal, String written) {
    expansions.put(nonterminal, written);
  }

  public void notation(Notation readAs) {
    notation = Optional.of(readAs);
  }

  /** Counts one more of something that plays no part in the grammar, such as a {@code comment}. */
  public void skip(String noun) {
    skipped.merge(noun, 1, Integer::sum);
  }

  /** Notes something skipped that is not counted, such as {@code the Java code}. */
  public void skipAll(String phrase) {
    skipped.putIfAbsent(phrase, 0);
  }

  public void warn(Span span, String message, String hint) {
    warnings.add(Diagnostic.warning(span, message, hint));
  }

  /** The grammar. If there are no rules, the error stands at {@code whole}. */
  public Grammar build(Span whole) {
    if (drafts.isEmpty()) {
      throw Rejected.at(whole, "this grammar has no rules", "a rule looks like E ::= E + T | T");
    }
    Symbol startSymbol = startSymbol();
    declareLevels();
    List<Production> productions = new ArrayList<>();
    Set<List<Symbol>> seen = new HashSet<>();
    for (Draft draft : drafts) {
      Job.checkpoint();
      Production rule = production(productions.size() + 1, draft);
      productions.add(rule);
      if (!seen.add(Stream.concat(Stream.of(rule.head()), rule.body().stream()).toList())) {
        warn(
            rule.span(),
            "the rule " + Words.shorten(rule.toString(), 60) + " is there twice",
            "remove one, or whatever uses it has two parse trees");
      }
    }
    terminals.put(Symbol.END, new Symbol(Symbol.END, true, terminals.size()));
    warnings.sort(Comparator.comparingInt(warning -> warning.span().start()));
    return new Grammar(
        startSymbol,
        List.copyOf(terminals.values()),
        List.copyOf(nonterminals.values()),
        List.copyOf(productions),
        new Grammar.Declarations(
            precedence, aliases, expansions, List.copyOf(warnings), reading()));
  }

  private Optional<Reading> reading() {
    List<String> phrases = new ArrayList<>();
    skipped.forEach((what, count) -> phrases.add(count == 0 ? what : Words.count(count, what)));
    return notation.map(known -> new Reading(known, phrases));
  }

  private Mention writtenStart() {
    return start.orElse(drafts.getFirst().head());
  }

  private Symbol startSymbol() {
    Mention named = chosenStart.orElse(writtenStart());
    Symbol symbol = nonterminals.get(named.name());
    if (symbol == null) {
      throw Rejected.at(
          named.span(),
          "the start symbol " + Words.quote(named.name()) + " has no rule",
          NearMiss.hint(named.name(), nonterminals.keySet(), "name the head of a rule"));
    }
    return symbol;
  }

  private void declareLevels() {
    for (int level = 0; level < levels.size(); level++) {
      for (Mention token : levels.get(level).tokens()) {
        String name = nameOf(token);
        if (nonterminals.containsKey(name)) {
          throw Rejected.at(
              token.span(),
              Words.quote(name) + " has a rule, so it cannot have a precedence",
              "give the precedence to a terminal, and name that after %prec in the rule");
        }
        Precedence old =
            precedence.put(name, new Precedence(name, level, levels.get(level).associativity()));
        if (old != null && old.level() != level) {
          throw Rejected.at(
              token.span(),
              Words.quote(name) + " already has a precedence",
              "for a second use, such as unary minus, declare a new name and put it after %prec in that rule");
        }
      }
    }
  }

  private Production production(int number, Draft draft) {
    Symbol head = symbolOf(draft.head());
    List<Mention> written = draft.body();
    boolean endsInput =
        head.name().equals(writtenStart().name())
            && !written.isEmpty()
            && written.getLast().is(Symbol.END);
    List<Symbol> body =
        written.subList(0, written.size() - (endsInput ? 1 : 0)).stream()
            .map(this::symbolOf)
            .toList();
    return new Production(number, head, body, precedenceOf(draft, body), endsInput, draft.span());
  }

  private Optional<Precedence> precedenceOf(Draft draft, List<Symbol> body) {
    if (draft.prec().isEmpty()) {
      return body.reversed().stream()
          .filter(symbol -> symbol.terminal() && defaultPrecedence)
          .findFirst()
          .map(last -> precedence.get(last.name()));
    }
    Mention token = draft.prec().get();
    Optional<Precedence> found = Optional.ofNullable(precedence.get(nameOf(token)));
    if (found.isEmpty()) {
      warn(
          token.span(),
          Words.quote(token.name()) + " has no precedence, so this %prec settles nothing",
          NearMiss.hint(
              token.name(), precedence.keySet(), "declare it with %left, %right or %nonassoc"));
    }
    return found;
  }

  private Symbol symbolOf(Mention mention) {
    if (mention.is(Symbol.END)) {
      throw Rejected.at(
          mention.span(),
          "$ is the end of the input, so it can only end a rule of the start symbol",
          "for a dollar sign, write '$'; for the empty string, write ε");
    }
    String name = nameOf(mention);
    Symbol symbol = nonterminals.getOrDefault(name, terminals.get(name));
    if (symbol == null) {
      if (terminals.size() == MAX_TERMINALS) {
        throw Rejected.limit(
            mention.span(),
            "this grammar has more than " + Words.count(MAX_TERMINALS, "terminal"),
            "try a part of the grammar");
      }
      symbol = new Symbol(name, true, terminals.size());
      terminals.put(name, symbol);
    }
    return symbol;
  }

  /** A quoted terminal keeps its quotes only where it would be taken for something else. */
  private String nameOf(Mention mention) {
    String name = mention.name();
    boolean clashes =
        name.isBlank()
            || name.equals(Symbol.END)
            || name.equals(Symbol.EMPTY)
            || nonterminals.containsKey(name);
    return mention.quoted() && clashes ? "'" + name + "'" : name;
  }
}
