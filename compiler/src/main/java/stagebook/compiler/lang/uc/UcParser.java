package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stagebook.compiler.lang.c.CParser;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.Expr.Update.Form;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/** The parser of micro-C. Each method stands under the rule that it reads. */
public final class UcParser extends CParser {
  private static final String SWITCH_FORM =
      "the form is: switch (x) { case 1: { ... } case 2: { ... } default: { ... } }";

  public UcParser(Tokens tokens, boolean isCell) {
    super(tokens, UcLexer.ADVICE, isCell);
  }

  // program ::= { decl ; | function }
  @Override
  protected Unit program() {
    Rule rule = enter("program");
    while (!at(Token.Kind.END)) {
      item();
    }
    return leave(rule, unit(rule));
  }

  @Override
  protected boolean atDefinition() {
    return atType() || at("void");
  }

  private boolean atType() {
    return at("int") || at("char");
  }

  @Override
  protected Node definition() {
    if (!atDefinition()) {
      String hint =
          "a function starts with its type, and statements go inside one: void main() { ... }";
      throw expected(
          "a global or a function",
          at("}") ? "this '}' closes nothing" : at(";") ? "no ';' follows a function" : hint);
    }
    return at("void") || (lookAhead(1).kind() == Token.Kind.NAME && lookAhead(2).is("("))
        ? function()
        : variable();
  }

  // function ::= ( void | type ) NAME ( [ decl { , decl } ] ) block
  private FunctionDef function() {
    Rule rule = enter("function");
    String returns = advance().text();
    String form = "only a function can be void, and its form is: void NAME(PARAMETERS) { ... }";
    Token name = expectName("for the function", form);
    Token bracket = expect("(", "after the function's name", form);
    List<Declaration> parameters = commaList(bracket, this::declaration);
    if (at(";")) {
      throw lacking("prototypes", "remove this one: a function is visible in the whole program");
    }
    return leave(
        rule,
        new FunctionDef(returns, name.text(), name.span(), parameters, block(), spanOf(rule)));
  }

  private Declaration variable() {
    Declaration variable = declaration();
    if (at("(")) {
      throw variable.type() instanceof Type.Base
          ? lacking("functions inside functions", "look for a missing '}' before this line")
          : lacking(
              "pointer types on functions",
              "make it int: types are not checked, so an int can hold an address");
    }
    endDeclaration(variable);
    return variable;
  }

  // decl ::= ( int | char ) declarator
  private Declaration declaration() {
    Rule rule = enter("decl");
    if (!atType()) {
      throw expected(
          "'int' or 'char'",
          at("void") ? "write () for no parameters" : "each parameter needs its type: int n");
    }
    Type type = new Type.Base(advance().text());
    List<UnaryOperator<Type>> wrappers = new ArrayList<>();
    Token name = declarator(wrappers);
    // A declarator reads inside out: what stands nearest the name is the type's outermost part.
    for (UnaryOperator<Type> wrapper : wrappers.reversed()) {
      type = wrapper.apply(type);
    }
    return leave(rule, new Declaration(type, name.text(), name.span(), spanOf(rule)));
  }

  // declarator ::= NAME | * declarator | ( declarator ) | declarator [ [ NUMBER ] ]
  private Token declarator(List<UnaryOperator<Type>> wrappers) {
    Rule rule = enterNested("declarator");
    Token name;
    if (accept("*")) {
      name = declarator(wrappers);
      wrappers.add(Type.Pointer::new);
    } else if (accept("(")) {
      name = declarator(wrappers);
      expectClosing(")", rule.first());
    } else {
      name = expectName("for the variable", "the forms are: int i; int *p; int a[10];");
    }
    leave(rule, name);
    while (at("[")) {
      Rule array = enterAround("declarator", rule.first());
      advance();
      OptionalInt length =
          at(Token.Kind.NUMBER)
              ? OptionalInt.of(Integer.parseInt(advance().text()))
              : OptionalInt.empty();
      expect("]", "after the array's size", "the size is a plain number: int a[10];");
      wrappers.add(element -> new Type.Array(element, length));
      leave(array, name);
    }
    return name;
  }

