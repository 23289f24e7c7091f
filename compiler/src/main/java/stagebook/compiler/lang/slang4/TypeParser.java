package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import stagebook.compiler.lang.slang4.advice.Slang4Advice;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Parameter;
import stagebook.compiler.lang.slang4.ast.Parameters;
import stagebook.compiler.lang.slang4.ast.TypeExpr;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;

/** The first layer of {@link Slang4Parser}: types and lists of parameters. */
abstract class TypeParser extends Parser<Items> {
  TypeParser(Tokens tokens) {
    super(tokens);
  }

  // type ::= product { + product } [ -> type ]
  final TypeExpr type() {
    Rule rule = enterNested("type");
    TypeExpr type = product();
    while (accept("+")) {
      type = new TypeExpr.Sum(type, product(), spanOf(rule));
    }
    if (accept("->")) {
      type = new TypeExpr.Arrow(List.of(type), type(), spanOf(rule));
    }
    return leave(rule, type);
  }

  // product ::= factor { * factor }
  private TypeExpr product() {
    Rule rule = enter("product");
    List<TypeExpr> parts = separated("*", this::factor);
    return leave(
        rule, parts.size() == 1 ? parts.getFirst() : new TypeExpr.Product(parts, spanOf(rule)));
  }

  // factor ::= ( int | bool | unit | NAME | '{' typed { , typed } '}'
  //            | '(' type ')' | '(' type , type { , type } ')' -> type ) { ref }
  private TypeExpr factor() {
    Rule rule = enter("factor");
    TypeExpr type;
    if (at("int") || at("bool") || at("unit") || at(Token.Kind.NAME)) {
      type = new TypeExpr.Named(advance().text(), spanOf(rule));
    } else if (accept("{")) {
      List<Parameter> fields = separated(",", () -> typed("field"));
      expectClosing("}", rule.first());
      type = new TypeExpr.Labelled(fields, spanOf(rule));
    } else if (accept("(")) {
      List<TypeExpr> parts = separated(",", this::type);
      expectClosing(")", rule.first());
      type = parts.getFirst();
      if (parts.size() > 1) {
        expect("->", "after the types of the parameters", "a tuple's type is written int * bool");
        type = new TypeExpr.Arrow(parts, type(), spanOf(rule));
      }
    } else {
      throw expected("a type", Slang4Advice.typeHint(this));
    }
    while (accept("ref")) {
      type = new TypeExpr.Ref(type, spanOf(rule));
    }
    return leave(rule, type);
  }

  /** The rest of a {@code type} item, after that word. */
  final Item.TypeDef typeDef(Rule item) {
    String form = "the form is: type NAME = TYPE";
    Identifier name = identifier("after 'type'", form);
    expect("=", "after the type's name", form);
    return new Item.TypeDef(name, type(), spanOf(item));
  }

  // params ::= '(' [ typed { , typed } ] ')'
  final Parameters parameters() {
    Rule rule = enter("params");
    expect("(", "before the parameters", "write them with their types, as in (x : int, y : bool)");
    List<Parameter> list = at(")") ? List.of() : separated(",", () -> typed("parameter"));
    expectClosing(")", rule.first());
    return leave(rule, new Parameters(list, spanOf(rule)));
  }

  // typed ::= NAME : type
  private Parameter typed(String role) {
    Rule rule = enter("typed");
    Identifier name = identifier("for the " + role, "a " + role + " is written NAME : TYPE");
    expect(":", "and a type", "every " + role + " needs its type, as in " + name.text() + " : int");
    return leave(rule, new Parameter(name, type()));
  }

  final Identifier identifier(String where, String hint) {
    Token name = expectName(where, hint);
    return new Identifier(name.text(), name.span());
  }

  /** Reads {@code part { separator part }}. */
  final <T> List<T> separated(String separator, Supplier<T> part) {
    List<T> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (accept(separator));
    return List.copyOf(parts);
  }
}
