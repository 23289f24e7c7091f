package stagebook.compiler.lang.uc;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.uc.advice.UcAdvice;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** micro-C's words. {@link Lexer} does the cutting. */
public final class UcLexer extends Lexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "micro-C",
          List.of(
              "case", "char", "default", "do", "else", "false", "for", "if", "int", "null", "print",
              "println", "return", "switch", "true", "void", "while"),
          List.of(
              "(", ")", "{", "}", "[", "]", ";", ",", "+", "-", "*", "/", "%", "=", "==", "!=", "<",
              "<=", ">", ">=", "!", "&", "&&", "||", "?", ":", "++", "--", "+=", "-=", "*=", "/=",
              "%="),
          "//",
          BlockComments.NESTING,
          Lexicon.Underscores.ANYWHERE);

  public static final UcAdvice ADVICE = new UcAdvice(LEXICON.title());

  public UcLexer(Source source) {
    super(LEXICON, source);
  }

  @Override
  protected List<Token> inContext(List<Token> cut) {
    return ExerciseWords.settle(cut);
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return ADVICE.onCharacter(this);
  }
}
