package stagebook.compiler.lang.microc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import stagebook.compiler.lang.c.CParser;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;

/** MicroC's parser. Its rules have the names of the slides' grammar, and so has its parse tree. */
public final class MicroCParser extends CParser {
  private static final Type INT = new Type.Base("int");
  private static final String UNTYPED =
      "everything is an int, so write f(a, b) { ... } and main() { ... }";

  public MicroCParser(Tokens tokens, boolean isCell) {
    super(tokens, MicroCLexer.ADVICE, isCell);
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
      return at("int") || (peek().text().equals("void") && lookAhead(1).kind() == Token.Kind.NAME);
    }
    int distance = 2;
    while (lookAhead(distance).kind() == Token.Kind.NAME
        || lookAhead(distance).is(",")
        || lookAhead(distance).is("int")) {
      distance++;
    }
    return lookAhead(distance).is(")") && lookAhead(distance + 1).is("{");
  }

  @Override
  protected Node definition() {
    return at("int") ? variable() : function();
  }

  // vdecl ::= int ID ;
  private Declaration variable() {
    Rule rule = enter("vdecl");
    advance();
    if (at("*")) {
      throw lacking("pointers", "every variable is one int; micro-C has pointers and arrays");
    }
    Token name = expectName("after 'int'", "the form is: int NAME;");
    if (at("(")) {
      throw lacking("types on functions", UNTYPED);
    }
    Declaration variable = new Declaration(INT, name.text(), name.span(), spanOf(rule));
    endDeclaration(variable);
    return leave(rule, variable);
  }

  // fdecl ::= ID ( formals_opt ) { vdecl_list stmt_list }
  private FunctionDef function() {
    Rule rule = enter("fdecl");
    String form =
        "a file holds globals and functions; statements go inside one, such as main() { ... }";
    if (!at(Token.Kind.NAME)) {
      throw expected(
          "a global or a function",
          at("}") ? "this '}' closes nothing" : at(";") ? "no ';' follows a function" : form);
    }
    Token name = advance();
    if (name.text().equals("void") && at(Token.Kind.NAME)) {
      throw lacking("types on functions", UNTYPED);
    }
    Token bracket = expect("(", "after the function's name", form);
    List<Declaration> formals = commaList("formals_opt", "formal_list", () -> formal(form));
    expectClosing(")", bracket);
    Token brace =
        expect(
            "{",
            "to start the function's body",
            "a function needs no prototype, and statements go inside one");
    List<Stmt> body = new ArrayList<>();
    repeat("vdecl_list", () -> at("int"), () -> body.add(variable()));
    return leave(
        rule,
        new FunctionDef(
            "", name.text(), name.span(), formals, statements(brace, body), spanOf(rule)));
  }

  private Declaration formal(String hint) {
    if (at("int")) {
      throw lacking("types on formals", UNTYPED);
    }
    Token name = expectName("for a formal", hint);
    return new Declaration(INT, name.text(), name.span(), name.span());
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
        name.name().equals("print") && actuals.size() == 1
            ? new Expr.Print(actuals.getFirst(), spanOf(rule))
            : new Expr.Call(name.name(), actuals, spanOf(rule)));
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
