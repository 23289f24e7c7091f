package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.pieces.Lowering;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads ABNF, the notation of RFC 5234, with the case-sensitive strings of RFC 7405. */
public final class AbnfParser extends LexemeCursor {
  /** Each optional copy in {@code 1*63x} is a nonterminal. Past this many, no bound is kept. */
  private static final int MAX_OPTIONAL_COPIES = 32;

  private static final int MAX_SYMBOLS = 200_000;

  private final GrammarBuilder builder;
  private final Map<String, Lexeme> heads;
  private final AbnfTerminals terminals;
  private final Set<String> defined = new HashSet<>();
  private final Map<String, String> undefined = new HashMap<>();
  private int margin;
  private long symbols;

  private AbnfParser(List<Lexeme> lexemes, GrammarBuilder builder) {
    super(lexemes);
    this.builder = builder;
    this.heads = AbnfOutline.heads(lexemes);
    this.terminals = new AbnfTerminals(lexemes, builder);
  }

  public static void read(Source source, Optional<String> start, GrammarBuilder builder) {
    List<Lexeme> lexemes = AbnfOutline.withCoreRules(new AbnfLexer(source, builder::skip).cut());
    AbnfParser parser = new AbnfParser(lexemes, builder);
    List<Rule> rules = new ArrayList<>();
    while (!parser.sees(Kind.END)) {
      rules.add(parser.rule());
    }
    if (start.isEmpty()) {
      AbnfOutline.checkStart(lexemes, builder);
    }
    Lowering.lower(rules, builder);
  }

  // rule ::= NAME ( = | =/ ) choice
  private Rule rule() {
    if (!atRule()) {
      throw expected(
          "a rule",
          "a rule looks like list = item *(\",\" item), and goes on only in lines that are indented further");
    }
    Lexeme head = next();
    margin = head.span().column();
    if (!next().is("=/") && !defined.add(AbnfOutline.key(head))) {
      builder.warn(
          head.span(),
          head.describe() + " already has a rule, to which this one is added",
          "ABNF ignores the case of names, and adds alternatives with =/");
    }
    return new Rule(name(head), choice());
  }

  private boolean atRule() {
    return AbnfOutline.beginsRule(peek(0), peek(1));
  }

  // choice ::= sequence { / sequence }        sequence ::= repetition { repetition }
  private Choice choice() {
    int first = at;
    List<Sequence> alternatives = new ArrayList<>();
    do {
      int start = at;
      List<Piece> pieces = new ArrayList<>();
      do {
        pieces.add(repetition());
      } while (atElement() && !atMargin());
      // A range that has been cut up, or a group, needs no nonterminal if it stands alone.
      if (pieces.size() == 1 && pieces.getFirst() instanceof Choice inner) {
        alternatives.addAll(inner.alternatives());
      } else {
        alternatives.add(new Sequence(pieces, since(start)));
      }
    } while (accept("/") || accept("|"));
    return new Choice(alternatives, since(first));
  }

  private boolean atElement() {
    return !sees(Kind.END) && !atRule() && (!sees(Kind.SIGN) || peek(0).isAny("(", "["));
  }

  /** A word that is no further in than the rule's head is not part of the rule, but prose. */
  private boolean atMargin() {
    return sees(Kind.NAME)
        && peek(0).span().line() > peek(-1).span().line()
        && peek(0).span().column() <= margin;
  }

  // repetition ::= [ [ NUMBER ] ( * | # ) [ NUMBER ] | NUMBER ] element
  private Piece repetition() {
    if (!sees(Kind.NUMBER)) {
      return element();
    }
    int first = at;
    Lexeme repeat = next();
    if (!atElement()
        || (touches(peek(-2), repeat)
            && !touches(repeat, peek(0))
            && !peek(-2).isAny("(", "[", "/", "=", "=/"))) {
      throw Rejected.at(
          repeat.span(),
          "in ABNF, " + repeat.describe() + " stands before what it repeats",
          "write *x for any number of x, and 1*x for one or more");
    }
    long before = symbols;
    Piece element = element();
    AbnfRepeat count = AbnfRepeat.of(repeat);
    if (count.optionalCopies() > MAX_OPTIONAL_COPIES) {
      builder.warn(
          repeat.span(),
          "the upper bound of " + repeat.describe() + " is ignored",
          "each optional copy needs a nonterminal, and at most "
              + MAX_OPTIONAL_COPIES
              + " are made");
      count = count.unbounded();
    }
    grow((symbols - before) * count.copies(), since(first));
    return count.apply(element, since(first));
  }

  private static boolean touches(Lexeme left, Lexeme right) {
    return left.span().end() == right.span().start();
  }

  // element ::= NAME | PROSE | STRING | VALUE | '(' choice ')' | '[' choice ']'
  private Piece element() {
    if (!atElement() || sees(Kind.NUMBER)) {
      throw Rejected.at(
          peek(-1).span(),
          "a name, a string or a bracket must follow this " + peek(-1).describe(),
          "for the empty string, write \"\"");
    }
    int first = at;
    Lexeme word = next();
    if (word.kind() == Kind.SIGN) {
      int outerMargin = margin;
      margin = 0;
      Choice inner = bracketed(this::choice, word.is("(") ? ")" : "]");
      margin = outerMargin;
      return word.is("(")
          ? new Choice(inner.alternatives(), since(first))
          : new Option(inner, since(first));
    }
    Piece piece =
        word.kind() == Kind.NAME || word.kind() == Kind.TAG
            ? new Word(name(word))
            : terminals.of(word);
    grow(piece instanceof Choice choice ? choice.alternatives().size() : 1, word.span());
    return piece;
  }

  private void grow(long more, Span span) {
    symbols += more;
    if (symbols > MAX_SYMBOLS) {
      throw Rejected.limit(
          span,
          "written out, this grammar has more than " + Words.count(MAX_SYMBOLS, "symbol"),
          "use smaller counts, or try a part of the grammar");
    }
  }

  /** A rule, spelt as in its first head; or else a terminal, which prose always is. */
  private Mention name(Lexeme word) {
    String key = AbnfOutline.key(word);
    Lexeme head = heads.get(key);
    // "host = <host>" sends the reader to another standard, and is no cycle.
    if (head != null
        && (word.kind() == Kind.NAME || head.kind() == Kind.TAG || !peek(-2).is("="))) {
      return Mention.bare(head.text().replaceAll("\\s++", "-"), word.span());
    }
    if (word.kind() == Kind.TAG) {
      return new Mention(word.text().replaceAll("\\s++", " "), true, word.span());
    }
    if (undefined.putIfAbsent(key, word.text()) == null) {
      builder.warn(
          word.span(),
          word.describe() + " has no rule; it is read as a terminal",
          NearMiss.hint(key, heads.keySet(), "if another standard defines it, copy its rule here"));
    }
    return Mention.bare(undefined.getOrDefault(key, word.text()), word.span());
  }
}
