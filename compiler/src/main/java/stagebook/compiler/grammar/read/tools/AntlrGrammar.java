package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.read.pieces.Lowering;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Repetition;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Turns an {@link AntlrFile} into plain rules. A literal becomes the token that is defined as it,
 * and {@code EOF} at the end of the start rule becomes the end of the input.
 */
public final class AntlrGrammar {
  static final String EOF = "EOF";

  private final AntlrFile file;
  private final Set<String> names = new HashSet<>();

  private AntlrGrammar(AntlrFile file) {
    this.file = file;
    names.addAll(file.tokens);
    file.uses.forEach(use -> names.add(use.text()));
  }

  public static void read(Source source, Optional<String> chosenStart, GrammarBuilder builder) {
    AntlrFile file = AntlrParser.parse(source, builder::skip);
    if (file.rules.isEmpty()) {
      AntlrAdvice.refuseLexerGrammar(source, file);
      return;
    }
    AntlrGrammar grammar = new AntlrGrammar(file);
    grammar.fillComplements();
    Mention start =
        file.rules.stream()
            .map(Rule::head)
            .filter(head -> chosenStart.equals(Optional.of(head.name())))
            .findFirst()
            .orElseGet(grammar::likelyStart);
    builder.start(start);
    file.literals.forEach((literal, token) -> builder.alias(Lexeme.unquoted(literal), token));
    List<Rule> rules =
        file.rules.stream()
            .map(rule -> grammar.resolve(rule.head().equals(start) ? endingInput(rule) : rule))
            .toList();
    new AntlrAdvice(file, builder).check(rules);
    Lowering.lower(rules, builder);
  }

  /** ANTLR starts at whichever rule is called. One that nothing uses is made for that. */
  private Mention likelyStart() {
    Rule first = file.rules.getFirst();
    return file.rules.stream()
        .filter(rule -> !names.contains(rule.head().name()))
        .filter(
            rule ->
                rule.head().equals(first.head())
                    || rule.body().alternatives().stream().anyMatch(AntlrGrammar::endsInEof))
        .findFirst()
        .orElse(first)
        .head();
  }

  static boolean endsInEof(Sequence alternative) {
    return !alternative.pieces().isEmpty()
        && alternative.pieces().getLast() instanceof Word(Mention last)
        && last.is(EOF);
  }

  private static Rule endingInput(Rule rule) {
    List<Sequence> alternatives = new ArrayList<>();
    for (Sequence alternative : rule.body().alternatives()) {
      List<Piece> pieces = new ArrayList<>(alternative.pieces());
      if (endsInEof(alternative)) {
        pieces.add(new Word(Mention.bare(Symbol.END, pieces.removeLast().span())));
      }
      alternatives.add(new Sequence(pieces, alternative.span()));
    }
    return new Rule(rule.head(), new Choice(alternatives, rule.body().span()));
  }

  private void fillComplements() {
    Set<String> vocabulary = new LinkedHashSet<>(file.tokens);
    file.uses.stream()
        .filter(use -> use.kind() == Kind.LITERAL || (AntlrLexer.isTokenName(use) && !use.is(EOF)))
        .forEach(use -> vocabulary.add(tokenOf(use.text())));
    long total = 0;
    for (AntlrFile.Complement complement : file.complements) {
      Span span = complement.choice().span();
      Set<String> left = new LinkedHashSet<>(vocabulary);
      complement.excluded().forEach(each -> left.remove(tokenOf(each.text())));
      if (left.isEmpty()) {
        throw Rejected.at(
            span,
            "no token is left for " + Words.quote(span.excerpt(20)) + " to match",
            "it stands for the grammar's other tokens, so add the lexer rules");
      }
      total += left.size();
      // Equal sets will share their rules, so the limit is generous.
      GrammarBuilder.checkRuleCount(total / 10, span);
      for (String token : left) {
        Word word = new Word(new Mention(token, Lexeme.isLiteral(token), span));
        complement.choice().alternatives().add(new Sequence(List.of(word), span));
      }
    }
  }

  private String tokenOf(String spelling) {
    return file.literals.getOrDefault(spelling, spelling);
  }

  private Rule resolve(Rule rule) {
    return new Rule(rule.head(), resolve(rule.body()));
  }

  private Choice resolve(Choice choice) {
    List<Sequence> alternatives = new ArrayList<>();
    for (Sequence alternative : choice.alternatives()) {
      alternatives.add(resolve(alternative));
    }
    return new Choice(alternatives, choice.span());
  }

  private Sequence resolve(Sequence sequence) {
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece : sequence.pieces()) {
      pieces.add(resolve(piece));
    }
    return new Sequence(pieces, sequence.span());
  }

  private Piece resolve(Piece piece) {
    Job.checkpoint();
    return switch (piece) {
      case Word(Mention word) -> word.quoted() ? new Word(terminal(word)) : piece;
      case Sequence sequence -> resolve(sequence);
      case Choice choice -> resolve(choice);
      case Option(Piece inner, Span span) -> new Option(resolve(inner), span);
      case Repetition(Piece inner, boolean once, Span span) ->
          new Repetition(resolve(inner), once, span);
    };
  }

  /** The literal {@code 'ID'} is not the token {@code ID}, and keeps its quotes beside one. */
  private Mention terminal(Mention literal) {
    String token = file.literals.get(literal.name());
    if (token != null) {
      return Mention.bare(token, literal.span());
    }
    String name = Lexeme.unquoted(literal.name());
    boolean clashes =
        name.isEmpty() || (Character.isLetter(name.charAt(0)) && names.contains(name));
    return new Mention(clashes ? literal.name() : name, true, literal.span());
  }
}
