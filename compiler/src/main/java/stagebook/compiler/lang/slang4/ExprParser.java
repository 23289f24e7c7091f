package stagebook.compiler.lang.slang4;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import stagebook.compiler.lang.slang4.advice.Slang4Advice;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.ast.TypeExpr;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Span;

/** The second layer of {@link Slang4Parser}: operators, calls and atoms. */
abstract class ExprParser extends TypeParser {
  private static final Map<String, Infix> INFIXES =
      Arrays.stream(Infix.values())
          .collect(Collectors.toUnmodifiableMap(op -> op.symbol, Function.identity()));

  private static final Map<String, Prefix> PREFIXES =
      Arrays.stream(Prefix.values())
          .collect(Collectors.toUnmodifiableMap(op -> op.symbol, Function.identity()));

  /** With a name and a number, these are FIRST(simple). */
  private static final List<String> SIMPLE_STARTS =
      List.of("~", "!", "ref", "true", "false", "?", "(", "self", "super", "new", "{");

  ExprParser(Tokens tokens) {
    super(tokens);
  }

  /** Whether a {@link #form} starts here. */
  abstract boolean atForm();

  abstract Expr form();

  // expr ::= binary [ := expr ]
  final Expr expr() {
    Rule rule = enterNested("expr");
    Expr left = binary(1);
    return leave(rule, accept(":=") ? new Expr.Assign(left, expr(), spanOf(rule)) : left);
  }

  // binary ::= unary | binary OP binary
  // Precedence climbing: this call takes only operators that bind at least as tightly as 'loosest'.
  private Expr binary(int loosest) {
    Rule rule = enter("binary");
    Expr left = leave(rule, unary());
    while (true) {
      Infix op = INFIXES.get(peek().text());
      if (op == null || op.precedence() < loosest) {
        return left;
      }
      rule = enterAround("binary", rule.first());
      Span operator = advance().span();
      Expr right = binary(op.precedence() + 1);
      left = leave(rule, new Expr.Binary(op, operator, left, right, spanOf(rule)));
    }
  }

  // unary ::= ( - | fst | snd ) unary | ( inl type | inr type | print | raise ) expr
  //         | ( form | simple ) { group | select | simple }
  private Expr unary() {
    if (at("-") || at("fst") || at("snd")) {
      Rule rule = enterNested("unary");
      return leave(rule, new Expr.Unary(prefix(), unary(), spanOf(rule)));
    }
    Rule rule = enter("unary");
    if (at("inl") || at("inr")) {
      return leave(rule, new Expr.Inject(advance().is("inl"), type(), expr(), spanOf(rule)));
    }
    if (at("print") || at("raise")) {
      return leave(rule, new Expr.Unary(prefix(), expr(), spanOf(rule)));
    }
    Expr left = atForm() ? form() : simple();
    while (at(".") || atSimple()) {
      left =
          at(".")
              ? select(left, rule)
              : new Expr.Apply(left, at("(") ? group() : simple(), spanOf(rule));
    }
    return leave(rule, left);
  }

  // simple ::= ( ~ | ! | ref ) simple | atom { select }
  private Expr simple() {
    if (at("~") || at("!") || at("ref")) {
      Rule rule = enterNested("simple");
      return leave(rule, new Expr.Unary(prefix(), simple(), spanOf(rule)));
    }
    Rule rule = enter("simple");
    Expr left = atom();
    while (at(".")) {
      left = select(left, rule);
    }
    return leave(rule, left);
  }

  // select ::= . ( NAME | INTEGER ) [ group ]
  private Expr select(Expr target, Rule whole) {
    Rule rule = enter("select");
    advance();
    Expr selected =
        at(Token.Kind.NUMBER)
            ? new Expr.Part(target, Integer.parseInt(advance().text()), spanOf(whole))
            : new Expr.Select(
                target,
                identifier("or a number after '.'", "p.x selects a field, and p.1 a tuple's part"),
                spanOf(whole));
    return leave(rule, at("(") ? new Expr.Apply(selected, group(), spanOf(whole)) : selected);
  }

  // atom ::= INTEGER | true | false | NAME | ? | group
  //        | self | super | new NAME group | '{' field { , field } '}'
  private Expr atom() {
    Rule rule = enter("atom");
    Span span = peek().span();
    if (at(Token.Kind.NUMBER)) {
      return leave(rule, new Expr.Int(Integer.parseInt(advance().text()), span));
    }
    if (at("true") || at("false")) {
      return leave(rule, new Expr.Bool(advance().is("true"), span));
    }
    if (at(Token.Kind.NAME)) {
      return leave(rule, new Expr.Name(advance().text(), span));
    }
    if (accept("?")) {
      return leave(rule, new Expr.Input(span));
    }
    if (at("(")) {
      return leave(rule, group());
    }
    if (at("self") || at("super")) {
      return leave(rule, advance().is("self") ? new Expr.Self(span) : new Expr.Super(span));
    }
    if (accept("new")) {
      Identifier name = identifier("after 'new'", "the form is: new CLASS(FIELD, ...)");
      return leave(rule, new Expr.New(name, group(), spanOf(rule)));
    }
    if (accept("{")) {
      List<Expr.Field> fields = separated(",", this::field);
      expectClosing("}", rule.first());
      return leave(rule, new Expr.Labelled(fields, spanOf(rule)));
    }
    throw expected("an expression", Slang4Advice.operandHint(this));
  }

  // field ::= NAME = expr
  private Expr.Field field() {
    String form = "braces make a record, as in {x = 1, y = 2}; a block is begin ... end";
    Rule rule = enter("field");
    if (at(Token.Kind.KEYWORD) && !lookAhead(1).is("=")) {
      throw expected("a field", form);
    }
    Identifier label = identifier("for the field", form);
    expect("=", "after the field's name", form);
    return leave(rule, new Expr.Field(label, expr()));
  }

  // group ::= '(' [ expr { , expr } ] ')' | '(' expr : type ')'
  private Expr group() {
    Rule rule = enter("group");
    expect("(", "after the class's name", "give a value for each field, or () if there is none");
    List<Expr> parts = at(")") ? List.of() : separated(",", this::expr);
    if (parts.size() == 1 && accept(":")) {
      TypeExpr type = type();
      expectClosing(")", rule.first());
      return leave(rule, new Expr.Ascribe(parts.getFirst(), type, spanOf(rule)));
    }
    if (at(";")) {
      throw expected("')'", "close the bracket first, or group several parts with begin ... end");
    }
    expectClosing(")", rule.first());
    return leave(
        rule,
        switch (parts.size()) {
          case 0 -> new Expr.Unit(spanOf(rule));
          case 1 -> parts.getFirst();
          default -> new Expr.Tuple(parts, spanOf(rule));
        });
  }

  private boolean atSimple() {
    return at(Token.Kind.NAME) || at(Token.Kind.NUMBER) || SIMPLE_STARTS.contains(peek().text());
  }

  private Prefix prefix() {
    return Objects.requireNonNull(PREFIXES.get(advance().text()));
  }
}
