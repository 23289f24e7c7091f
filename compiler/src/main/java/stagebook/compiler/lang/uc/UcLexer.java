package stagebook.compiler.lang.uc;

import java.util.List;
import stagebook.compiler.lang.c.CLexer;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;

/** The words of micro-C. */
public final class UcLexer extends CLexer {
  public static final Lexicon LEXICON =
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

  public UcLexer(Source source) {
    super(LEXICON, Dialect.UC, source);
  }
}
