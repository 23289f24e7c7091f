package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Repetition;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.compiler.grammar.read.text.CharacterClass;
import stagebook.compiler.grammar.read.text.Quoting;
import stagebook.compiler.grammar.read.text.Token;
import stagebook.compiler.grammar.read.text.WrittenRule;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Parses the words after each arrow. */
final class RightSides {
  /** Which bare signs are EBNF's operators. */
  enum Operators {
    NONE,
    /**
     * Slides write {@code ( E )} and {@code E + T} without quotes even in EBNF. So round brackets
     * group only if they hold a bar or are repeated, and {@code * + ?} repeat only if they touch
     * their operand or end an alternative. A sign that is quoted anywhere is an operator when bare.
     */
    WHERE_MEANT,
    ALWAYS,
    /** Also commas between parts, {@code 3 * x}, and names of several words. */
    ISO
  }

  private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");
  private static final int MOST_COPIES = 100;

  private final Operators operators;
  private final Set<String> emptySigns;
  private final GrammarBuilder builder;
  private final Set<String> heads;
  private final Set<String> quoted;
  private final boolean quoting;
  private final List<Mention> symbols = new ArrayList<>();
  private final Set<String> warnedOf = new HashSet<>();
  private WrittenRule rule;
  private int at;
  private int nesting;
  private int copies = 1;

  /** There is at least one rule. */
  RightSides(
      List<WrittenRule> rules,
      Operators operators,
      Set<String> emptySigns,
      GrammarBuilder builder) {
    this.operators = operators;
    this.emptySigns = emptySigns;
    this.builder = builder;
    heads = WrittenRule.heads(rules);
    quoted = WrittenRule.quoted(rules);
    quoting = Quoting.isUsual(rules);
    rule = rules.getFirst();
  }

  /** Every word so far that was read as a symbol. */
  List<Mention> symbols() {
    return symbols;
  }

  Rule parse(WrittenRule written) {
    rule = written;
    at = 0;
    Choice body = choice(written.head().span());
    if (!atEnd()) {
      throw Rejected.at(
          peek().span(),
          "this " + Words.quote(peek().text()) + " closes nothing",
          quoteHint(peek()));
    }
    return new Rule(written.head(), body);
  }

  // choice ::= sequence { '|' sequence }
  private Choice choice(Span opening) {
    List<Sequence> alternatives = new ArrayList<>(alternatives(opening));
    while (!atEnd() && peek().isBar()) {
      alternatives.addAll(alternatives(next().span()));
    }
    return new Choice(alternatives, from(opening));
  }

  /** One, unless it is just a set of characters. */
  private List<Sequence> alternatives(Span opening) {
    boolean isSet = peek().kind() == Token.Kind.SET && endsSequence(at + 1);
    return isSet ? members(next()).alternatives() : List.of(sequence(opening));
  }

  // sequence ::= { term | '%prec' SYMBOL }
  private Sequence sequence(Span opening) {
    List<Piece> pieces = new ArrayList<>();
    Optional<Mention> prec = Optional.empty();
    Span first = peek().span();
    int start = at;
    while (!endsSequence(at)) {
      Job.checkpoint();
      if (peek().is("%prec")) {
        if (endsSequence(at + 1) || prec.isPresent()) {
          throw Rejected.at(
              peek().span(),
              "an alternative can have one %prec, with a token after it",
              "write, for example, E ::= - E %prec NEG");
        }
        at++;
        prec = Optional.of(next().mention());
      } else if (operators == Operators.ISO && peek().is(",")) {
        at++;
      } else {
        pieces.add(term());
      }
    }
    return new Sequence(pieces, prec, at == start ? opening : from(first));
  }

  // term ::= factor [ '-' factor ]
  private Piece term() {
    Piece piece = factor();
    boolean isException =
        operators == Operators.WHERE_MEANT
            ? quoting && (quoted.contains("-") || !rule.word(at - 1).is(rule.head().name()))
            : operators != Operators.NONE;
    if (!peek().is("-") || !isException) {
      return piece;
    }
    Span minus = next().span();
    if (endsSequence(at) || peek().is(",")) {
      // ISO says "one or more" as a repetition, except the empty one.
      if (piece instanceof Repetition repetition) {
        return new Repetition(repetition.inner(), true, from(piece.span()));
      }
      throw Rejected.at(
          minus, "this '-' has no exception after it", "a terminal stands in quotes: '-'");
    }
    factor();
    builder.skip("exception");
    builder.warn(
        from(minus),
        "this exception is skipped, so the rule allows more than it says",
        "a context-free grammar cannot leave things out: list what remains; or, for a terminal, write '-'");
    return piece;
  }

  // factor ::= [ NUMBER '*' ] primary { '*' | '+' | '?' }
  private Piece factor() {
    Span first = peek().span();
    if (operators == Operators.ISO
        && peek().isBare()
        && peek().text().matches("\\d+")
        && rule.word(at + 1).is("*")
        && !endsSequence(at + 2)) {
      return copies();
    }
    Piece piece = primary();
    for (int depth = nesting; atRepeater(); depth++) {
      checkDepth(depth, first);
      Token sign = next();
      piece =
          sign.is("?")
              ? new Option(piece, from(first))
              : new Repetition(piece, sign.is("+"), from(first));
    }
    return piece;
  }

  private Piece copies() {
    Token number = next();
    at++;
    int outer = copies;
    int count = number.text().length() > 3 ? Integer.MAX_VALUE : Integer.parseInt(number.text());
    if (count > MOST_COPIES / outer) {
      throw Rejected.limit(
          number.span(),
          "this makes more than " + MOST_COPIES + " copies",
          "give a part of them a rule of its own");
    }
    copies *= Math.max(1, count);
    Piece piece = primary();
    copies = outer;
    return new Sequence(Collections.nCopies(count, piece), from(number.span()));
  }

