package stagebook.compiler.grammar.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Finds where embedded C or OCaml ends, without being misled by its strings and comments. */
final class HostCode {
  private static final Pattern C_CHARACTER =
      Pattern.compile("'(\\\\.[^'\\n]{0,8}|[^'\\\\\\n]{1,2})'");
  private static final Pattern OCAML_CHARACTER =
      Pattern.compile("'(\\\\.[0-9a-fA-F]{0,3}|[^'\\\\])'");
  private static final Pattern C_RAW_STRING = Pattern.compile("R\"([^\\s()\\\\\"]{0,16})\\(");
  private static final Pattern OCAML_RAW_STRING = Pattern.compile("\\{([a-z_]*+)\\|");

  private final Source source;
  private final String code;
  private final boolean ocaml;

  HostCode(Source source, boolean ocaml) {
    this.source = source;
    this.code = source.code();
    this.ocaml = ocaml;
  }

  /** The end of the bracketed code that opens at {@code start}. */
  int afterBrackets(int start, char open, char close) {
    int depth = 1;
    for (int at = start + 1; at < code.length(); at = afterPiece(at)) {
      if (code.charAt(at) == open && afterPiece(at) == at + 1) {
        depth++;
      } else if (code.charAt(at) == close && --depth == 0) {
        return at + 1;
      }
    }
    throw unclosed(start, 1, "code", String.valueOf(close));
  }

  /** The end of the prologue that opens at {@code start}. */
  int afterPrologue(int start) {
    for (int at = start + 2; at < code.length(); at = afterPiece(at)) {
      if (code.startsWith("%}", at)) {
        return at + 2;
      }
    }
    throw unclosed(start, 2, "code", "%}");
  }

  /** The end of the C comment at a place, or that place if there is none. */
  int afterCComment(int at) {
    if (code.startsWith("//", at)) {
      int end = code.indexOf('\n', at);
      return end < 0 ? code.length() : end;
    }
    return code.startsWith("/*", at) ? after("*/", at, 2, "comment") : at;
  }

  /** The same for OCaml's comments, which nest and may hold strings. */
  int afterOcamlComment(int start) {
    if (!ocaml || !code.startsWith("(*", start)) {
      return start;
    }
    for (int at = start + 2; at < code.length(); at = afterPiece(at)) {
      if (code.startsWith("*)", at)) {
        return at + 2;
      }
    }
    throw unclosed(start, 2, "comment", "*)");
  }

  /** Steps over one comment, string, character literal or other character. */
  private int afterPiece(int at) {
    Job.checkpoint();
    int comment = ocaml ? afterOcamlComment(at) : afterCComment(at);
    char c = code.charAt(at);
    if (comment > at) {
      return comment;
    }
    if (c == '"') {
      return afterString(at);
    }
    if (c == '\'') {
      // Otherwise it is a prime in a name, a type variable or a separator of digits.
      boolean inName =
          ocaml
              && at > 0
              && (Character.isLetterOrDigit(code.charAt(at - 1)) || code.charAt(at - 1) == '_');
      Matcher literal =
          (ocaml ? OCAML_CHARACTER : C_CHARACTER).matcher(code).region(at, code.length());
      return !inName && literal.lookingAt() ? literal.end() : at + 1;
    }
    if (c == (ocaml ? '{' : 'R')) {
      Matcher raw =
          (ocaml ? OCAML_RAW_STRING : C_RAW_STRING).matcher(code).region(at, code.length());
      if (raw.lookingAt()) {
        return after(
            ocaml ? "|" + raw.group(1) + "}" : ")" + raw.group(1) + "\"",
            at,
            raw.end() - at,
            "string");
      }
    }
    return at + 1;
  }

  /** A quote that is never closed is the host compiler's business, and counts as a character. */
  private int afterString(int start) {
    int at = start + 1;
    while (at < code.length() && (ocaml || code.charAt(at) != '\n')) {
      if (code.charAt(at) == '"') {
        return at + 1;
      }
      at += code.charAt(at) == '\\' ? 2 : 1;
    }
    return start + 1;
  }

  private int after(String closer, int start, int openerLength, String what) {
    int found = code.indexOf(closer, start + openerLength);
    if (found < 0) {
      throw unclosed(start, openerLength, what, closer);
    }
    return found + closer.length();
  }

  private Rejected unclosed(int start, int length, String what, String closer) {
    return Rejected.at(
        source.span(start, start + length),
        "this " + what + " is never closed",
        "end it with " + closer);
  }
}
