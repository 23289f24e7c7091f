package stagebook.compiler.regex.read;

import java.util.regex.Pattern;
import stagebook.vm.base.Source;

/**
 * Gets past the C or OCaml in a scanner's file, without being misled by its strings and comments.
 */
final class ActionCode {
  private static final Pattern CHARACTER_LITERAL =
      Pattern.compile("'(\\\\[^\n][0-9a-fA-F]{0,3}|[^'\n])'");
  private static final Pattern STRING_LITERAL =
      Pattern.compile("\"(\\\\.|[^\"\\\\])*+\"", Pattern.DOTALL);

  private ActionCode() {}

  /** Skips one of OCaml's comments, which nest. */
  static void skipOcamlComment(RuleCursor text) {
    int start = text.at();
    int depth = 0;
    do {
      if (text.atEnd()) {
        throw text.unclosed(start, "(*", "*)");
      } else if (text.skip("(*")) {
        depth++;
      } else if (text.skip("*)")) {
        depth--;
      } else {
        text.take();
      }
    } while (depth > 0);
  }

  /**
   * Takes the code between braces. Its comments are dropped, and braces in them or in literals do
   * not count.
   */
  static String takeBraces(RuleCursor text, boolean ocaml) {
    int start = text.at();
    int depth = 0;
    StringBuilder kept = new StringBuilder();
    do {
      int from = text.at();
      if (text.atEnd()) {
        throw text.unclosed(start, "{", "}");
      } else if (ocaml && text.sees("(*")) {
        skipOcamlComment(text);
      } else if (!ocaml && text.sees("/*")) {
        text.skipEnclosed("/*", "*/");
      } else if (!ocaml && text.sees("//")) {
        text.takeLine();
      } else {
        if (!skipLiteral(text)) {
          int c = text.take();
          depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        kept.append(text.source().code(), from, text.at());
      }
    } while (depth > 0);
    return kept.substring(1, kept.length() - 1).strip();
  }

  /** Takes the literal of C that starts here, or only the quote if it starts none. */
  static String takeQuoted(RuleCursor text) {
    int start = text.at();
    if (!skipLiteral(text)) {
      text.take();
    }
    return text.source().code().substring(start, text.at());
  }

  private static boolean skipLiteral(RuleCursor text) {
    if (text.sees("\"")) {
      if (text.take(STRING_LITERAL).isEmpty()) {
        throw text.unclosed(text.at(), "\"", "\"");
      }
      return true;
    }
    return text.sees("'") && text.take(CHARACTER_LITERAL).isPresent();
  }

  /** Code with its strings emptied, so that no word in one is taken for code. */
  static String withoutStrings(String code) {
    RuleCursor cursor = new RuleCursor(Source.of("", code));
    StringBuilder kept = new StringBuilder();
    while (!cursor.atEnd()) {
      if (cursor.take(STRING_LITERAL).isPresent()) {
        kept.append("\"\"");
      } else if (cursor.sees("\"")) {
        break;
      } else {
        kept.append(takeQuoted(cursor));
      }
    }
    return kept.toString();
  }
}
