package stagebook.compiler.grammar.read.pieces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Repetition;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Rewrites EBNF as plain rules, with a new nonterminal for each repetition, option or choice.
 * Repetition recurses on the right, so that the result suits LL(1) parsers as well as LR.
 */
public final class Lowering {
  private enum Form {
    LIST,
    OPT,
    GROUP
  }

  private record Body(List<Mention> symbols, Optional<Mention> prec, Span span) {}

  private record Plain(Mention head, Body body) {}

  private final GrammarBuilder builder;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> helperNames = new HashMap<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<Plain> helpers = new ArrayList<>();
  private String head = "";

  private Lowering(GrammarBuilder builder) {
    this.builder = builder;
  }

  /**
   * Gives all of a grammar's rules to the builder, each followed by those of its new nonterminals.
   * This recurses, so whoever made the pieces must have limited their nesting.
   */
  public static void lower(List<Rule> rules, GrammarBuilder builder) {
    Lowering lowering = new Lowering(builder);
    for (Rule rule : rules) {
      lowering.taken.add(rule.head().name());
      lowering.takeNames(rule.body());
    }
    rules.forEach(lowering::add);
  }

  private void takeNames(Piece piece) {
    switch (piece) {
      case Word word -> taken.add(word.mention().name());
      case Sequence sequence -> sequence.pieces().forEach(this::takeNames);
      case Choice choice -> choice.alternatives().forEach(this::takeNames);
      case Option option -> takeNames(option.inner());
      case Repetition repetition -> takeNames(repetition.inner());
    }
  }

  private void add(Rule rule) {
    head = rule.head().name();
    bodies(rule.body()).forEach(body -> add(new Plain(rule.head(), body)));
    helpers.forEach(this::add);
    helpers.clear();
  }

  private void add(Plain rule) {
    builder.rule(rule.head(), rule.body().symbols(), rule.body().prec(), rule.body().span());
  }

  private List<Body> bodies(Piece piece) {
    if (!(piece instanceof Choice choice)) {
      return List.of(new Body(symbols(piece), Optional.empty(), piece.span()));
    }
    List<Body> bodies = new ArrayList<>();
    for (Sequence alternative : choice.alternatives()) {
      bodies.add(new Body(symbols(alternative), alternative.prec(), alternative.span()));
    }
    return bodies;
  }

  private List<Mention> symbols(Piece piece) {
    Job.checkpoint();
    List<Mention> symbols = new ArrayList<>();
    switch (piece) {
      case Word word -> symbols.add(word.mention());
      case Sequence sequence -> {
        for (Piece each : sequence.pieces()) {
          symbols.addAll(symbols(each));
        }
      }
      case Choice choice -> symbols.addAll(oneOf(bodies(choice), choice.span()));
      case Option(Piece inner, Span span) -> symbols.add(helper(Form.OPT, bodies(inner), span));
      case Repetition(Piece inner, boolean atLeastOnce, Span span) -> {
        List<Body> bodies = bodies(inner);
        symbols.addAll(atLeastOnce ? oneOf(bodies, span) : List.of());
        symbols.add(helper(Form.LIST, bodies, span));
      }
    }
    return symbols;
  }

  private List<Mention> oneOf(List<Body> bodies, Span span) {
    return bodies.size() == 1
        ? bodies.getFirst().symbols()
        : List.of(helper(Form.GROUP, bodies, span));
  }

  /** The nonterminal for a piece. Equal pieces share one. */
  private Mention helper(Form form, List<Body> bodies, Span span) {
    String key = form + bodies.stream().map(Lowering::key).collect(Collectors.joining("\n"));
    String known = helperNames.get(key);
    if (known != null) {
      return Mention.bare(known, span);
    }
    Mention helper = Mention.bare(freshName(stem(bodies) + "_" + Words.lower(form)), span);
    helperNames.put(key, helper.name());
    builder.expansion(helper.name(), span.excerpt(60));
    for (Body body : bodies) {
      Stream<Mention> again = form == Form.LIST ? Stream.of(helper) : Stream.empty();
      List<Mention> symbols = Stream.concat(body.symbols().stream(), again).toList();
      helpers.add(new Plain(helper, new Body(symbols, body.prec(), body.span())));
    }
    if (form != Form.GROUP) {
      helpers.add(new Plain(helper, new Body(List.of(), Optional.empty(), span)));
    }
    return helper;
  }

  private static String key(Body body) {
    return body.symbols().stream()
            .map(word -> (word.quoted() ? "\t'" : "\t") + word.name())
            .collect(Collectors.joining())
        + body.prec().map(token -> "\t%prec\t" + token.name()).orElse("");
  }

  /**
   * A list of one short name is called after that name, and anything else after the rule's head.
   */
  private String stem(List<Body> bodies) {
    List<Mention> first = bodies.getFirst().symbols();
    boolean named =
        bodies.size() == 1
            && first.size() == 1
            && first.getFirst().name().matches("\\p{L}\\S{0,59}");
    return named ? first.getFirst().name() : head;
  }

  private String freshName(String stem) {
    String name = stem;
    while (!taken.add(name)) {
      name = stem + (lastNumbers.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }
}
