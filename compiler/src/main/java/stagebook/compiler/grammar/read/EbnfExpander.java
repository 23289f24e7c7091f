package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.read.BlackboardReader.WrittenRule;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Rewrites EBNF as plain rules, with a new nonterminal for each repetition, option or choice.
 * Repetition recurses on the right, so that the result suits LL(1) parsers as well as LR.
 *
 * <p>Slides write {@code ( E )} and {@code E + T} without quotes even in EBNF. So round brackets
 * group only if they hold a bar or are repeated, and {@code * + ?} repeat only if they touch their
 * operand or end an alternative. A sign that the grammar quotes anywhere is always EBNF when bare.
 */
final class EbnfExpander {
  private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

  private enum Form {
    LIST,
    OPT,
    GROUP
  }

  private final List<WrittenRule> written;
  private final GrammarBuilder builder;
  private final Set<String> taken = new HashSet<>();
  private final Set<String> quoted = new HashSet<>();
  private final Map<String, String> helperNames = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<WrittenRule> helpers = new ArrayList<>();
  private String head = "";
  private List<Mention> words = List.of();
  private int at;
  private int nesting;

  EbnfExpander(List<WrittenRule> written, GrammarBuilder builder) {
    this.written = written;
    this.builder = builder;
    for (WrittenRule rule : written) {
      taken.add(rule.head().name());
      rule.words().forEach(word -> (word.quoted() ? quoted : taken).add(word.name()));
    }
    taken.addAll(quoted);
  }

  List<WrittenRule> expand() {
    List<WrittenRule> plain = new ArrayList<>();
    for (WrittenRule rule : written) {
      head = rule.head().name();
      words = rule.words();
      at = 0;
      plain.add(new WrittenRule(rule.head(), joined(choice())));
      if (at < words.size()) {
        Mention stray = words.get(at);
        throw Rejected.at(
            stray.span(),
            "this " + Words.quote(stray.name()) + " closes nothing",
            quoteHint(stray));
      }
      plain.addAll(helpers);
      helpers.clear();
    }
    return plain;
  }

  // choice ::= sequence { '|' sequence }        sequence ::= { piece }
  private List<List<Mention>> choice() {
    List<List<Mention>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
    while (at < words.size() && !atCloser(at)) {
      Job.checkpoint();
      if (words.get(at).is("|")) {
        at++;
        alternatives.add(new ArrayList<>());
      } else {
        alternatives.getLast().addAll(piece());
      }
    }
    return alternatives;
  }

  // piece ::= ( SYMBOL | '(' choice ')' | '[' choice ']' | '{' choice '}' ) { '*' | '+' | '?' }
  private List<Mention> piece() {
    Mention first = words.get(at++);
    if (first.is("%prec") && at < words.size()) {
      return List.of(first, words.get(at++));
    }
    List<List<Mention>> inner = List.of(List.of(first));
    if (!first.quoted() && CLOSERS.containsKey(first.name())) {
      inner = bracketed(first);
      Mention closer = close(first);
      if (!first.is("(")) {
        inner = List.of(List.of(helper(first.is("{") ? Form.LIST : Form.OPT, inner, first)));
      } else if (inner.size() == 1 && !atRepeater() && !quoted.contains("(")) {
        List<Mention> terminals = inner.getFirst();
        terminals.addFirst(first);
        terminals.add(closer);
        return terminals;
      }
    }
    while (atRepeater()) {
      Job.checkpoint();
      Mention sign = words.get(at++);
      List<Mention> sequence = new ArrayList<>(sign.is("+") ? asSequence(inner, first) : List.of());
      sequence.add(helper(sign.is("?") ? Form.OPT : Form.LIST, inner, first));
      inner = List.of(sequence);
    }
    return asSequence(inner, first);
  }

  private List<List<Mention>> bracketed(Mention opener) {
    if (++nesting > Parser.MAX_NESTING) {
      throw Parser.tooDeep(opener.span(), "give inner parts rules of their own");
    }
    List<List<Mention>> inner = choice();
    Job.checkpoint();
    nesting--;
    return inner;
  }

  private List<Mention> asSequence(List<List<Mention>> alternatives, Mention first) {
    return alternatives.size() == 1
        ? alternatives.getFirst()
        : List.of(helper(Form.GROUP, alternatives, first));
  }

  private Mention close(Mention opener) {
    String closer = Objects.requireNonNull(CLOSERS.get(opener.name()));
    if (at == words.size() || !words.get(at).is(closer)) {
      throw Rejected.at(
          opener.span(),
          "this " + Words.quote(opener.name()) + " has no matching " + Words.quote(closer),
          quoteHint(opener));
    }
    return words.get(at++);
  }

  private static String quoteHint(Mention bracket) {
    return "in EBNF, a bracket that is a terminal stands in quotes: '" + bracket.name() + "'";
  }

  private boolean atCloser(int place) {
    return !words.get(place).quoted() && CLOSERS.containsValue(words.get(place).name());
  }

  private boolean atRepeater() {
    if (at == words.size()
        || !(words.get(at).is("*") || words.get(at).is("+") || words.get(at).is("?"))) {
      return false;
    }
    boolean touches = words.get(at - 1).span().end() == words.get(at).span().start();
    boolean ends = at + 1 == words.size() || words.get(at + 1).is("|") || atCloser(at + 1);
    return touches || ends || quoted.contains(words.get(at).name());
  }

  /** The nonterminal for a piece that began at {@code first}. Equal pieces share one. */
  private Mention helper(Form form, List<List<Mention>> alternatives, Mention first) {
    Span span = first.span().to(words.get(at - 1).span());
    List<Mention> content = joined(alternatives);
    if (content.isEmpty()) {
      throw Rejected.at(span, "there is nothing between these brackets", quoteHint(first));
    }
    String key =
        form
            + content.stream()
                .map(word -> (word.quoted() ? " '" : " ") + word.name())
                .collect(Collectors.joining());
    String known = helperNames.get(key);
    if (known != null) {
      return Mention.bare(known, span);
    }
    boolean named = content.size() == 1 && content.getFirst().name().matches("\\p{L}.*");
    Mention helper =
        Mention.bare(
            freshName((named ? content.getFirst().name() : head) + "_" + Words.lower(form)), span);
    helperNames.put(key, helper.name());
    builder.expansion(helper.name(), span.excerpt(60));
    List<List<Mention>> rules = new ArrayList<>();
    for (List<Mention> alternative : alternatives) {
      rules.add(
          form == Form.LIST
              ? Stream.concat(alternative.stream(), Stream.of(helper)).toList()
              : alternative);
    }
    if (form != Form.GROUP) {
      rules.add(List.of(Mention.bare(Symbol.EMPTY, span)));
    }
    helpers.add(new WrittenRule(helper, joined(rules)));
    return helper;
  }

  private String freshName(String stem) {
    String name = stem;
    while (!taken.add(name)) {
      name = stem + (lastNumbers.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }

  private List<Mention> joined(List<List<Mention>> alternatives) {
    List<Mention> all = new ArrayList<>(alternatives.getFirst());
    for (List<Mention> alternative : alternatives.subList(1, alternatives.size())) {
      all.add(Mention.bare("|", words.get(at - 1).span()));
      all.addAll(alternative);
    }
    return all;
  }
}
