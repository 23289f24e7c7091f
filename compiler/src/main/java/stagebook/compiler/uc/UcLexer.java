package stagebook.compiler.uc;

import java.util.List;
import stagebook.compiler.clike.CLexer;
import stagebook.compiler.clike.Dialect;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;

/** The words of micro-C. */
final class UcLexer extends CLexer {
  static final Lexicon LEXICON =
      new Lexicon(
          "micro-C",
          List.of(
              "char", "else", "false", "if", "int", "null", "print", "println", "return", "true",
              "void", "while"),
          List.of(
              "(", ")", "{", "}", "[", "]", ";", ",", "+", "-", "*", "/", "%", "=", "==", "!=", "<",
              "<=", ">", ">=", "!", "&", "&&", "||"),
          "//",
          Lexicon.BlockComments.NESTING,
          Lexicon.Underscores.ANYWHERE);

  UcLexer(Source source) {
    super(LEXICON, Dialect.UC, source);
  }
}
