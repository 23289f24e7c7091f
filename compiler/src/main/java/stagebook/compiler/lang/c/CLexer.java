package stagebook.compiler.lang.c;

import java.util.Optional;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** The lexer of both C-like languages. Each gives its words, and advice of its own. */
public abstract class CLexer extends Lexer {

  private final Dialect dialect;

  protected CLexer(Lexicon lexicon, Dialect dialect, Source source) {
    super(lexicon, source);

    this.dialect = dialect;
  }

  @Override
  protected Optional<Diagnostic> advice() {
    if (lookingAt("#include")) {
      return lacks(8, "remove the line: there are no libraries, and print is built in");
    }
    if (lookingAt("#define")) {
      return lacks(7, "there is no preprocessor; write the number itself, or use a global");
    }
    if (lookingAt("#")) {
      return lacks(1, "there is no preprocessor, and a comment is written /* like this */");
    }
    return CAdvice.ofCharacter(code.charAt(at), previous(), dialect)
        .flatMap(hint -> lacks(1, hint));
  }

  @Override
  protected final Optional<Diagnostic> lacks(int length, String hint) {
    return lookingAt("\"") || lookingAt("'")
        ? mistake(length, title() + " has no text in quotes", hint)
        : super.lacks(length, hint);
  }
}
