package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;

/** Reads a symbol's type text, as a program whose last item imports a variable of that type. */
final class SignatureParser extends TypeParser {
  SignatureParser(Tokens tokens) {
    super(tokens.whole());
  }

  // signature ::= { type NAME = type ; } type EOF
  @Override
  protected Items program() {
    Rule rule = enter("signature");
    List<Item> items = new ArrayList<>();
    while (accept("type")) {
      items.add(typeDef(rule));
      expect(";", "after the type's definition", "");
    }
    Identifier nameless = new Identifier("", peek().span());
    items.add(new Item.Import(nameless, Optional.empty(), type(), spanOf(rule)));
    if (!at(Token.Kind.END)) {
      throw expected("the end of the type", "");
    }
    return leave(rule, new Items(List.copyOf(items), spanOf(rule)));
  }
}