  // primary ::= SYMBOL | '(' choice ')' | '[' choice ']' | '{' choice '}'
  private Piece primary() {
    Token first = next();
    if (operators == Operators.NONE || !first.isOneOf("([{")) {
      return symbol(first);
    }
    checkDepth(++nesting, first.span());
    Choice inner = choice(first.span());
    nesting--;
    String closer = Objects.requireNonNull(CLOSERS.get(first.text()));
    if (!peek().is(closer)) {
      throw Rejected.at(
          first.span(),
          "this " + Words.quote(first.text()) + " has no matching " + Words.quote(closer),
          quoteHint(first));
    }
    boolean isEmpty = rule.word(at - 1).equals(first);
    Token last = next();
    Span span = from(first.span());
    if (first.is("(") && inner.alternatives().size() == 1 && !isGroup(first)) {
      if (quoting && !rule.word(at - 3).equals(first) && warnedOf.add("(")) {
        builder.warn(
            span,
            "these round brackets are read as terminals",
            "if they only group, leave them out; if they are terminals, put them in quotes");
      }
      return new Sequence(List.of(symbol(first), inner, symbol(last)), span);
    }
    if (isEmpty && (!first.is("(") || atRepeater())) {
      throw Rejected.at(span, "there is nothing between these brackets", quoteHint(first));
    }
    // In {x}? and [x]+, the brackets only group, and so do both pairs of [[x]]+.
    if (first.is("(") || (last.touches(peek()) && peek().isOneOf("*+?"))) {
      List<Piece> pieces = inner.alternatives().getFirst().pieces();
      boolean doubled = first.is("[") && inner.alternatives().size() == 1 && pieces.size() == 1;
      if (doubled && pieces.getFirst() instanceof Option option) {
        return option.inner();
      }
      return new Choice(inner.alternatives(), span);
    }
    return first.is("[") ? new Option(inner, span) : new Repetition(inner, false, span);
  }

  /** Nobody groups a single symbol, so {@code ( E )} has terminals even among quotes. */
  private boolean isGroup(Token opener) {
    boolean single = rule.word(at - 3).equals(opener);
    return operators == Operators.ISO
        || (operators == Operators.ALWAYS && !single)
        || atRepeater()
        || quoted.contains("(");
  }

  private Piece symbol(Token word) {
    if (word.kind() == Token.Kind.SET) {
      return members(word);
    }
    if (word.text().isEmpty() || (word.isBare() && emptySigns.contains(word.text()))) {
      return new Sequence(List.of(), word.span());
    }
    if (word.kind() == Token.Kind.PROSE && warnedOf.add(word.text())) {
      builder.warn(
          word.span(),
          Words.quote(word.text()) + " is read as one terminal",
          word.text().matches("[?<⟨].*")
              ? "rules cannot be made from prose; write them out if they matter"
              : "its characters are not listed; write them out if they matter");
    }
    Mention mention = operators == Operators.ISO ? wholeName(word) : word.mention();
    symbols.add(mention);
    return new Word(mention);
  }

  /** Words in a row are one name, unless some have rules and together they have none. */
  private Mention wholeName(Token first) {
    List<String> parts = new ArrayList<>();
    for (int place = at - 1;
        parts.size() < 20
            && rule.word(place).isBare()
            && rule.word(place).text().matches("[\\p{L}\\p{N}_-]*[\\p{L}\\p{N}]");
        place++) {
      parts.add(rule.word(place).text());
    }
    String name = String.join("_", parts);
    if (parts.size() < 2 || (!heads.contains(name) && heads.containsAll(parts))) {
      return first.mention();
    }
    at += parts.size() - 1;
    return Mention.bare(name, from(first.span()));
  }

  private static Choice members(Token set) {
    Span span = set.span();
    return new Choice(
        set.text()
            .codePoints()
            .mapToObj(member -> new Mention(CharacterClass.name(member), true, span))
            .map(member -> new Sequence(List.of(new Word(member)), span))
            .toList(),
        span);
  }

  private boolean atRepeater() {
    Token sign = peek();
    if (operators == Operators.NONE || !sign.isOneOf("*+?")) {
      return false;
    }
    Token operand = rule.word(at - 1);
    boolean between = operand.text().endsWith(">") && sign.touches(rule.word(at + 1)) && !quoting;
    return operators != Operators.WHERE_MEANT
        || (operand.touches(sign) && !between)
        || endsSequence(at + 1)
        || quoted.contains(sign.text());
  }

  private boolean endsSequence(int place) {
    return rule.word(place).isBar()
        || (operators != Operators.NONE && rule.word(place).isOneOf(")]}"));
  }

  private static void checkDepth(int depth, Span span) {
    Job.checkpoint();
    if (depth > Parser.MAX_NESTING) {
      throw Parser.tooDeep(span, "give inner parts rules of their own");
    }
  }

  private static String quoteHint(Token bracket) {
    return "in EBNF, a bracket that is a terminal stands in quotes: '" + bracket.text() + "'";
  }

  /** From there to the last word that was read. */
  private Span from(Span first) {
    return at == 0 ? first : first.to(rule.word(at - 1).span());
  }

  private boolean atEnd() {
    return at == rule.words().size();
  }

  private Token peek() {
    return rule.word(at);
  }

  private Token next() {
    return rule.word(at++);
  }
}
