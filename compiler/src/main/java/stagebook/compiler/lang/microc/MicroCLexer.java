package stagebook.compiler.lang.microc;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.microc.advice.MicroCAdvice;
import stagebook.compiler.lang.microc.advice.TypedAdvice;
import stagebook.compiler.lang.microc.advice.UntypedAdvice;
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

  /** The words of a text with types. In any other, these keywords are names. */
  public static final Lexicon TYPED_LEXICON =
      LEXICON.with(List.of("bool", "false", "true", "void"), List.of("!", "&&", "||"));

  public static final MicroCAdvice ADVICE = new UntypedAdvice(LEXICON.title());
  public static final MicroCAdvice TYPED_ADVICE = new TypedAdvice(LEXICON.title());

  private final MicroCAdvice advice;

  public MicroCLexer(Source source, boolean typed) {
    super(typed ? TYPED_LEXICON : LEXICON, source);
    this.advice = typed ? TYPED_ADVICE : ADVICE;
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return advice.onCharacter(this);
  }
}
