package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Repetition;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Parses a grammar of ANTLR 3 or 4. Of a lexer rule it keeps only what a parser can see. */
final class AntlrParser extends LexemeCursor {
  private static final Pattern VOCABULARY =
      Pattern.compile("\\btokenVocab\\s*+=\\s*+'?(?:[\\w.]*+/)*+(\\w++)");

  private final Consumer<String> skipped;
  private final AntlrFile file = new AntlrFile();
  private final Map<String, String> grammarOfRule = new HashMap<>();
  private String grammar = "";

  private AntlrParser(Source source, Consumer<String> skipped) {
    super(new AntlrLexer(source, skipped).cut());
    this.skipped = skipped;
  }

  // file ::= { heading | import | tokens | setting | rule }
  static AntlrFile parse(Source source, Consumer<String> skipped) {
    AntlrParser parser = new AntlrParser(source, skipped);
    while (!parser.sees(Kind.END)) {
      if (!(parser.accept(";") || parser.declaration() || parser.setting())) {
        parser.rule();
      }
    }
    return parser.file;
  }

  private boolean declaration() {
    if (peek(0).is("tree") && peek(1).is("grammar")) {
      throw Rejected.at(
          peek(0).span().to(peek(1).span()),
          "an ANTLR tree grammar describes trees, not sentences",
          "load the parser grammar that builds them");
    } else if (peek(0).is("grammar")
        || (peek(0).isAny("lexer", "parser") && peek(1).is("grammar"))) {
      at += peek(0).is("grammar") ? 1 : 2;
      grammar = expect(Kind.NAME, "the grammar's name").text();
      file.grammars.add(grammar);
      expect(";", "a grammar begins as in grammar Expr;");
    } else if (accept("import")) {
      do {
        at += peek(1).is("=") ? 2 : 0;
        file.needed.add(expect(Kind.NAME, "a grammar's name"));
      } while (accept(","));
    } else if (peek(0).is("tokens") && peek(1).is("{")) {
      at += 2;
      tokens();
    } else if (peek(0).is("mode") && peek(2).is(";")) {
      at += 2;
    } else {
      return false;
    }
    return true;
  }

  // tokens ::= tokens '{' { NAME [ = LITERAL ] [ , | ; ] } '}'
  private void tokens() {
    while (!accept("}")) {
      String token = expect(Kind.NAME, "a token or '}'").text();
      file.tokens.add(token);
      if (accept("=")) {
        file.literals.putIfAbsent(expect(Kind.LITERAL, "a literal").text(), token);
      }
      at += peek(0).isAny(",", ";") ? 1 : 0;
    }
  }

  /** Skips one of the things around rules that only shape the generated code, if one is next. */
  private boolean setting() {
    if (accept("@")) {
      at += peek(1).is("::") ? 3 : 1;
      codeSection();
    } else if (peek(0).isAny("options", "channels") && peek(1).kind() == Kind.CODE) {
      at++;
      noteVocabulary(next().span());
      skipped.accept("directive");
    } else if (peek(0).isAny("returns", "locals", "catch") && peek(1).kind() == Kind.BRACKETS) {
      at += peek(2).kind() == Kind.CODE ? 3 : 2;
    } else if (peek(0).isAny("finally", "scope") && peek(1).kind() == Kind.CODE) {
      at++;
      codeSection();
    } else if (peek(0).isAny("throws", "scope") && peek(1).kind() == Kind.NAME) {
      at++;
      do {
        at++;
      } while (accept(",") || accept("."));
      at += sees(Kind.CODE) || peek(0).is(";") ? 1 : 0;
    } else {
      return false;
    }
    return true;
  }

  private void codeSection() {
    if (!accept(Kind.CODE)) {
      throw expected("code in braces", "write it as in @header { ... }");
    }
    skipped.accept("code section");
  }

  private void noteVocabulary(Span options) {
    Matcher named = VOCABULARY.matcher(options.code());
    if (named.find()) {
      int start = options.start();
      Span name = options.source().span(start + named.start(1), start + named.end(1));
      file.needed.add(new Lexeme(Kind.NAME, name.code(), name));
    }
  }

  // rule ::= [ fragment ] NAME [ ! ] [ BRACKETS ] { setting } : choice ;
  private void rule() {
    boolean fragment = false;
    while (peek(0).isAny("fragment", "public", "protected", "private")
        && peek(1).kind() == Kind.NAME) {
      fragment |= next().is("fragment");
    }
    if (!sees(Kind.NAME)) {
      throw expected("a rule", "a rule looks like expr : term ('+' term)* ;");
    }
    Lexeme head = next();
    accept("!");
    accept(Kind.BRACKETS);
    while (!accept(":")) {
      if (!setting()) {
        throw expected("':'", "a colon follows the rule's name");
      }
    }
    if (AntlrLexer.isTokenName(head)) {
      lexerRule(head, fragment);
    } else {
      parserRule(head);
    }
  }

  private void lexerRule(Lexeme head, boolean fragment) {
    skipped.accept("lexer rule");
    int first = at;
    boolean withheld = fragment;
    boolean inCommands = false;
    for (int depth = 0; !accept(";"); ) {
      if (sees(Kind.END) || (depth == 0 && atRule())) {
        throw unended(head);
      }
      Lexeme word = next();
      depth += word.is("(") ? 1 : word.is(")") ? -1 : 0;
      inCommands |= word.is("->");
      withheld |= inCommands && word.isAny("skip", "more", "channel", "type");
    }
    if (!withheld) {
      file.tokens.add(head.text());
    }
    Lexeme literal = peek(first - at);
    Lexeme after = peek(first + 1 - at);
    if (!fragment
        && literal.kind() == Kind.LITERAL
        && (after.isAny(";", "->") || (after.kind() == Kind.CODE && at - first <= 4))) {
      file.literals.putIfAbsent(literal.text(), head.text());
    }
  }