  // block ::= { { decl ; | stmt } }
  @Override
  protected Stmt.Block block() {
    Rule rule = enter("block");
    Token brace = expect("{", "to start the function's body", "a body always stands in braces");
    List<Stmt> body = new ArrayList<>();
    while (!at("}") && !at("void") && !at(Token.Kind.END)) {
      body.add(atType() ? variable() : stmt());
    }
    expectClosing("}", brace);
    return leave(rule, new Stmt.Block(List.copyOf(body), spanOf(rule)));
  }

  // stmt ::= … | do stmt while ( expr ) ; | switch ( expr ) { cases }
  @Override
  protected Stmt stmt() {
    if (!at("do") && !at("switch")) {
      return super.stmt();
    }
    Rule rule = enterNested("stmt");
    opener = advance();
    return leave(rule, opener.is("do") ? doWhile(rule) : cases(rule, condition()));
  }

  private Stmt doWhile(Rule rule) {
    Stmt body = stmt();
    opener =
        expect("while", "after the body of 'do'", "the form is: do { ... } while (CONDITION);");
    Expr condition = condition();
    endStatement();
    return new Stmt.DoWhile(body, condition, spanOf(rule));
  }

  // cases ::= { case constant : block } [ default : block ]
  private Stmt cases(Rule rule, Expr subject) {
    Token brace = expect("{", "to start the cases", SWITCH_FORM);
    List<Stmt.Switch.Case> cases = new ArrayList<>();
    while (at("case")) {
      Rule one = enter("case");
      advance();
      if (!atConstant()) {
        throw expected("a number after 'case'", "to compare with anything else, use 'if'");
      }
      int value = constant();
      expect(":", "after the case's number", SWITCH_FORM);
      cases.add(leave(one, new Stmt.Switch.Case(value, spanOf(one), caseBlock())));
    }
    Stmt.Block otherwise = new Stmt.Block(List.of(), last().span().after());
    if (at("default")) {
      Rule last = enter("case");
      advance();
      expect(":", "after 'default'", SWITCH_FORM);
      otherwise = leave(last, caseBlock());
    }
    expectClosing("}", brace);
    return new Stmt.Switch(subject, List.copyOf(cases), otherwise, spanOf(rule));
  }

  private Stmt.Block caseBlock() {
    if (!at("{")) {
      throw expected("the case's block", SWITCH_FORM);
    }
    return block();
  }

  // expr ::= operand { BINOP operand } [ ? expr : expr ]
  @Override
  protected Expr expr() {
    Token first = peek();
    Expr condition = super.expr();
    if (!at("?")) {
      return condition;
    }
    Rule rule = enterAround("expr", first);
    nest(advance());
    Expr then = expr();
    expect(":", "after the first branch of '?'", "the form is: CONDITION ? THEN : ELSE");
    return leave(rule, new Expr.Conditional(condition, then, expr(), spanOf(rule)));
  }

  @Override
  protected Expr joined(Expr left, Token sign, Expr right, Span span) {
    return switch (sign.text()) {
      case "&&" -> new Expr.And(left, right, span);
      case "||" -> new Expr.Or(left, right, span);
      default -> super.joined(left, sign, right, span);
    };
  }

  // operand ::= access | atom | ! operand | NAME ( [ expr { , expr } ] ) | println | print expr
  //           | access = expr | access OP= expr
  @Override
  protected Expr operand() {
    Rule rule = enterNested("operand");
    if (accept("!")) {
      return leave(rule, new Expr.Not(operand(), spanOf(rule)));
    }
    if (accept("print")) {
      return leave(rule, new Expr.Print("print", expr(), spanOf(rule)));
    }
    if (accept("println")) {
      if (at("(") || at(Token.Kind.NAME) || at(Token.Kind.NUMBER)) {
        throw Rejected.at(peek().span(), "'println' takes no operand", "write print x; println;");
      }
      return leave(rule, new Expr.Println(spanOf(rule)));
    }
    if (atCall()) {
      String name = advance().text();
      return leave(rule, new Expr.Call(name, commaList(advance(), this::expr), spanOf(rule)));
    }
    Expr primary = primary();
    if (primary instanceof Expr.Access target && accept("=")) {
      return leave(rule, new Expr.Assign(target, expr(), spanOf(rule)));
    }
    if (primary instanceof Expr.Access target
        && Expr.Update.COMPOUND_SIGNS.stream().anyMatch(this::at)) {
      Token sign = advance();
      return leave(rule, update(Form.COMPOUND, target, sign, expr(), rule));
    }
    return leave(rule, primary);
  }

