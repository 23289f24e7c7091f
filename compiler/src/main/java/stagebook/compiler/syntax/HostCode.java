package stagebook.compiler.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/**
 * Steps over the C, OCaml or F# in a grammar's or a scanner's file, without being misled by its
 * strings and comments.
 */
public final class HostCode {
  /** Words the error for a comment, string or block of code that is never closed. */
  public interface Unclosed {
    Rejected error(Span opener, String what, String closer);
  }

  private static final Pattern C_CHARACTER =
      Pattern.compile("'(\\\\.[^'\\n]{0,8}|[^'\\\\\\n]{1,2})'");
  private static final Pattern OCAML_CHARACTER =
      Pattern.compile("'(\\\\.[0-9a-fA-F]{0,8}|[^'\\\\])'");
  private static final Pattern C_RAW_STRING = Pattern.compile("R\"([^\\s()\\\\\"]{0,16})\\(");
  private static final Pattern OCAML_RAW_STRING =
      Pattern.compile("\\{(?:%%?[\\w.]++\\s*+)?([a-z_]*+)\\|");

  private final Source source;
  private final String code;
  private final boolean ocaml;
  private final boolean fsharp;
  private final Unclosed unclosed;

  public HostCode(Source source, boolean ocaml, Unclosed unclosed) {
    this(source, ocaml, false, unclosed);
  }

  private HostCode(Source source, boolean ocaml, boolean fsharp, Unclosed unclosed) {
    this.fsharp = fsharp;
    this.unclosed = unclosed;
    this.source = source;
    this.code = source.code();
    this.ocaml = ocaml;
  }

  /** F# is OCaml with line comments, and with raw strings of its own. */
  public HostCode asFsharp() {
    return new HostCode(source, true, true, unclosed);
  }

  public boolean isFsharp() {
    return fsharp;
  }

  /** The end of the bracketed code that opens at {@code start}. */
  public int afterBrackets(int start, char open, char close) {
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
  public int afterPrologue(int start) {
    for (int at = start + 2; at < code.length(); at = afterPiece(at)) {
      if (code.startsWith("%}", at)) {
        return at + 2;
      }
    }
    throw unclosed(start, 2, "code", "%}");
  }

  /** The end of the C comment at a place, or that place if there is none. */
  public int afterCComment(int at) {
    if (code.startsWith("//", at)) {
      int end = code.indexOf('\n', at);
      return end < 0 ? code.length() : end;
    }
    return code.startsWith("/*", at) ? after("*/", at, 2, "comment") : at;
  }

  /**
   * The same for OCaml's comments, which nest and may hold strings. If a quote would leave one
   * open, as that of {@code 5" disk} does, its quotes are ordinary characters.
   */
  public int afterOcamlComment(int start) {
    if (!ocaml || !code.startsWith("(*", start) || (fsharp && code.startsWith("(*)", start))) {
      return start;
    }
    for (boolean holdsStrings : List.of(true, false)) {
      for (int at = start, depth = 0; at < code.length(); ) {
        int change = code.startsWith("(*", at) ? 1 : code.startsWith("*)", at) ? -1 : 0;
        at = change != 0 ? at + 2 : holdsStrings ? afterLiteral(at, true) : at + 1;
        depth += change;
        if (depth == 0) {
          return at;
        }
      }
    }
    throw unclosed(start, 2, "comment", "*)");
  }

  /** The code between two places, without its comments. */
  public String withoutComments(int start, int end) {
    StringBuilder kept = new StringBuilder();
    for (int at = start, next; at < end; at = next) {
      next = afterPiece(at);
      if (afterComment(at) == at) {
        kept.append(code, at, next);
      }
    }
    return kept.toString();
  }

  /** All of the text with its strings emptied, so that no word in one is taken for code. */
  public String withoutStrings() {
    StringBuilder kept = new StringBuilder();
    for (int at = 0, next; at < code.length(); at = next) {
      next = afterLiteral(at, false);
      boolean isString = next > at + 1 && code.charAt(at) != '\'';
      kept.append(isString ? "\"\"" : code.substring(at, next));
    }
    return kept.toString();
  }

  /** Steps over one comment, string, character literal or other character. */
  public int afterPiece(int at) {
    int comment = afterComment(at);
    return comment > at ? comment : afterLiteral(at, false);
  }

  /** The end of the comment at a place, or that place if there is none. */
  public int afterComment(int at) {
    if (fsharp && code.startsWith("//", at)) {
      return afterCComment(at);
    }
    int end = ocaml ? afterOcamlComment(at) : afterCComment(at);
    // C joins a line that ends in a backslash to the next, even in a comment.
    while (end > at && code.startsWith("\\\n", end - 1)) {
      end = source.line(source.lineAt(end + 1)).end();
    }
    return end;
  }

  private int afterLiteral(int at, boolean inComment) {
    Job.checkpoint();
    char c = code.charAt(at);
    if (fsharp && !inComment && code.startsWith("\"\"\"", at)) {
      return after("\"\"\"", at, 3, "string");
    }
    if (fsharp && !inComment && code.startsWith("@\"", at)) {
      return after("\"", at, 2, "string");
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
    if (!fsharp && c == (ocaml ? '{' : 'R')) {
      Matcher raw =
          (ocaml ? OCAML_RAW_STRING : C_RAW_STRING).matcher(code).region(at, code.length());
      if (raw.lookingAt()) {
        String closer = ocaml ? "|" + raw.group(1) + "}" : ")" + raw.group(1) + "\"";
        return inComment && code.indexOf(closer, raw.end()) < 0
            ? at + 1
            : after(closer, at, raw.end() - at, "string");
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
    return unclosed.error(source.span(start, start + length), what, closer);
  }
}
