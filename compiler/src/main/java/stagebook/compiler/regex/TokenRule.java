package stagebook.compiler.regex;

import stagebook.vm.base.Span;

/**
 * A pattern and its action.
 *
 * @param number its place among all rules, from 1; of two equally long matches the lower wins
 * @param span where the pattern is written
 */
public record TokenRule(int number, Regex pattern, TokenAction action, Span span) {
  /** The rule as a sentence names it. */
  public String title() {
    return "rule "
        + number
        + " "
        + (action.token().isEmpty() || action.token().startsWith("(")
            ? action.name()
            : "(" + action.name() + ")");
  }
}
