package stagebook.compiler.lang.microc.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.driver.CMemory;
import stagebook.compiler.lang.microc.MicroCLexer;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;

/**
 * Tells whether a text is typed MicroC. Its first function decides. A cell with none is typed only
 * if it could not have been written without types, so what ran before never changes its meaning.
 */
final class TypeSigns {
  private static final List<String> TYPES = List.of("int", "bool", "void", "float");

  private final List<Token> tokens;
  private final CMemory memory;

  private TypeSigns(List<Token> tokens, CMemory memory) {
    this.tokens = tokens;
    this.memory = memory;
  }

  static boolean show(Source source, CMemory memory) {
    TypeSigns signs = new TypeSigns(new MicroCLexer(source, true).scan().list(), memory);
    return signs.firstFunctionHasType().orElseGet(signs::needsTypes);
  }

  private Optional<Boolean> firstFunctionHasType() {
    int open = 0;
    for (int at = 0; at < tokens.size(); at++) {
      Job.checkpoint();
      Token token = tokens.get(at);
      if (TYPES.contains(token.text()) && isWord(get(at + 1)) && get(at + 2).is("(")) {
        return Optional.of(true);
      }
      open = token.is("(") ? at : open;
      if (token.is(")") && get(at + 1).is("{") && isWord(get(open - 1)) && startsItem(open - 1)) {
        return Optional.of(false);
      }
    }
    return Optional.empty();
  }

  /** In {@code if (f(x)) { … }} the last bracket to open is not a heading's. */
  private boolean startsItem(int at) {
    return at == 0 || get(at - 1).is(";") || get(at - 1).is("}");
  }

  private boolean needsTypes() {
    Set<String> own = new HashSet<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (get(at).is("int")) {
        own.add(get(at + 1).text());
      }
    }
    boolean notebookHasTypes = memory.hasTypes();
    for (int at = 0; at < tokens.size(); at++) {
      Job.checkpoint();
      if (declaresBool(at) || meetsTypes(at, own) || (notebookHasTypes && isTypedOnly(at, own))) {
        return true;
      }
    }
    return false;
  }

  private boolean declaresBool(int at) {
    return get(at).is("bool") && get(at + 1).kind() == Token.Kind.NAME;
  }

  private boolean meetsTypes(int at, Set<String> own) {
    String word = get(at).text();
    if (!get(at + 1).is("(")) {
      return !own.contains(word) && memory.typeOf(word).equals(Optional.of(Type.Base.BOOL));
    }
    FunctionDef callee = memory.functions().get(word);
    return callee == null ? word.equals("printb") : callee.hasTypes();
  }

  private boolean isTypedOnly(int at, Set<String> own) {
    Token token = get(at);
    return switch (token.text()) {
      case "!", "&&", "||" -> true;
      case "true", "false" ->
          !own.contains(token.text())
              && memory.typeOf(token.text()).isEmpty()
              && !get(at + 1).is("(");
      case "-" ->
          at == 0
              || !(isWord(get(at - 1))
                  || get(at - 1).is(")")
                  || get(at - 1).kind() == Token.Kind.NUMBER);
      default -> false;
    };
  }

  /** Whether it is a name in untyped MicroC. */
  private static boolean isWord(Token token) {
    return token.kind() == Token.Kind.NAME
        || (token.kind() == Token.Kind.KEYWORD
            && !MicroCLexer.LEXICON.keywords().contains(token.text()));
  }

  private Token get(int at) {
    return at < 0 || at >= tokens.size() ? tokens.getLast() : tokens.get(at);
  }
}
