package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/**
 * A token of C. A line of the preprocessor starts with one such as {@code #define}, and ends with
 * {@link #LINE_END}.
 *
 * @param span where it is written; for one that comes from a macro, where that is used
 */
record CToken(String text, Span span) {
  static final String LINE_END = "\n";

  private static final Pattern WORD_OR_SIGN =
      Pattern.compile("(?!R\")\\w++|::|->|##|&&|\\|\\||\\+\\+|--|\\.\\.\\.|[-+*/%&|^=!<>]=");
  private static final Pattern DIRECTIVE = Pattern.compile("#[ \t]*+(\\w*+)");

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isName() {
    return (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_') && !text.endsWith("\"");
  }

  /** Whether it is a name in capitals, as macros and constants have. */
  boolean isInCapitals() {
    return isName() && text.length() > 1 && text.chars().noneMatch(Character::isLowerCase);
  }

  /** The tokens of some code. A comment that is never closed ends it: that is C's business. */
  static List<CToken> in(Span code) {
    List<CToken> tokens = new ArrayList<>();
    try {
      split(code, tokens);
    } catch (Rejected stopped) {
      stopped.rethrowUnlessCompile();
    }
    return tokens;
  }

  private static void split(Span code, List<CToken> tokens) {
    String all = code.source().code();
    HostCode host =
        new HostCode(code.source(), false, (opener, what, closer) -> Rejected.at(opener, what, ""));
    Matcher word = WORD_OR_SIGN.matcher(all);
    Matcher directive = DIRECTIVE.matcher(all);
    boolean inDirective = false;
    for (int at = code.start(), end; at < code.end(); at = end) {
      char c = all.charAt(at);
      end = word.region(at, code.end()).lookingAt() ? word.end() : host.afterPiece(at);
      if (all.startsWith("\\\n", at)) {
        end++;
      } else if (c == '#' && !inDirective && directive.region(at, code.end()).lookingAt()) {
        inDirective = true;
        end = directive.end();
        tokens.add(new CToken("#" + directive.group(1), code.source().span(at, end)));
      } else if (c == '\n' ? inDirective : c > ' ' && host.afterCComment(at) == at) {
        inDirective &= c != '\n';
        tokens.add(new CToken(all.substring(at, end), code.source().span(at, end)));
      }
    }
    if (inDirective) {
      tokens.add(new CToken(LINE_END, code.after()));
    }
  }
}
