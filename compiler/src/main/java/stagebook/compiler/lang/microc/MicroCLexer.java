package stagebook.compiler.lang.microc;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.microc.advice.MicroCAdvice;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** MicroC's words. {@link Lexer} does the cutting. */
public final class MicroCLexer extends Lexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "MicroC",
          List.of("else", "for", "if", "int", "return", "while"),
          List.of(
              "(", ")", "{", "}", ";", ",", "+", "-", "*", "/", "=", "==", "!=", "<", "<=", ">",
              ">="),
          "",
          BlockComments.FLAT,
          Lexicon.Underscores.NOT_FIRST);

  public static final MicroCAdvice ADVICE = new MicroCAdvice(LEXICON.title());

  public MicroCLexer(Source source) {
    super(LEXICON, source);
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return ADVICE.onCharacter(this);
  }
}
