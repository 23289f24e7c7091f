package stagebook.compiler.lang.slang;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.slang.advice.SlangAdvice;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Slang's recursive-descent parser. Each method stands under the rule that it reads. */
public final class SlangParser extends Parser<Expr> {

  private static final String IF_FORM = "the form is: if CONDITION then THIS else THAT";

  public SlangParser(Tokens tokens) {
    super(tokens.whole());
  }

  // program ::= expr expr_list EOF
  @Override
  protected Expr program() {
    Rule rule = enter("program");
    Expr body = sequence();
    if (!at(Token.Kind.END)) {
      throw expected(
          "';' or the end of the program", SlangAdvice.strayHint(this, SlangLexer.LEXICON));
    }
    return leave(rule, body);
  }

  // expr_list ::= ; expr expr_list | ε
  private Expr sequence() {
    List<Span> starts = new ArrayList<>(List.of(peek().span()));
    List<Expr> parts = new ArrayList<>(List.of(expr()));
    Rule rest = enter("expr_list");
    while (accept(";")) {
      starts.add(peek().span());
      parts.add(expr());
      enterTail("expr_list");
    }
    Expr sequence = parts.getLast();
    for (int at = parts.size() - 2; at >= 0; at--) {
      sequence = new Expr.Seq(parts.get(at), sequence, starts.get(at).to(last().span()));
    }
    return leave(rest, sequence);
  }

  // expr ::= simple | set NAME := expr | while expr do expr
  //        | if expr then expr else expr | begin expr expr_list end
  private Expr expr() {
    Rule rule = enterNested("expr");
    if (accept("set")) {
      Token name = expectName("after 'set'", "the form is: set NAME := VALUE");
      expect(":=", "after " + Words.quote("set " + name.text()), "the form is: set NAME := VALUE");
      return leave(rule, new Expr.Assign(name.text(), expr(), spanOf(rule)));
    }
    if (accept("while")) {
      Expr condition = expr();
      expect("do", "after the condition", "the form is: while CONDITION do BODY");
      return leave(rule, new Expr.While(condition, expr(), spanOf(rule)));
    }
    if (accept("if")) {
      Expr condition = expr();
      expect("then", "after the condition", IF_FORM);
      Expr then = expr();
      expect(
          "else", "for the 'if' on line " + rule.first().span().line(), SlangAdvice.elseHint(this));
      return leave(rule, new Expr.If(condition, then, expr(), spanOf(rule)));
    }
    if (accept("begin")) {
      Expr body = sequence();
      if (!at("end") && !at(Token.Kind.END)) {
        throw expected("';' or 'end'", SlangAdvice.strayHint(this, SlangLexer.LEXICON));
      }
      expectClosing("end", rule.first());
      return leave(rule, body);
    }
    return leave(rule, simple());
  }

  // simple ::= term srest        srest ::= + term srest | - term srest | >= term srest | ε
  // The grammar has one level, but in the tree '>=' binds more loosely than '+' and '-'.
  private Expr simple() {
    Rule rule = enter("simple");
    Expr first = term();
    enterTail("srest");
    Expr left = sum(first, rule.first());
    while (accept(">=")) {
      Token start = peek();
      Expr term = term();
      enterTail("srest");
      left = new Expr.Op(Expr.Infix.AT_LEAST, left, sum(term, start), spanOf(rule));
    }
    return leave(rule, left);
  }

  private Expr sum(Expr first, Token start) {
    Expr left = first;
    while (at("+") || at("-")) {
      Expr.Infix op = advance().is("+") ? Expr.Infix.PLUS : Expr.Infix.MINUS;
      left = new Expr.Op(op, left, term(), start.span().to(last().span()));
      enterTail("srest");
    }
    return left;
  }

  // term ::= factor trest        trest ::= * factor trest | ε
  private Expr term() {
    Rule rule = enter("term");
    Expr left = factor();
    enterTail("trest");
    while (accept("*")) {
      left = new Expr.Op(Expr.Infix.TIMES, left, factor(), spanOf(rule));
      enterTail("trest");
    }
    return leave(rule, left);
  }

  // factor ::= NAME | INTEGER | true | false | skip | ( expr ) | - expr | ~ expr | print expr
  private Expr factor() {
    Rule rule = enter("factor");
    Span span = peek().span();
    if (at(Token.Kind.NAME)) {
      return leave(rule, new Expr.Deref(advance().text(), span));
    }
    if (at(Token.Kind.NUMBER)) {
      return leave(rule, new Expr.Int(Integer.parseInt(advance().text()), span));
    }
    if (at("true") || at("false")) {
      return leave(rule, new Expr.Bool(advance().is("true"), span));
    }
    if (accept("skip")) {
      return leave(rule, new Expr.Skip(span));
    }
    if (accept("(")) {
      Expr inner = expr();
      if (at(";")) {
        throw expected("')'", "brackets hold one expression; group several with begin ... end");
      }
      expectClosing(")", rule.first());
      return leave(rule, inner);
    }
    if (accept("-")) {
      return leave(rule, new Expr.UnaryOp(Expr.Prefix.NEGATE, expr(), spanOf(rule)));
    }
    if (accept("~")) {
      return leave(rule, new Expr.UnaryOp(Expr.Prefix.NOT, expr(), spanOf(rule)));
    }
    if (accept("print")) {
      return leave(rule, new Expr.Print(expr(), spanOf(rule)));
    }
    throw expected("an expression", SlangAdvice.operandHint(this));
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return SlangAdvice.onToken(this);
  }
}
