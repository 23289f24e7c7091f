package stagebook.compiler.grammar.read.text;

import java.util.List;
import java.util.regex.Pattern;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Says what is wrong with a line that is no part of a rule. */
final class NotARule {
  private static final Pattern ARROW = Pattern.compile("(^|\\s)(::=|->|→)(\\s|$)");
  private static final String MISREAD_ARROW = "[\\x80-\\xff][^\\x00-\\x7f]{1,2}";
  private static final Pattern ODD_ARROW =
      Pattern.compile(
          "\\S++\\s++([-=:~–—]{1,3} ?>|[=:~;]{2,}|[\\u2190-\\u21ff]|" + MISREAD_ARROW + ")\\s");

  private NotARule() {}

  /** Whether a line has an arrow, or a try at one, and so cannot be a heading. */
  static boolean hasArrow(String line) {
    return ARROW.matcher(line).find() || ODD_ARROW.matcher(line).lookingAt();
  }

  static Rejected fault(Span line, boolean afterRule) {
    String text = line.code();
    if (text.startsWith("//") || text.startsWith("/*")) {
      return Rejected.at(line, "this line is not a rule", "a comment starts with #");
    }
    if (RuleStart.arrowAt(line).isPresent()) {
      return Rejected.at(
          line,
          "this rule has no head",
          "put a nonterminal before the arrow, or start the line with | to continue a rule");
    }
    if (ARROW.matcher(text).find()) {
      return Rejected.at(
          line,
          "a rule's head is a single symbol",
          "put one name without quotes before the arrow; a name with spaces stands in < >");
    }
    List<String> words = List.of(text.split("\\s+", 4));
    String second = words.size() > 1 ? words.get(1) : "";
    int after =
        line.start()
            + (second.isEmpty() ? text.length() : text.indexOf(second, words.getFirst().length()));
    return Rejected.at(
        line.source().span(after, after + second.length()),
        "expected an arrow after " + Words.quote(words.getFirst()),
        "the arrow is ::=, ->, →, := or :" + arrowAdvice(second, afterRule));
  }

  private static String arrowAdvice(String found, boolean afterRule) {
    if (found.matches("[\\x80-\\xff].{1,2}")) {
      return "; if this was typed as →, save the file as UTF-8";
    }
    return found.matches("[-=<>:~⇒←–—]+") || !afterRule
        ? ""
        : ", and a line that continues a rule starts with |";
  }
}
