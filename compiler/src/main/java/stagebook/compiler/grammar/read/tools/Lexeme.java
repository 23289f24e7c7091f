package stagebook.compiler.grammar.read.tools;

import java.util.Arrays;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** A word or sign of a parser generator's file. */
record Lexeme(Kind kind, String text, Span span) {
  /** The kinds of lexeme. No notation has them all. */
  enum Kind {
    NAME,
    /** A character or a string, with its quotes. */
    LITERAL,
    NUMBER,
    DIRECTIVE,
    /** Whatever stands in angle brackets, such as a type. */
    TAG,
    /** Code in braces. */
    CODE,
    /** ANTLR's arguments or set of characters, in square brackets. */
    BRACKETS,
    /** ABNF's characters by number: {@code %x41-5A}. */
    VALUE,
    SIGN,
    END
  }

  boolean is(String spelling) {
    return kind != Kind.LITERAL && text.equals(spelling);
  }

  boolean isAny(String... spellings) {
    return Arrays.stream(spellings).anyMatch(this::is);
  }

  String describe() {
    return kind == Kind.END ? "the end of the grammar" : Words.quote(span.excerpt(20));
  }

  static boolean isLiteral(String spelling) {
    return spelling.startsWith("'") || spelling.startsWith("\"");
  }

  /** {@code '\''} is named by its quote mark, but {@code '\n'} keeps its backslash. */
  static String unquoted(String spelling) {
    return isLiteral(spelling)
        ? spelling.substring(1, spelling.length() - 1).replaceAll("\\\\(['\"\\\\])", "$1")
        : spelling;
  }
}
