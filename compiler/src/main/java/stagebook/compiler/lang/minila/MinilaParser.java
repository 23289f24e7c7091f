package stagebook.compiler.lang.minila;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.minila.advice.MinilaAdvice;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Span;

/** Minila's recursive-descent parser. Each method stands under the rule that it reads. */
public final class MinilaParser extends Parser<Script> {
  private static final String FOR_FORM =
      "the form is: for NAME FIRST LAST { ... }, as in for i 1 10 { ... }";

  private final boolean isCell;

  /** A parser for a file, or for a cell, which may end with a bare expression. */
  public MinilaParser(Tokens tokens, boolean isCell) {
    super(tokens);
    this.isCell = isCell;
  }

  // program ::= stm* EOF
  @Override
  protected Script program() {
    Rule rule = enter("program");
    List<Stm> parts = new ArrayList<>();
    while (!at(Token.Kind.END) && !atResult()) {
      parts.add(statement());
    }
    Stm body = sequence(parts, rule.first().span());
    Optional<Exp> result = at(Token.Kind.END) ? Optional.empty() : Optional.of(expression());
    if (!at(Token.Kind.END)) {
      throw expected(
          "the end of the cell",
          "a bare expression stands last in a cell, with no ';'; to keep its value, write x := ... ;");
    }
    return leave(rule, new Script(body, result));
  }

  private boolean atResult() {
    Token second = lookAhead(1);
    boolean startsExpression =
        at(Token.Kind.NUMBER)
            || at("(")
            || (at(Token.Kind.NAME)
                && (second.kind() == Token.Kind.END || operator(second).isPresent()));
    return isCell && startsExpression;
  }

  // stm ::= estm | NAME := exp ; | if exp block else block | while exp block
  //       | for NAME exp exp block
  private Stm statement() {
    Rule rule = enterNested("stm");
    if (accept("estm")) {
      return leave(rule, new Stm.Empty(spanOf(rule)));
    }
    if (accept("if")) {
      Exp condition = expression();
      Stm then = block("after the condition");
      expect(
          "else",
          "for the 'if' on line " + rule.first().span().line(),
          at(";")
              ? "remove the ';': only an assignment ends with one"
              : "every 'if' needs an 'else'; write else { } if there is nothing to do");
      return leave(rule, new Stm.If(condition, then, block("after 'else'"), spanOf(rule)));
    }
    if (accept("while")) {
      Exp condition = expression();
      return leave(rule, new Stm.While(condition, block("after the condition"), spanOf(rule)));
    }
    if (accept("for")) {
      Token name = expectName("after 'for'", FOR_FORM);
      Exp from = bound("first");
      Exp to = bound("last");
      if (MinilaAdvice.headingGoesOn(this)) {
        throw expected("'{' after the last value", FOR_FORM);
      }
      Stm body = block("after the last value");
      return leave(
          rule, new Stm.For(new Exp.Var(name.text(), name.span()), from, to, body, spanOf(rule)));
    }
    if (!at(Token.Kind.NAME)) {
      throw expected("a statement", MinilaAdvice.statementHint(this));
    }
    Token name = advance();
    if (!at(":=")) {
      throw expected(
          "':=' after " + name.describe(),
          MinilaAdvice.assignmentHint(this, name, MinilaLexer.LEXICON));
    }
    advance();
    Exp value = expression();
    if (!at(";")) {
      throw expected("';' after the assignment", MinilaAdvice.semicolonHint(this));
    }
    advance();
    return leave(rule, new Stm.Assign(name.text(), value, spanOf(rule)));
  }

  private Exp bound(String which) {
    if (!at(Token.Kind.NAME) && !at(Token.Kind.NUMBER) && !at("(")) {
      throw expected("the counter's " + which + " value", FOR_FORM);
    }
    return expression();
  }

  // block ::= { stm* }
  private Stm block(String where) {
    Rule rule = enter("block");
    if (!at("{")) {
      throw expected("'{' " + where, MinilaAdvice.blockHint(this));
    }
    Token opening = advance();
    List<Stm> parts = new ArrayList<>();
    while (!at("}") && !at(Token.Kind.END)) {
      parts.add(statement());
    }
    expectClosing("}", opening);
    return leave(rule, sequence(parts, spanOf(rule)));
  }

  private static Stm sequence(List<Stm> parts, Span ifEmpty) {
    return switch (parts.size()) {
      case 0 -> new Stm.Empty(ifEmpty);
      case 1 -> parts.getFirst();
      default ->
          new Stm.Seq(List.copyOf(parts), parts.getFirst().span().to(parts.getLast().span()));
    };
  }

  private Exp expression() {
    return expression(0);
  }

  // exp ::= exp OP exp, by precedence climbing: this reads the operators from 'loosest' up.
  private Exp expression(int loosest) {
    Token first = peek();
    Exp left = operand();
    for (Optional<Operator> op = operator(peek());
        op.isPresent() && op.get().level() >= loosest;
        op = operator(peek())) {
      Rule rule = enterAround("exp", first);
      Span sign = advance().span();
      Exp right = expression(op.get().level() + 1);
      left = leave(rule, new Exp.Op(op.get(), left, right, sign, spanOf(rule)));
    }
    return left;
  }

  // exp ::= NUMBER | NAME | ( exp )
  private Exp operand() {
    Rule rule = at("(") ? enterNested("exp") : enter("exp");
    Span span = peek().span();
    if (at(Token.Kind.NUMBER)) {
      return leave(rule, new Exp.Num(Numerals.parse(advance().text(), span), span));
    }
    if (at(Token.Kind.NAME)) {
      return leave(rule, new Exp.Var(advance().text(), span));
    }
    if (!accept("(")) {
      throw expected(
          "an expression",
          at("-")
              ? "there are no negative numbers, and a - b is the distance between a and b"
              : "an expression starts with a number, a name or '('");
    }
    Exp inner = expression();
    expectClosing(")", rule.first());
    return leave(rule, inner);
  }

  private static Optional<Operator> operator(Token token) {
    return token.kind() == Token.Kind.SYMBOL ? Operator.spelt(token.text()) : Optional.empty();
  }
}