  private boolean atRule() {
    return sees(Kind.NAME) && peek(1).is(":");
  }

  private void parserRule(Lexeme head) {
    Choice body = choice();
    if (!accept(";")) {
      throw sees(Kind.END) || atRule()
          ? unended(head)
          : expected("a symbol, '|' or ';'", "a terminal is a token, or stands in quotes: '+'");
    }
    String earlier = grammarOfRule.putIfAbsent(head.text(), grammar);
    if (earlier == null) {
      file.rules.add(new Rule(Mention.bare(head.text(), head.span()), body));
    } else if (earlier.equals(grammar)) {
      throw Rejected.at(
          head.span(),
          head.describe() + " already has a rule",
          "ANTLR wants all its alternatives in one rule, with | between them");
    } else {
      skipped.accept("overridden rule");
    }
  }

  // choice ::= alternative { | alternative }
  private Choice choice() {
    int first = at;
    List<Sequence> alternatives = new ArrayList<>();
    do {
      alternatives.add(alternative());
    } while (accept("|"));
    return new Choice(alternatives, since(first));
  }

  // alternative ::= { CODE [ ? ] | element [ => ] } [ # NAME ] [ -> rewrite ]
  private Sequence alternative() {
    int first = at;
    List<Piece> pieces = new ArrayList<>();
    skipOptions();
    while (sees(Kind.CODE) || atElement()) {
      int start = at;
      Optional<Piece> element = accept(Kind.CODE) ? Optional.empty() : Optional.of(element());
      boolean asks = element.isEmpty() && accept("?");
      // ANTLR 3 looks ahead for what stands before =>, and does not consume it.
      if (accept("=>") || asks) {
        file.predicates.add(since(start));
        skipped.accept("predicate");
      } else {
        element.ifPresentOrElse(pieces::add, () -> skipped.accept("action"));
      }
      skipOptions();
    }
    Sequence sequence = new Sequence(pieces, since(first));
    if (accept("#")) {
      expect(Kind.NAME, "the alternative's name");
    }
    if (accept("->")) {
      skipRewrite();
    }
    return sequence;
  }

  private boolean atElement() {
    return (sees(Kind.NAME) && !atRule()) || sees(Kind.LITERAL) || peek(0).isAny("(", "~", ".");
  }

  // element ::= [ NAME ( = | += ) ] atom [ ^ | ! ] [ ( ? | * | + ) [ ? ] ]
  private Piece element() {
    at += sees(Kind.NAME) && peek(1).isAny("=", "+=") ? 2 : 0;
    int first = at;
    Piece atom = atom();
    skipOptions();
    if (!peek(0).isAny("?", "*", "+")) {
      return atom;
    }
    Lexeme sign = next();
    // A loop that is not greedy has the same sentences.
    accept("?");
    return sign.is("?")
        ? new Option(atom, since(first))
        : new Repetition(atom, sign.is("+"), since(first));
  }

  // atom ::= symbol [ BRACKETS ] | '(' [ { setting } : ] choice ')' | . | ~ symbols
  private Piece atom() {
    int first = at;
    if (accept("(")) {
      while (peek(0).is("@") || (peek(0).is("options") && peek(1).kind() == Kind.CODE)) {
        setting();
      }
      accept(":");
      Choice inner = bracketed(this::choice, ")");
      return new Choice(inner.alternatives(), since(first));
    }
    if (peek(0).isAny(".", "~")) {
      List<Lexeme> excluded =
          next().is(".")
              ? List.of()
              : accept("(") ? bracketed(this::symbols, ")") : List.of(symbol());
      Choice choice = new Choice(new ArrayList<>(), since(first));
      file.complements.add(new AntlrFile.Complement(excluded, choice));
      return choice;
    }
    Lexeme symbol = symbol();
    if (symbol.kind() == Kind.NAME) {
      accept(Kind.BRACKETS);
    }
    return new Word(new Mention(symbol.text(), symbol.kind() == Kind.LITERAL, symbol.span()));
  }

  private List<Lexeme> symbols() {
    List<Lexeme> symbols = new ArrayList<>();
    do {
      symbols.add(symbol());
      skipOptions();
    } while (accept("|"));
    return symbols;
  }

  private Lexeme symbol() {
    if (!sees(Kind.NAME) && !sees(Kind.LITERAL)) {
      throw expected("a symbol", "write a name, or a literal in quotes");
    }
    file.uses.add(peek(0));
    return next();
  }

  /** Skips {@code <assoc=right>} and the like, and ANTLR 3's marks for building trees. */
  private void skipOptions() {
    while (peek(0).isAny("<", "^", "!")) {
      Lexeme opener = next();
      while (opener.is("<") && !accept(">")) {
        if (sees(Kind.END) || next().is(";")) {
          throw LexemeCutter.unclosed(opener.span(), "'<'", ">; as a terminal, it needs quotes");
        }
      }
    }
  }

  /** ANTLR 3 says after an arrow what tree or text an alternative makes. */
  private void skipRewrite() {
    skipped.accept("rewrite");
    int depth = 0;
    while (!sees(Kind.END)
        && !peek(0).is(";")
        && (depth > 0 || !(peek(0).isAny("|", ")") || atRule()))) {
      depth += peek(0).is("(") ? 1 : peek(0).is(")") ? -1 : 0;
      next();
    }
  }
}
