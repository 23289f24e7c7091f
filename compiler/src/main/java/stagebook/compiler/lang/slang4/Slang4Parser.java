package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.slang4.advice.ForeignSyntax;
import stagebook.compiler.lang.slang4.advice.Slang4Advice;
import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Parameters;
import stagebook.compiler.lang.slang4.ast.TypeExpr;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/**
 * The recursive-descent parser of all three levels. Each method stands under the rule that it
 * reads. Items and the forms that start with a keyword are here, operators in {@link ExprParser},
 * and types in {@link TypeParser}.
 */
public final class Slang4Parser extends ExprParser {
  private static final List<String> FORM_STARTS =
      List.of("begin", "if", "while", "let", "fun", "case", "try");

  private static final String LET =
      "the form is: let NAME = VALUE, or let NAME(x : TYPE) : TYPE = BODY";
  private static final String CASE =
      "the form is: case SUM of inl (x : TYPE) -> THIS | inr (y : TYPE) -> THAT";

  private final Prescan prescan;

  public Slang4Parser(Tokens tokens) {
    super(tokens.whole());
    prescan = Prescan.of(tokens);
  }

  @Override
  protected Items program() {
    try {
      return items();
    } catch (Rejected rejected) {
      throw prescan.formsEnd() ? Slang4Advice.inOlderDialect(rejected) : rejected;
    }
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return ForeignSyntax.onToken(this);
  }

  // program ::= [ item { ; item } [ ; ] ] EOF
  private Items items() {
    Rule rule = enter("program");
    List<Item> items = new ArrayList<>();
    while (!at(Token.Kind.END)) {
      items.add(item());
      if (!accept(";") && !at(Token.Kind.END)) {
        throw expected("';' or the end of the program", Slang4Advice.strayHint(this));
      }
    }
    return leave(rule, new Items(List.copyOf(items), spanOf(rule)));
  }

  // item ::= expr | [ export ] let binding | type NAME = type | import NAME [ params ] : type
  //        | class NAME params [ extends NAME ] { method fundef } end
  private Item item() {
    Rule rule = enter("item");
    if (at("export") || (at("let") && prescan.declarations().contains(peek()))) {
      boolean exported = accept("export");
      expect("let", "after 'export'", "only a variable or a function can be exported");
      return leave(rule, new Item.Let(exported, binding(), spanOf(rule)));
    }
    if (accept("type")) {
      return leave(rule, typeDef(rule));
    }
    if (accept("import")) {
      String form = "the form is: import NAME : TYPE, or import NAME(x : TYPE) : TYPE";
      Identifier name = identifier("after 'import'", form);
      Optional<Parameters> parameters = at("(") ? Optional.of(parameters()) : Optional.empty();
      expect(":", "and a type", form);
      return leave(rule, new Item.Import(name, parameters, type(), spanOf(rule)));
    }
    return leave(rule, accept("class") ? classDef(rule) : new Item.Evaluate(expr()));
  }

  private Item classDef(Rule rule) {
    String form = "the form is: class NAME(FIELDS) extends PARENT method ... end";
    Identifier name = identifier("after 'class'", form);
    Parameters fields = parameters();
    Optional<Identifier> parent =
        accept("extends") ? Optional.of(identifier("after 'extends'", form)) : Optional.empty();
    List<FunctionDef> methods = new ArrayList<>();
    while (accept("method")) {
      methods.add(function());
    }
    if (!at("end") && !at(Token.Kind.END)) {
      throw expected("'method' or 'end'", Slang4Advice.memberHint(this));
    }
    expectClosing("end", rule.first());
    return new Item.ClassDef(name, fields, parent, List.copyOf(methods), spanOf(rule));
  }

  // binding ::= NAME [ : type ] = expr | fundef { and fundef }
  private Binding binding() {
    Rule rule = enter("binding");
    if (at(Token.Kind.NAME) && lookAhead(1).is("(")) {
      return leave(rule, new Binding.OfFunctions(separated("and", this::function)));
    }
    Identifier name = identifier("after 'let'", LET);
    Optional<TypeExpr> type = accept(":") ? Optional.of(type()) : Optional.empty();
    expect("=", "and a value", LET);
    return leave(rule, new Binding.OfValue(name, type, expr()));
  }

