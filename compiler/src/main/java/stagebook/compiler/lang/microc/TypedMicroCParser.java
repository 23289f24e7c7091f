package stagebook.compiler.lang.microc;

import java.util.Optional;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.microc.advice.TypedAdvice;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The rules that typed MicroC changes or adds. */
public final class TypedMicroCParser extends MicroCParser {
  public TypedMicroCParser(Tokens tokens, boolean isCell) {
    super(tokens, MicroCLexer.TYPED_ADVICE, isCell);
  }

  @Override
  Dialect dialect() {
    return Dialect.TYPED_MICROC;
  }

  // typ ::= int | bool | void
  @Override
  Type.Base type() {
    Rule rule = enter("typ");
    return leave(rule, super.type());
  }

  // vdecl ::= typ ID ;
  // fdecl ::= typ ID ( formals_opt ) { vdecl_list stmt_list }
  @Override
  protected Node definition() {
    return atType() && !lookAhead(2).is("(") ? variable() : function();
  }

  @Override
  String resultType(String hint) {
    if (!atType()) {
      throw atDefinition()
          ? expected(
              "the type of the function's result",
              "the first function here has types, so all need them: write int, bool or void before "
                  + Words.quote(peek().text()))
          : expected("a global or a function", hint);
    }
    String returns = type().name();
    if (!at(Token.Kind.NAME)) {
      expectName("for the function", hint);
    }
    refuseMissingBuiltIn();
    return returns;
  }

  private void refuseMissingBuiltIn() {
    Optional<Diagnostic> missing = TypedAdvice.onFunction(peek().text(), peek().span());
    if (missing.isPresent() && lookAhead(1).is("(")) {
      throw new Rejected(missing.get());
    }
  }

  // formal ::= typ ID
  @Override
  Declaration formal(String hint) {
    Token first = peek();
    if (!atType()) {
      throw expected(
          "'int' or 'bool'", "in a function with a type, each formal needs one too: int n");
    }
    Type type = type();
    Token name = expectName("for a formal", first.is("void") ? "write () for no formals" : hint);
    return new Declaration(type, name.text(), name.span(), first.span().to(name.span()));
  }

  @Override
  String mainHeading() {
    return "int main()";
  }

  @Override
  Rejected functionHere() {
    return lacking("functions inside functions", "look for a missing '}' before this line");
  }

  @Override
  protected Optional<Expr> returnValue() {
    return at(";") ? Optional.empty() : super.returnValue();
  }

  // expr ::= … | true | false | - expr | ! expr
  @Override
  protected Expr operand() {
    if (!at("true") && !at("false") && !at("-") && !at("!")) {
      refuseMissingBuiltIn();
      return super.operand();
    }
    Rule rule = enterNested("expr");
    Token first = advance();
    return leave(
        rule,
        switch (first.text()) {
          case "-" -> new Expr.Negate(operand(), spanOf(rule));
          case "!" -> new Expr.Not(operand(), spanOf(rule));
          default -> new Expr.Truth(first.is("true"), spanOf(rule));
        });
  }
}
