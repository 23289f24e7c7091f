package stagebook.compiler.regex.read;

import java.util.Optional;
import java.util.regex.Pattern;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Words;

/**
 * An action of lex, as far as it can be understood without running it.
 *
 * @param code without comments and outer braces
 */
record LexAction(String code) {
  private static final Pattern RETURN = Pattern.compile("\\breturn\\b\\s*+((?:';'|[^;\n])*+)");
  private static final Pattern BEGIN = Pattern.compile("\\bBEGIN\\b[\\s(]*+(\\w++)[\\s);]*+");
  private static final Pattern SKIP = Pattern.compile("(?i)skip|ignore|");
  private static final Pattern BARE_NAME = Pattern.compile("[A-Za-z_][\\w-]*+(\\([^()]*+\\))?");

  /** Reads the action at the cursor, and the rest of its last line. */
  static LexAction read(RuleCursor text) {
    HostCode host = text.hostCode(false);
    text.skipBlanks();
    String block = text.sees("{") ? text.takeBraces(false) : "";
    StringBuilder rest = new StringBuilder();
    while (!text.atLineEnd() && !text.sees("//")) {
      if (text.sees("/*")) {
        text.takePiece(host);
      } else if (text.sees("{")) {
        rest.append(text.takeBraces(false));
      } else {
        rest.append(text.takePiece(host));
      }
    }
    text.takeLine();
    return new LexAction((block + " " + rest).strip());
  }

  /** Whether it is a bar, which stands for the action of the next rule. */
  boolean isDitto() {
    return code.equals("|");
  }

  boolean returns() {
    return RETURN.matcher(bare()).find();
  }

  /** The start condition that it switches to. */
  Optional<String> begins() {
    return BEGIN.matcher(bare()).results().map(found -> found.group(1)).findFirst();
  }

  /**
   * The token's name, or empty for text that is skipped.
   *
   * @param othersReturn in a scanner that returns no token at all, the code itself names the rule
   */
  String token(boolean othersReturn) {
    Optional<String> returned =
        RETURN
            .matcher(bare())
            .results()
            .map(found -> found.group(1).strip())
            .reduce((first, last) -> last);
    if (returned.isPresent()) {
      return Words.shorten(returned.get().replaceFirst("^\\((.*)\\)$", "$1").strip(), 40);
    }
    String rest = BEGIN.matcher(code).replaceAll("").replaceAll("\\s+", " ").strip();
    if (SKIP.matcher(rest.replace(";", "").strip()).matches()) {
      return "";
    }
    if (BARE_NAME.matcher(rest).matches()) {
      return Words.shorten(rest.replaceFirst("\\(.*", ""), 40);
    }
    return rest.contains("yyerror")
        ? TokenAction.ERROR
        : othersReturn ? "" : Words.shorten(rest, 40);
  }

  private String bare() {
    return RuleCursor.withoutStrings(code, false);
  }
}