  private Expr update(Form form, Expr.Access target, Token sign, Expr operand, Rule rule) {
    Operator op = Operator.spelt(sign.text().substring(0, 1));
    return new Expr.Update(form, target, op, operand, sign.span(), spanOf(rule));
  }

  private Expr step(Form form, Expr target, Token sign, Rule rule) {
    if (target instanceof Expr.Access access) {
      return update(form, access, sign, new Expr.Constant(1, sign.span()), rule);
    }
    throw Rejected.at(
        target.span(),
        sign.describe() + " cannot change this",
        "it takes a variable, an element or *p");
  }

  private boolean atStep() {
    return at("++") || at("--");
  }

  // atom   ::= NUMBER | - NUMBER | true | false | null | & access | ( expr )
  //          | ++ access | -- access | access ++ | access --
  // access ::= NAME | ( access ) | * access | * atom | access [ expr ]
  // A bracket may open either, so the two are read together and told apart afterwards.
  private Expr primary() {
    Rule rule = at("*") || at("&") || atStep() ? enterNested("atom") : enter("atom");
    Expr primary = unindexed(rule);
    if (primary instanceof Expr.Access) {
      rename("access");
    }
    leave(rule, primary);
    while (primary instanceof Expr.Access array && at("[")) {
      Rule indexed = enterAround("access", rule.first());
      Token bracket = advance();
      Expr index = expr();
      expectClosing("]", bracket);
      primary = leave(indexed, new Expr.Index(array, index, spanOf(rule)));
    }
    // As in C, *p++ steps p, which the inner call has seen to.
    if (primary instanceof Expr.Access && !rule.first().is("*") && atStep()) {
      Rule stepped = enterAround("atom", rule.first());
      primary = leave(stepped, step(Form.POSTFIX, primary, advance(), rule));
    }
    return primary;
  }

  private Expr unindexed(Rule rule) {
    if (atCall()) {
      throw Rejected.at(
          peek().span(),
          "a call cannot follow " + last().describe() + " directly",
          last().is("*")
              ? "put it in brackets: *(f(x))"
              : "only a variable or an element has an address");
    }
    if (at(Token.Kind.NAME)) {
      return new Expr.Name(advance().text(), spanOf(rule));
    }
    if (accept("(")) {
      Expr inner = expr();
      expectClosing(")", rule.first());
      return inner;
    }
    if (accept("*")) {
      return new Expr.Deref(primary(), spanOf(rule));
    }
    if (atStep()) {
      Token sign = advance();
      return step(Form.PREFIX, primary(), sign, rule);
    }
    if (accept("&")) {
      Expr target = primary();
      if (target instanceof Expr.Access access) {
        return new Expr.AddressOf(access, spanOf(rule));
      }
      throw Rejected.at(
          target.span(), "this has no address", "'&' takes a variable, an element or *p");
    }
    return new Expr.Constant(constant(), spanOf(rule));
  }

  private boolean atConstant() {
    return at(Token.Kind.NUMBER) || Stream.of("-", "true", "false", "null").anyMatch(this::at);
  }

  private int constant() {
    if (at("true") || at("false") || at("null")) {
      return advance().is("null") ? -1 : last().is("true") ? 1 : 0;
    }
    boolean negative = accept("-");
    if (at(Token.Kind.NUMBER)) {
      return (negative ? -1 : 1) * Integer.parseInt(advance().text());
    }
    throw negative ? stuck(UcLexer.ADVICE.onMinus(this, opener)) : noOperand();
  }

  private boolean atCall() {
    return at(Token.Kind.NAME) && lookAhead(1).is("(");
  }

  private <N> List<N> commaList(Token bracket, Supplier<N> item) {
    List<N> items = new ArrayList<>();
    if (!at(")")) {
      do {
        items.add(item.get());
      } while (accept(","));
    }
    expectClosing(")", bracket);
    return List.copyOf(items);
  }
}
