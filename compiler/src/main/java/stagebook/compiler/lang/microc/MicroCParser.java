package stagebook.compiler.lang.microc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import stagebook.compiler.lang.c.CParser;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Rejected;

/** MicroC's parser. Its rules have the names of the slides' grammar, and so has its parse tree. */
public sealed class MicroCParser extends CParser permits TypedMicroCParser {
  public MicroCParser(Tokens tokens, boolean isCell) {
    this(tokens, MicroCLexer.ADVICE, isCell);
  }

  MicroCParser(Tokens tokens, CAdvice advice, boolean isCell) {
    super(tokens, advice, isCell);
  }

  // program ::= decls EOF        decls ::= ε | decls vdecl | decls fdecl
  @Override
  protected Unit program() {
    Rule rule = enter("program");
    repeat("decls", () -> !at(Token.Kind.END), this::item);
    return leave(rule, unit(rule));
  }

  /** In a cell, {@code f(a)} starts a definition only if a brace follows it. */
  @Override
  protected boolean atDefinition() {
    if (!at(Token.Kind.NAME) || !lookAhead(1).is("(")) {
      return atType() || atLaterType();
    }
    int distance = 2;
    while (lookAhead(distance).kind() == Token.Kind.NAME
        || lookAhead(distance).is(",")
        || isType(lookAhead(distance))) {
      distance++;
    }
    return lookAhead(distance).is(")") && lookAhead(distance + 1).is("{");
  }

  final boolean atType() {
    return isType(peek());
  }

  private static boolean isType(Token token) {
    return token.is("int") || token.is("bool") || token.is("void");
  }

  /** Whether a name that only typed MicroC has as a type is used as one. */
  private boolean atLaterType() {
    return List.of("void", "bool").contains(peek().text())
        && lookAhead(1).kind() == Token.Kind.NAME;
  }

  /** Reads a type. Without {@link TypedMicroCParser}'s keywords there is only one. */
  Type.Base type() {
    return new Type.Base(advance().text());
  }

  @Override
  protected Node definition() {
    return atType() ? variable() : function();
  }

  // vdecl ::= int ID ;
  final Declaration variable() {
    Rule rule = enter("vdecl");
    Type.Base type = type();
    if (at("*")) {
      throw lacking("pointers", "every variable is one int; micro-C has pointers and arrays");
    }
    Token name = expectName("after " + last().describe(), "the form is: " + type.name() + " NAME;");
    if (at("(")) {
      throw functionHere();
    }
    Declaration variable = new Declaration(type, name.text(), name.span(), spanOf(rule));
    endDeclaration(variable);
    return leave(rule, variable);
  }

  /** The error for a function that starts where only a variable can. */
  Rejected functionHere() {
    return unwantedType("functions");
  }

  private Rejected unwantedType(String where) {
    return Rejected.at(
        peek().span(),
        "untyped MicroC has no types on " + where,
        "the first function here has no type; give all of them types, as in int f(int a), or none: f(a)");
  }

  // fdecl ::= ID ( formals_opt ) { vdecl_list stmt_list }
  final FunctionDef function() {
    Rule rule = enter("fdecl");
    String form =
        "a file holds globals and functions; statements go inside one, such as "
            + mainHeading()
            + " { ... }";
    if (!at(Token.Kind.NAME) && !atType()) {
      throw expected(
          "a global or a function",
          at("}") ? "this '}' closes nothing" : at(";") ? "no ';' follows a function" : form);
    }
    String returns = resultType(form);
    Token name = advance();
    Token bracket = expect("(", "after the function's name", form);
    List<Declaration> formals = commaList("formals_opt", "formal_list", () -> formal(form));
    expectClosing(")", bracket);
    Token brace =
        expect(
            "{",
            "to start the function's body",
            "a function needs no prototype, and statements go inside one");
    List<Stmt> body = new ArrayList<>();
    repeat("vdecl_list", this::atType, () -> body.add(variable()));
    return leave(
        rule,
        new FunctionDef(
            returns, name.text(), name.span(), formals, statements(brace, body), spanOf(rule)));
  }

  String mainHeading() {
    return "main()";
  }

  /** Reads what stands before a function's name, and gives its name. */
  String resultType(String hint) {
    if (atLaterType() && lookAhead(2).is("(")) {
      advance();
      throw unwantedType("functions");
    }
    return "";
  }

  Declaration formal(String hint) {
    if (atType() || atLaterType()) {
      throw unwantedType("formals");
    }
    Token name = expectName("for a formal", hint);
    return new Declaration(Type.Base.INT, name.text(), name.span(), name.span());
  }

  @Override
  protected Stmt.Block block() {
    return statements(advance(), new ArrayList<>());
  }

  // stmt_list ::= ε | stmt_list stmt
  private Stmt.Block statements(Token brace, List<Stmt> body) {
    repeat("stmt_list", () -> !at("}") && !at(Token.Kind.END), () -> body.add(stmt()));
    return new Stmt.Block(List.copyOf(body), brace.span().to(expectClosing("}", brace).span()));
  }

  @Override
  protected Optional<Expr> returnValue() {
    if (at(";")) {
      throw lacking("'return' without a value", "write return 0;");
    }
    return Optional.of(expr());
  }

  // expr ::= LITERAL | ID | ID = expr | ID ( actuals_opt ) | ( expr ) | expr OP expr
  @Override
  protected Expr operand() {
    Rule rule = enterNested("expr");
    if (at(Token.Kind.NUMBER)) {
      return leave(rule, new Expr.Constant(Integer.parseInt(advance().text()), spanOf(rule)));
    }
    if (accept("(")) {
      Expr inner = expr();
      expectClosing(")", rule.first());
      return leave(rule, inner);
    }
    if (!at(Token.Kind.NAME)) {
      throw noOperand();
    }
    Expr.Name name = new Expr.Name(advance().text(), spanOf(rule));
    if (accept("=")) {
      return leave(rule, new Expr.Assign(name, expr(), spanOf(rule)));
    }
    if (!at("(")) {
      return leave(rule, name);
    }
    Token bracket = advance();
    List<Expr> actuals = commaList("actuals_opt", "actuals_list", this::expr);
    expectClosing(")", bracket);
    return leave(
        rule,
        dialect().printers().contains(name.name()) && actuals.size() == 1
            ? new Expr.Print(name.name(), actuals.getFirst(), spanOf(rule))
            : new Expr.Call(name.name(), actuals, spanOf(rule)));
  }

  Dialect dialect() {
    return Dialect.MICROC;
  }

  // list ::= ε | list item
  private void repeat(String list, BooleanSupplier more, Runnable item) {
    Token first = peek();
    leave(enter(list), first);
    while (more.getAsBoolean()) {
      Rule rule = enterAround(list, first);
      item.run();
      leave(rule, first);
    }
  }

  // optional ::= ε | list        list ::= item | list , item
  private <N> List<N> commaList(String optional, String list, Supplier<N> item) {
    Rule whole = enter(optional);
    List<N> items = new ArrayList<>();
    if (!at(")")) {
      Rule first = enter(list);
      items.add(leave(first, item.get()));
      while (at(",")) {
        Rule rule = enterAround(list, first.first());
        advance();
        items.add(leave(rule, item.get()));
      }
    }
    return leave(whole, List.copyOf(items));
  }
}
