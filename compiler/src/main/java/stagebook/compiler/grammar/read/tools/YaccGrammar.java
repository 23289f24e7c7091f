package stagebook.compiler.grammar.read.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.grammar.read.tools.YaccFile.Alternative;
import stagebook.compiler.grammar.read.tools.YaccFile.Definition;
import stagebook.compiler.grammar.read.tools.YaccFile.Use;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Turns a {@link YaccFile} into plain rules. Aliases become their tokens. Menhir's rules with
 * parameters get a copy for each list of arguments, and its inline rules are written out in place.
 */
public final class YaccGrammar {
  private static final int MAX_NAME_LENGTH = 1000;

  private final YaccFile file;
  private final GrammarBuilder builder;
  private final Map<String, List<Definition>> definitions = new LinkedHashMap<>();
  private final Set<String> instances = new HashSet<>();
  private final Deque<Use> waiting = new ArrayDeque<>();
  private final Set<String> inlining = new HashSet<>();

  /**
   * For each terminal's name, the spelling that has it: {@code 'a'} and {@code a} are different.
   */
  private final Map<String, String> owners = new HashMap<>();

  private YaccGrammar(YaccFile file, GrammarBuilder builder) {
    this.file = file;
    this.builder = builder;
    define(file.definitions);
  }

  public static void read(
      Source source, YaccDialect dialect, Optional<String> start, GrammarBuilder builder) {
    YaccGrammar grammar =
        new YaccGrammar(YaccParser.parse(source, dialect, builder::skip), builder);
    if (dialect == YaccDialect.OCAMLYACC) {
      grammar.defineMenhirsLibrary();
    }
    grammar.declare(start.isPresent());
    grammar.addRules();
  }

  public static void readCup(Source source, GrammarBuilder builder) {
    YaccGrammar grammar = new YaccGrammar(CupParser.parse(source, builder), builder);
    grammar.declare(false);
    grammar.addRules();
  }

  private void defineMenhirsLibrary() {
    Source library =
        Source.of("Menhir's library", Resources.text(YaccGrammar.class, "library.mly"));
    define(
        YaccParser.parse(library, YaccDialect.OCAMLYACC, noun -> {}).definitions.stream()
            .filter(
                each ->
                    !definitions.containsKey(each.head().text())
                        && !file.tokens.contains(each.head().text()))
            .toList());
  }

  private void define(List<Definition> more) {
    for (Definition definition : more) {
      Lexeme head = definition.head();
      if (file.tokens.contains(head.text())) {
        throw Rejected.at(
            head.span(),
            head.describe() + " is a token, so it cannot have a rule",
            "remove it from the declarations");
      }
      definitions.computeIfAbsent(head.text(), key -> new ArrayList<>()).add(definition);
    }
  }

  private void declare(boolean startIsGiven) {
    file.tokens.stream()
        .filter(token -> !Lexeme.isLiteral(token))
        .forEach(token -> owners.put(token, token));
    file.aliases.forEach(
        (alias, token) -> builder.alias(Lexeme.unquoted(alias), Lexeme.unquoted(token)));
    file.levels.forEach(
        level ->
            builder.level(
                level.associativity(), level.tokens().stream().map(this::mention).toList()));
    builder.defaultPrecedence(file.defaultPrecedence);
    file.starts.stream().findFirst().ifPresent(first -> builder.start(mention(first)));
    if (file.starts.size() > 1 && !startIsGiven) {
      builder.warn(
          file.starts.get(1).span(),
          "only the first start symbol, " + file.starts.getFirst().describe() + ", is analysed",
          "choose another with --start " + file.starts.get(1).text());
    }
  }

  private void addRules() {
    for (Definition definition : file.definitions) {
      if (definition.parameters().isEmpty() && !definition.inline()) {
        addRules(Use.of(definition.head()), definition);
      }
    }
    while (!waiting.isEmpty()) {
      Use instance = waiting.remove();
      definitionsOf(instance).forEach(definition -> addRules(instance, definition));
    }
  }

  private void addRules(Use head, Definition definition) {
    for (Alternative alternative : instantiate(head, definition)) {
      List<Mention> body = alternative.uses().stream().map(this::mention).toList();
      Span span = head.arguments().isEmpty() ? alternative.span() : head.name().span();
      builder.rule(
          Mention.bare(head.spelling(), span), body, alternative.prec().map(this::mention), span);
    }
  }

