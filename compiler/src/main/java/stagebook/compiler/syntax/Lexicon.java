package stagebook.compiler.syntax;

import java.util.List;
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
  /** The language's bracketed comments: none, C's, C's but nesting, or ML's. */
  public enum BlockComments {
    NONE("", "", false),
    FLAT("/*", "*/", false),
    NESTING("/*", "*/", true),
    ML("(*", "*)", true);

    public final String opener;
    public final String closer;
    public final boolean nests;

    BlockComments(String opener, String closer, boolean nests) {
      this.opener = opener;
      this.closer = closer;
      this.nests = nests;
    }

    public boolean opensAt(String code, int at) {
      return this != NONE && code.startsWith(opener, at);
    }

    /** The end of the comment that opens at {@code start}, or -1 if it is never closed. */
    public int end(String code, int start) {
      int at = start + opener.length();
      for (int depth = 1; depth > 0; ) {
        if (at >= code.length()) {
          return -1;
        }
        int change = code.startsWith(closer, at) ? -1 : nests && opensAt(code, at) ? 1 : 0;
        depth += change;
        at += change == 0 ? 1 : 2;
      }
      return at;
    }
  }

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
