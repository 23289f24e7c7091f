package stagebook.compiler.syntax;

import java.util.List;
import java.util.stream.Stream;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Typography;

/**
 * A language's words. Its lexer, completion and highlighting all read this one table.
 *
 * @param title the language's name in messages
 * @param lineComment what starts a comment to the end of the line, or empty
 * @param primes whether a name may go on with {@code '}
 */
public record Lexicon(
    String title,
    List<String> keywords,
    List<String> symbols,
    String lineComment,
    BlockComments blockComments,
    Underscores underscores,
    boolean primes) {
  /** Where a name may hold {@code _}. */
  public enum Underscores {
    NOWHERE,
    NOT_FIRST,
    ANYWHERE
  }

  /** The words of a language whose names have no primes. */
  public Lexicon(
      String title,
      List<String> keywords,
      List<String> symbols,
      String lineComment,
      BlockComments blockComments,
      Underscores underscores) {
    this(title, keywords, symbols, lineComment, blockComments, underscores, false);
  }

  /** These words and some more. */
  public Lexicon with(List<String> moreKeywords, List<String> moreSymbols) {
    return new Lexicon(
        title,
        Stream.concat(keywords.stream(), moreKeywords.stream()).sorted().toList(),
        Stream.concat(symbols.stream(), moreSymbols.stream()).toList(),
        lineComment,
        blockComments,
        underscores,
        primes);
  }

  public boolean startsName(char c) {
    return isLetter(c) || (c == '_' && underscores == Underscores.ANYWHERE);
  }

  public boolean continuesName(char c) {
    return isLetter(c)
        || isDigit(c)
        || (c == '_' && underscores != Underscores.NOWHERE)
        || (c == '\'' && primes);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || Typography.isLigature(c);
  }
}
