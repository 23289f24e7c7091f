package stagebook.compiler.lang.slang;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.slang.advice.SlangAdvice;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** Slang's words. {@link Lexer} does the cutting. */
public final class SlangLexer extends Lexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "Slang.1",
          List.of(
              "begin", "do", "else", "end", "false", "if", "print", "set", "skip", "then", "true",
              "while"),
          List.of("(", ")", ";", ":=", "+", "-", "*", "~", ">="),
          "%",
          BlockComments.NONE,
          Lexicon.Underscores.NOWHERE);

  public SlangLexer(Source source) {
    super(LEXICON, source);
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return SlangAdvice.onCharacter(this);
  }
}