  /** A definition's alternatives, with arguments for parameters and with no inline rule left. */
  private List<Alternative> instantiate(Use head, Definition definition) {
    if (head.arguments().size() != definition.parameters().size()) {
      throw Rejected.at(
          head.name().span(),
          Words.quote(head.name().text())
              + " takes "
              + Words.count(definition.parameters().size(), "argument")
              + ", not "
              + head.arguments().size(),
          "give one for each of its parameters");
    }
    Map<String, Use> arguments = new HashMap<>();
    for (int at = 0; at < head.arguments().size(); at++) {
      arguments.put(definition.parameters().get(at), head.arguments().get(at));
    }
    List<Alternative> all = new ArrayList<>();
    for (Alternative alternative : definition.alternatives()) {
      Optional<Lexeme> prec =
          alternative.prec().map(token -> substitute(Use.of(token), arguments).name());
      List<Alternative> partial =
          List.of(new Alternative(new ArrayList<>(), prec, alternative.span()));
      for (Use written : alternative.uses()) {
        Job.checkpoint();
        partial = append(partial, substitute(written, arguments));
      }
      all.addAll(partial);
    }
    return all;
  }

  private List<Alternative> append(List<Alternative> partial, Use use) {
    if (definitionsOf(use).isEmpty() || !definitionsOf(use).getFirst().inline()) {
      partial.forEach(alternative -> alternative.uses().add(use));
      return partial;
    }
    if (!inlining.add(use.spelling())) {
      throw Rejected.at(
          use.name().span(),
          "the inline rule " + Words.quote(use.name().text()) + " uses itself",
          "remove its %inline");
    }
    List<Alternative> inlined =
        definitionsOf(use).stream()
            .flatMap(definition -> instantiate(use, definition).stream())
            .toList();
    inlining.remove(use.spelling());
    GrammarBuilder.checkRuleCount((long) partial.size() * inlined.size(), use.name().span());
    List<Alternative> longer = new ArrayList<>();
    for (Alternative front : partial) {
      for (Alternative back : inlined) {
        Job.checkpoint();
        List<Use> uses = new ArrayList<>(front.uses());
        uses.addAll(back.uses());
        longer.add(new Alternative(uses, front.prec().or(back::prec), front.span()));
      }
    }
    return longer;
  }

  private static Use substitute(Use use, Map<String, Use> arguments) {
    Use bound = arguments.get(use.name().text());
    if (use.arguments().isEmpty()) {
      return bound == null ? use : bound;
    }
    Use applied =
        new Use(
            bound == null ? use.name() : bound.name(),
            use.arguments().stream().map(each -> substitute(each, arguments)).toList());
    if (applied.spelling().length() > MAX_NAME_LENGTH) {
      throw Rejected.limit(
          use.name().span(),
          "the arguments of "
              + Words.quote(use.name().text())
              + " grow past "
              + Words.count(MAX_NAME_LENGTH, "character"),
          "a rule that uses itself should pass its parameters on unchanged");
    }
    return applied;
  }

  private List<Definition> definitionsOf(Use use) {
    return definitions.getOrDefault(use.name().text(), List.of());
  }

  private Mention mention(Use use) {
    Lexeme name = use.name();
    List<Definition> known = definitionsOf(use);
    if (known.isEmpty() && !use.arguments().isEmpty()) {
      throw Rejected.at(
          name.span(),
          name.describe() + " has no rule, so it takes no arguments",
          NearMiss.hint(name.text(), definitions.keySet(), "give it a rule with parameters"));
    }
    if (known.isEmpty()) {
      if (name.kind() == Kind.NAME && file.tokens.add(name.text())) {
        builder.warn(
            name.span(),
            name.describe() + " is not a declared token and has no rule; it is read as a terminal",
            NearMiss.hint(name.text(), definitions.keySet(), file.howToDeclare));
      }
      return mention(name);
    }
    if ((!use.arguments().isEmpty() || !known.getFirst().parameters().isEmpty())
        && instances.add(use.spelling())) {
      waiting.add(use);
    }
    return Mention.bare(use.spelling(), name.span());
  }

  private Mention mention(Lexeme symbol) {
    String spelling = file.aliases.getOrDefault(symbol.text(), symbol.text());
    if (!Lexeme.isLiteral(spelling)) {
      return Mention.bare(spelling, symbol.span());
    }
    String name = Lexeme.unquoted(spelling);
    boolean free =
        !name.isEmpty() && owners.computeIfAbsent(name, key -> spelling).equals(spelling);
    return new Mention(free ? name : spelling, true, symbol.span());
  }
}
