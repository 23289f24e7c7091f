package stagebook.compiler.grammar.read.tools;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Warns where the rules alone do not say all that ANTLR would make of a grammar. */
final class AntlrAdvice {
  private final AntlrFile file;
  private final GrammarBuilder builder;

  AntlrAdvice(AntlrFile file, GrammarBuilder builder) {
    this.file = file;
    this.builder = builder;
  }

  static void refuseLexerGrammar(Source source, AntlrFile file) {
    if (!file.tokens.isEmpty() || !file.grammars.isEmpty()) {
      int start = source.code().length() - source.code().stripLeading().length();
      throw Rejected.at(
          source.line(source.lineAt(start)),
          "this ANTLR grammar has no parser rules, only a lexer's",
          "load the parser grammar, whose rules begin with a small letter; this text may be pasted below it");
    }
  }

  /** Checks the file, given its rules with their terminals resolved. */
  void check(List<Rule> rules) {
    checkNames();
    rules.stream().filter(AntlrAdvice::reliesOnOrder).findFirst().ifPresent(this::explainOrder);
    file.predicates.stream()
        .findFirst()
        .ifPresent(
            predicate ->
                builder.warn(
                    predicate,
                    "ANTLR lets predicates choose between alternatives; here each counts as true",
                    "expect conflicts where a predicate decides"));
    checkEof(rules);
  }

  private void checkNames() {
    List<Lexeme> missing =
        file.needed.stream().filter(name -> !file.grammars.contains(name.text())).toList();
    for (Lexeme name : missing) {
      builder.warn(
          name.span(),
          "the grammar "
              + name.describe()
              + " is in another file, so its rules and tokens are not known",
          "paste it below this one; without it, a literal and its token's name are two terminals");
    }
    Set<String> known = new HashSet<>(file.tokens);
    known.add(AntlrGrammar.EOF);
    file.rules.forEach(rule -> known.add(rule.head().name()));
    Set<String> seen = new HashSet<>(known);
    for (Lexeme use : file.uses) {
      boolean needsRule =
          AntlrLexer.isTokenName(use)
              ? missing.isEmpty() && !file.tokens.isEmpty()
              : use.kind() == Kind.NAME;
      if (needsRule && seen.add(use.text())) {
        builder.warn(
            use.span(),
            use.describe()
                + " is neither a parser rule nor a token that the lexer passes on; it is read as a terminal",
            NearMiss.hint(
                use.text(), known, "give it a rule; a token's name begins with a capital"));
      }
    }
  }

  /** In {@code e : e '*' e | '-' e}, both ends of one {@code e} can be claimed by another. */
  private static boolean reliesOnOrder(Rule rule) {
    List<List<Piece>> bodies =
        rule.body().alternatives().stream()
            .map(Sequence::pieces)
            .filter(pieces -> pieces.size() > 1)
            .toList();
    Predicate<Piece> itself =
        piece -> piece instanceof Word(Mention word) && word.is(rule.head().name());
    return bodies.stream().map(List::getFirst).anyMatch(itself)
        && bodies.stream().map(List::getLast).anyMatch(itself);
  }

  private void explainOrder(Rule rule) {
    builder.warn(
        rule.head().span(),
        "ANTLR gives the earlier alternatives of "
            + Words.quote(rule.head().name())
            + " the higher precedence; here their order settles nothing",
        "expect conflicts that ANTLR does not report; a rule for each level of precedence has none");
  }

  /** Other entry rules that end in EOF are common, and no sentence of the start rule meets them. */
  private void checkEof(List<Rule> rules) {
    Set<Span> harmless = new HashSet<>();
    Set<String> used = file.uses.stream().map(Lexeme::text).collect(Collectors.toSet());
    for (Rule rule : rules) {
      for (Sequence alternative : rule.body().alternatives()) {
        if (!alternative.pieces().isEmpty()
            && alternative.pieces().getLast() instanceof Word(Mention last)
            && (last.is(Symbol.END) || !used.contains(rule.head().name()))) {
          harmless.add(last.span());
        }
      }
    }
    file.complements.forEach(set -> set.excluded().forEach(each -> harmless.add(each.span())));
    file.uses.stream()
        .filter(use -> use.is(AntlrGrammar.EOF) && !harmless.contains(use.span()))
        .findFirst()
        .ifPresent(
            use ->
                builder.warn(
                    use.span(),
                    "this EOF does not end the start rule, so it is read as an ordinary terminal",
                    "a sentence that needs it has to include the word EOF"));
  }
}
