package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The statements and operators that both C-like languages have. */
public abstract class CParser extends Parser<Unit> {
  /** The binary operators, loosest first. All associate to the left. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  /** Whether bare statements may stand among the definitions. */
  protected final boolean isCell;

  private final CAdvice advice;
  private final List<Node> items = new ArrayList<>();
  private Optional<Expr> result = Optional.empty();

  /** The first token of the statement or definition that is being read. */
  protected Token opener;

  private boolean inFunction;

  protected CParser(Tokens tokens, CAdvice advice, boolean isCell) {
    super(tokens);
    this.advice = advice;
    this.isCell = isCell;
    this.opener = tokens.list().getFirst();
  }

  /** Whatever can stand between two binary operators. */
  protected abstract Expr operand();

  /** A block inside a function, from its opening brace. */
  protected abstract Stmt.Block block();

  /** Whether a global or a function, rather than a bare statement, comes next in a cell. */
  protected abstract boolean atDefinition();

  /** A global or a function. */
  protected abstract Node definition();

  /** Reads one thing at the top level. */
  protected final void item() {
    opener = peek();
    inFunction = !isCell || atDefinition();
    if (inFunction) {
      items.add(definition());
    } else if (Stream.of("{", "if", "while", "for", "do", "switch", "return").anyMatch(this::at)) {
      items.add(stmt());
    } else {
      Rule rule = enter("stmt");
      Expr expr = expr();
      if (at(Token.Kind.END)) {
        result = Optional.of(expr);
      } else {
        endStatement();
        items.add(new Stmt.Evaluate(expr, spanOf(rule)));
      }
      leave(rule, expr);
    }
  }

  protected final Unit unit(Rule whole) {
    return new Unit(List.copyOf(items), result, isCell, spanOf(whole));
  }

  // stmt ::= expr ; | return [ expr ] ; | block | if ( expr ) stmt [ else stmt ]
  //        | while ( expr ) stmt | for ( expr_opt ; expr_opt ; expr_opt ) stmt
  protected Stmt stmt() {
    Rule rule = enterNested("stmt");
    opener = peek();
    if (at("{")) {
      return leave(rule, block());
    }
    if (accept("if")) {
      Expr condition = condition();
      Stmt then = stmt();
      Stmt otherwise = accept("else") ? stmt() : new Stmt.Block(List.of(), last().span().after());
      return leave(rule, new Stmt.If(condition, then, otherwise, spanOf(rule)));
    }
    if (accept("while")) {
      return leave(rule, new Stmt.While(condition(), stmt(), spanOf(rule)));
    }
    if (accept("for")) {
      expect("(", "after 'for'", "the form is: for (START; CONDITION; STEP) BODY");
      return leave(
          rule, new Stmt.For(forPart(";"), forPart(";"), forPart(")"), stmt(), spanOf(rule)));
    }
    if (accept("return")) {
      if (!inFunction) {
        throw Rejected.at(
            last().span(),
            "'return' stands outside every function",
            "to show a value, end the cell with it and no ';'");
      }
      Optional<Expr> value = returnValue();
      endStatement();
      return leave(rule, new Stmt.Return(value, spanOf(rule)));
    }
    Expr expr = expr();
    endStatement();
    return leave(rule, new Stmt.Evaluate(expr, spanOf(rule)));
  }

  /** What follows {@code return}. */
  protected Optional<Expr> returnValue() {
    return at(";") ? Optional.empty() : Optional.of(expr());
  }

  protected final Expr condition() {
    Token bracket = expect("(", "after " + last().describe(), "a condition stands in brackets");
    Expr condition = expr();
    expectClosing(")", bracket);
    return condition;
  }

  private Optional<Expr> forPart(String end) {
    Rule rule = enter("expr_opt");
    Optional<Expr> part = leave(rule, at(end) ? Optional.empty() : Optional.of(expr()));
    expect(end, "in this 'for'", "the form is: for (START; CONDITION; STEP) BODY");
    return part;
  }

  protected final void endStatement() {
    String hint = "the statement on line " + last().span().line() + " needs a ';' at its end";
    boolean oneWord = last().equals(opener) && opener.kind() == Token.Kind.NAME;
    expect(
        ";",
        "after the statement",
        oneWord
            ? NearMiss.hint(opener.text(), List.of("return", "while", "else", "int", "print"), hint)
            : hint);
  }

  /** Reads the semicolon after a variable's declaration. */
  protected final void endDeclaration(Declaration variable) {
    String name = Words.shorten(variable.name(), 40);
    if (at("=")) {
      throw lacking(
          "initialisers",
          CAdvice.insteadOfInitialiser(name, variable.type() instanceof Type.Array));
    }
    if (at(",")) {
      throw lacking("lists of variables", "give each its own declaration: int a; int b;");
    }
    expect(
        ";",
        "after the declaration",
        "write " + Words.shorten(variable.type().declare(name), 60) + ";");
  }

  // expr ::= operand { BINOP operand }, by precedence climbing
  protected Expr expr() {
    return binary(0);
  }

  private Expr binary(int loosest) {
    Token first = peek();
    Expr left = operand();
    for (int level = level(); level >= loosest; level = level()) {
      Rule rule = enterAround("expr", first);
      Token sign = advance();
      Expr right = binary(level + 1);
      left = leave(rule, joined(left, sign, right, spanOf(rule)));
    }
    return left;
  }

  /** The node of a binary operator. */
  protected Expr joined(Expr left, Token sign, Expr right, Span span) {
    return new Expr.Binary(Operator.spelt(sign.text()), left, right, sign.span(), span);
  }

  /** How tightly the next token binds, or -1 if it is no binary operator. */
  private int level() {
    int level = at(Token.Kind.SYMBOL) ? LEVELS.size() - 1 : -1;
    while (level >= 0 && !LEVELS.get(level).contains(peek().text())) {
      level--;
    }
    return level;
  }

  /** An error at the next token, for something that C has. */
  protected final Rejected lacking(String what, String hint) {
    return new Rejected(advice.lacks(this, what, hint).orElseThrow());
  }

  /** The error for a next token that starts no operand. */
  protected final Rejected noOperand() {
    if (at(";") && peek().equals(opener)) {
      return lacking(
          "empty statement", "remove this ';', or write { } where a statement is needed");
    }
    return expected(
        "an expression",
        at("else")
            ? "this 'else' has no 'if'; put braces around the statements that come before it"
            : "an expression starts with a number, a name or '('");
  }

  @Override
  protected final Optional<Diagnostic> advice() {
    return advice.onToken(this, opener);
  }
}
