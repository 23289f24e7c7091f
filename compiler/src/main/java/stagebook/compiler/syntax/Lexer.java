package stagebook.compiler.syntax;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/**
 * Cuts a text into tokens by longest match. It serves every language: a subclass gives a {@link
 * Lexicon}, and says where to get advice on a stray character.
 */
public abstract class Lexer extends TextCursor {

  protected Lexer(Lexicon lexicon, Source source) {
    super(lexicon, source);
  }

  public final Tokens scan() {
    Optional<Diagnostic> fault = Optional.empty();
    try {
      for (skipBlanks(); at < code.length(); skipBlanks()) {
        Job.checkpoint();
        tokens.add(token());
      }
    } catch (Rejected rejected) {
      rejected.rethrowUnlessCompile();
      fault = Optional.of(rejected.diagnostic());
    }
    Span end = tokens.isEmpty() ? source.span(0, 0) : tokens.getLast().span().after();
    tokens.add(new Token(Token.Kind.END, "", end));
    return new Tokens(Collections.unmodifiableList(inContext(tokens)), fault);
  }

  /** The tokens as the parser gets them, in a language where some depend on their neighbours. */
  protected List<Token> inContext(List<Token> cut) {
    return cut;
  }

  /** Reads the token at {@link #at}. A language with an unusual token looks for it first. */
  protected Token token() {
    char first = code.charAt(at);
    if (Lexicon.isDigit(first)) {
      return number();
    }
    return lexicon.startsName(first) ? word() : symbol();
  }

  /** Reads a run of digits, which by default must fit a 32-bit word. */
  protected Token number() {
    Token number = digits();
    if (Numerals.parse(number.text(), number.span()).bitLength() > 31) {
      throw Rejected.at(
          number.span(),
          "this number is too large",
          "the largest is 2147483647, since a value is one 32-bit word");
    }
    return number;
  }

  /** What to say of the text at {@link #at}, where no token starts, if it is a known mistake. */
  protected abstract Optional<Diagnostic> advice();

  protected final Token digits() {
    int start = at;
    while (at < code.length() && Lexicon.isDigit(code.charAt(at))) {
      at++;
    }
    return new Token(Token.Kind.NUMBER, code.substring(start, at), source.span(start, at));
  }

  private Token word() {
    int start = at;
    while (at < code.length() && lexicon.continuesName(code.charAt(at))) {
      at++;
    }
    String text = Typography.withoutLigatures(code.substring(start, at));
    Token.Kind kind = lexicon.keywords().contains(text) ? Token.Kind.KEYWORD : Token.Kind.NAME;
    return new Token(kind, text, source.span(start, at));
  }

  private Token symbol() {
    String longest = "";
    for (String symbol : lexicon.symbols()) {
      if (symbol.length() > longest.length() && lookingAt(symbol)) {
        longest = symbol;
      }
    }
    if (longest.isEmpty()) {
      throw new Rejected(advice().orElseGet(() -> Typography.strayCharacter(source, at, title())));
    }
    at += longest.length();
    return new Token(Token.Kind.SYMBOL, longest, source.span(at - longest.length(), at));
  }

  private void skipBlanks() {
    while (at < code.length()) {
      char c = code.charAt(at);
      if (c == ' ' || c == '\t' || c == '\n') {
        at++;
      } else if (!lexicon.lineComment().isEmpty() && lookingAt(lexicon.lineComment())) {
        int end = code.indexOf('\n', at);
        at = end < 0 ? code.length() : end;
      } else if (lexicon.blockComments().opensAt(code, at)) {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    BlockComments comments = lexicon.blockComments();
    int end = comments.end(code, at);
    if (end < 0) {
      String nesting =
          "; comments nest, so each " + comments.opener + " needs its own " + comments.closer;
      throw Rejected.at(
              source.span(at, at + 2),
              "this comment is never closed",
              "end it with " + comments.closer + (comments.nests ? nesting : ""))
          .withCause(Diagnostic.Cause.UNFINISHED_TEXT);
    }
    at = end;
  }
}
