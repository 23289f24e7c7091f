package stagebook.compiler.grammar.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.RightSides.Operators;
import stagebook.compiler.grammar.read.advice.EbnfSigns;
import stagebook.compiler.grammar.read.advice.ForeignMarks;
import stagebook.compiler.grammar.read.advice.LikelySlips;
import stagebook.compiler.grammar.read.pieces.Lowering;
import stagebook.compiler.grammar.read.text.Closers;
import stagebook.compiler.grammar.read.text.Ellipses;
import stagebook.compiler.grammar.read.text.EmptySigns;
import stagebook.compiler.grammar.read.text.GrammophoneRules;
import stagebook.compiler.grammar.read.text.IndentedAlternatives;
import stagebook.compiler.grammar.read.text.Page;
import stagebook.compiler.grammar.read.text.Quoting;
import stagebook.compiler.grammar.read.text.Ranges;
import stagebook.compiler.grammar.read.text.WordCutter;
import stagebook.compiler.grammar.read.text.WordCutter.Style;
import stagebook.compiler.grammar.read.text.Wrapping;
import stagebook.compiler.grammar.read.text.WrittenRule;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/**
 * Reads the notations that are written for people. Each finds the rules on the page, cuts them into
 * words, parses their right sides, lowers those to plain rules, and warns of likely misreadings.
 */
final class PrintedReader {
  private final Source source;
  private final GrammarBuilder builder;
  private final Set<String> declared = new HashSet<>();
  private List<Mention> ranked = List.of();
  private Optional<Span> warnedOf = Optional.empty();

  PrintedReader(Source source, GrammarBuilder builder) {
    this.source = source;
    this.builder = builder;
  }

  void blackboard() {
    Page page = declare(Page.literal(source, builder));
    List<WrittenRule> rules = cut(page, Style.LITERAL);
    add(rules, Operators.NONE, EmptySigns.certain(page.heads()));
  }

  void bnf() {
    Page page = declare(Page.of(source, false, builder));
    List<WrittenRule> rules = cut(page, Style.BNF);
    Optional<String> closer = Closers.evident(rules);
    if (closer.isEmpty()) {
      ForeignMarks.checkWrappedLines(page, 0, builder);
    }
    try {
      List<WrittenRule> asEbnf = opened(cut(page, Style.EBNF), closer, new GrammarBuilder());
      warnedOf = new EbnfSigns(asEbnf).warnIfEbnf(builder);
    } catch (Rejected notEbnf) {
      warnedOf = Optional.empty();
    }
    add(tidied(opened(rules, closer, builder), page), Operators.NONE);
  }

  /** Course pages write both a repetition and a block with bare braces. */
  void mixed() {
    Page page = declare(Page.of(source, false, builder));
    List<WrittenRule> written = cut(page, Style.EBNF);
    List<WrittenRule> rules = tidied(opened(written, Closers.evident(written), builder), page);
    ForeignMarks.checkWrappedLines(page, 1, builder);
    add(new EbnfSigns(rules).quoteTerminals(rules, builder), Operators.WHERE_MEANT);
  }

  /** If {@code closed}, a mark at the end of a rule closes it, whatever the other rules do. */
  void ebnf(Style style, boolean closed) {
    Page page = declare(Page.of(source, false, builder));
    List<WrittenRule> rules = cut(page, style);
    Optional<String> closer = closed ? Closers.commonest(rules) : Closers.evident(rules);
    rules = tidied(Ellipses.asRepeaters(opened(rules, closer, builder)), page);
    boolean strict = style != Style.EBNF || (closer.isPresent() && Quoting.isUsual(rules));
    if (!strict) {
      new EbnfSigns(rules).warnIfTerminals(builder);
    }
    if (!strict && closer.isEmpty()) {
      ForeignMarks.checkWrappedLines(page, 1, builder);
    }
    add(
        rules,
        style == Style.ISO ? Operators.ISO : strict ? Operators.ALWAYS : Operators.WHERE_MEANT);
  }

  void indented() {
    Page page = declare(Page.of(source, true, builder));
    add(
        page.entries().stream().map(new IndentedAlternatives(page)::rule).toList(),
        Operators.ALWAYS);
  }

  void grammophone() {
    add(GrammophoneRules.read(source, builder), Operators.NONE);
  }

  private Page declare(Page page) {
    Directives directives = new Directives(page, builder);
    declared.addAll(directives.tokens());
    ranked = directives.ranked();
    return page;
  }

  private List<WrittenRule> cut(Page page, Style style) {
    return new WordCutter(style, page, names(page.heads())).rules(page);
  }

  /** The symbols that are surely meant as they are written. */
  private Set<String> names(Set<String> heads) {
    Set<String> names = new HashSet<>(heads);
    names.addAll(declared);
    ranked.forEach(token -> names.add(token.name()));
    return names;
  }

  private static List<WrittenRule> opened(
      List<WrittenRule> rules, Optional<String> closer, GrammarBuilder builder) {
    return closer.map(mark -> Closers.removed(rules, mark, builder)).orElse(rules);
  }

  private List<WrittenRule> tidied(List<WrittenRule> rules, Page page) {
    ForeignMarks.checkRemarks(page, builder);
    List<WrittenRule> defined =
        Wrapping.withoutProseRules(withUsesLikeHeads(rules), page.comments(), builder);
    return Wrapping.withoutLeadingBars(defined, page.comments(), builder).stream()
        .map(Ranges::in)
        .toList();
  }

  /** Some write a head bare and its uses in angle brackets. Not so a grammar of tags. */
  private static List<WrittenRule> withUsesLikeHeads(List<WrittenRule> rules) {
    Set<String> heads = WrittenRule.heads(rules);
    if (heads.size() < 2
        || WrittenRule.words(rules)
            .anyMatch(
                word ->
                    word.isBare() && (heads.contains(word.text()) || word.text().contains("</")))) {
      return rules;
    }
    return rules.stream().map(rule -> rule.map(word -> word.withoutAnglesIfIn(heads))).toList();
  }

  private void add(List<WrittenRule> rules, Operators operators) {
    add(rules, operators, EmptySigns.of(rules, names(WrittenRule.heads(rules)), builder));
  }

  private void add(List<WrittenRule> rules, Operators operators, Set<String> emptySigns) {
    if (rules.isEmpty()) {
      return;
    }
    RightSides rightSides = new RightSides(rules, operators, emptySigns, builder);
    Lowering.lower(rules.stream().map(rightSides::parse).toList(), builder);
    Set<String> heads = WrittenRule.heads(rules);
    Set<String> excused = new ForeignMarks(heads, declared, builder).check(rules, ranked);
    excused.addAll(emptySigns);
    new LikelySlips(rules, excused, builder).check(rightSides.symbols(), warnedOf);
  }
}
