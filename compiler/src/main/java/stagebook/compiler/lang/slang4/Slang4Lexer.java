package stagebook.compiler.lang.slang4;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.slang4.advice.CharacterAdvice;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** The words of Slang.2 to Slang.4, all reserved at every level. {@link Lexer} does the cutting. */
public final class Slang4Lexer extends Lexer {
  private static final List<String> KEYWORDS =
      List.of(
          "and", "begin", "bool", "case", "class", "do", "else", "end", "export", "extends",
          "false", "fst", "fun", "handle", "if", "import", "in", "inl", "inr", "int", "let",
          "method", "mod", "new", "of", "print", "raise", "ref", "self", "snd", "super", "then",
          "true", "try", "type", "unit", "while");

  private static final List<String> SYMBOLS =
      List.of(
          "(", ")", "{", "}", ",", ";", ":", ".", "->", "|", ":=", "!", "?", "~", "+", "-", "*",
          "/", "=", "<>", "<", "<=", ">", ">=", "&&", "||");

  public Slang4Lexer(Level level, Source source) {
    super(lexicon(level), source);
  }

  public static Lexicon lexicon(Level level) {
    return new Lexicon(
        level.title(),
        KEYWORDS,
        SYMBOLS,
        "",
        BlockComments.ML,
        Lexicon.Underscores.NOT_FIRST,
        /* primes= */ true);
  }

  /** A comment of C's kind is stopped here, before the words in it can cause other errors. */
  @Override
  protected Token token() {
    if (lookingAt("//") || lookingAt("/*")) {
      throw new Rejected(advice().orElseThrow());
    }
    return super.token();
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return CharacterAdvice.on(this);
  }
}
