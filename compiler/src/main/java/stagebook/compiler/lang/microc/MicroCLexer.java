package stagebook.compiler.lang.microc;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.c.CLexer;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** MicroC's words, and advice on the operators of C that it lacks. */
public final class MicroCLexer extends CLexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "MicroC",
          List.of("else", "for", "if", "int", "return", "while"),
          List.of(
              "(", ")", "{", "}", ";", ",", "+", "-", "*", "/", "=", "==", "!=", "<", "<=", ">",
              ">="),
          "",
          Lexicon.BlockComments.FLAT,
          Lexicon.Underscores.NOT_FIRST);

  public MicroCLexer(Source source) {
    super(LEXICON, Dialect.MICROC, source);
  }

  @Override
  protected Optional<Diagnostic> advice() {
    if (lookingAt("&&")) {
      return lacks(2, "put one 'if' inside another, or multiply: (a < b) * (b < c)");
    }
    if (lookingAt("||")) {
      return lacks(2, "use 'else if', or add: (a < b) + (b < c)");
    }
    return switch (code.charAt(at)) {
      case '%' -> lacks(1, "the remainder of a by b is a - a / b * b");
      case '!' -> lacks(1, "write !x as x == 0");
      case '&', '[', ']' -> lacks(1, "every variable is one int; micro-C has pointers and arrays");
      case '_' -> mistake(1, "a name cannot start with '_'", "start it with a letter");
      default -> super.advice();
    };
  }
}