  // fundef ::= NAME params : type = expr
  private FunctionDef function() {
    String form = "the form is: NAME(x : TYPE) : TYPE = BODY";
    Rule rule = enter("fundef");
    Identifier name = identifier("after " + last().describe(), form);
    Parameters parameters = parameters();
    expect(":", "and the result's type", Slang4Advice.resultHint(this));
    TypeExpr result = type();
    expect("=", "and the body", form);
    return leave(rule, new FunctionDef(name, parameters, result, expr(), spanOf(rule)));
  }

  @Override
  boolean atForm() {
    return FORM_STARTS.contains(peek().text());
  }

  // form ::= begin expr { ; expr } end | if expr then expr else expr END | while expr do expr END
  //        | let binding in expr END | fun params -> expr END
  //        | case expr of inl arm '|' inr arm END | try expr handle arm END
  @Override
  Expr form() {
    Rule rule = enter("form");
    return leave(
        rule,
        switch (advance().text()) {
          case "begin" -> block(rule);
          case "if" -> conditional(rule);
          case "while" -> loop(rule);
          case "let" -> let(rule);
          case "fun" -> fun(rule);
          case "case" -> cases(rule);
          default -> attempt(rule);
        });
  }

  private Expr block(Rule rule) {
    List<Expr> parts = separated(";", this::expr);
    if (!at("end") && !at(Token.Kind.END)) {
      throw expected("';' or 'end'", Slang4Advice.strayHint(this));
    }
    expectClosing("end", rule.first());
    return parts.size() == 1 ? parts.getFirst() : new Expr.Sequence(parts, spanOf(rule));
  }

  private Expr conditional(Rule rule) {
    Expr condition = expr();
    expect("then", "after the condition", "the form is: if CONDITION then THIS else THAT");
    Expr then = expr();
    expect(
        "else", "for the 'if' on line " + rule.first().span().line(), Slang4Advice.elseHint(this));
    return new Expr.If(condition, then, expr(), end(rule));
  }

  private Expr loop(Rule rule) {
    Expr condition = expr();
    expect("do", "after the condition", "the form is: while CONDITION do BODY");
    return new Expr.While(condition, expr(), end(rule));
  }

  private Expr let(Rule rule) {
    Binding binding = binding();
    expect(
        "in",
        "for the 'let' on line " + rule.first().span().line(),
        "inside an expression the form is: let NAME = VALUE in BODY");
    return new Expr.Let(binding, expr(), end(rule));
  }

  private Expr fun(Rule rule) {
    Parameters parameters = parameters();
    expect("->", "after the parameters", "the form is: fun (x : TYPE) -> BODY");
    return new Expr.Fun(parameters, expr(), end(rule));
  }

  private Expr cases(Rule rule) {
    Expr subject = expr();
    expect("of", "after the sum", CASE);
    accept("|");
    expect("inl", "after 'of'", CASE);
    Expr.Arm left = arm();
    expect("|", "before the second arm", CASE);
    expect("inr", "after '|'", CASE);
    return new Expr.Case(subject, left, arm(), end(rule));
  }

  private Expr attempt(Rule rule) {
    Expr body = expr();
    expect(
        "handle",
        "for the 'try' on line " + rule.first().span().line(),
        "the form is: try BODY handle (n : int) -> HANDLER");
    return new Expr.Try(body, arm(), end(rule));
  }

  // arm ::= params -> expr
  private Expr.Arm arm() {
    Rule rule = enter("arm");
    Parameters parameters = parameters();
    if (parameters.list().size() > 1) {
      throw Rejected.at(
          parameters.list().get(1).name().span(),
          "an arm has at most one parameter",
          "take a tuple whole, as in (p : int * int), and select p.1 and p.2");
    }
    expect("->", "after the arm's parameter", "an arm is written (x : TYPE) -> BODY");
    return leave(rule, new Expr.Arm(parameters, expr()));
  }

  // END ::= end in the older dialect, and nothing in the newer
  /** Finishes a form, and gives its span. */
  private Span end(Rule form) {
    if (prescan.formsEnd()) {
      expectClosing("end", form.first());
    }
    return spanOf(form);
  }
}
