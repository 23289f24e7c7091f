package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.kernel.workspace.Answer;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/**
 * One {@code %assert}.
 *
 * @param words those after the property's name
 * @param negated whether {@code not} stands before it
 */
public record Claim(CheckCall check, Property property, List<String> words, boolean negated) {
  private static final Pattern COMPARISON =
      Pattern.compile("(<=|>=|==|!=|<|>|=|≤|≥|≠)(\\d[\\d,_]{0,17})");

  public Answer subject() {
    return check.subject(property.kinds());
  }

  /** The words, of which there must be at least one. */
  public List<String> someWords() {
    if (words.isEmpty()) {
      throw misuse();
    }
    return words;
  }

  /** For a property that takes no words. */
  public void noWords() {
    if (!words.isEmpty()) {
      throw misuse();
    }
  }

  /** The words before and after {@code =>}. */
  public List<List<String>> sides() {
    refuseComment();
    int arrow = words.indexOf("=>");
    return arrow < 0
        ? List.of(words)
        : List.of(words.subList(0, arrow), words.subList(arrow + 1, words.size()));
  }

  /** Whether each word stands in double quotes, and so is a text of its own. */
  public boolean allQuoted() {
    String typed = check.given().text().text();
    return words.stream()
        .allMatch(word -> typed.contains('"' + word + '"') || typed.contains('“' + word + '”'));
  }

  public void refuseComment() {
    check.refuseComment();
  }

  /**
   * Tests several items, each of which must come out as {@code wanted}; after {@code not}, none
   * may.
   */
  public Property.Finding each(
      List<String> items, boolean wanted, Function<String, Property.Finding> test) {
    List<String> facts = new ArrayList<>();
    for (String item : items) {
      Property.Finding finding = test.apply(item);
      if ((finding.holds() == wanted) == negated) {
        return new Property.Finding(negated, finding.fact(), finding.notes());
      }
      facts.add(facts.isEmpty() ? finding.fact() : quoted(item));
    }
    return new Property.Finding(!negated, Words.list(facts, "and"));
  }

  static String quoted(String text) {
    return '"' + Words.shorten(text, 70) + '"';
  }

  /**
   * Compares a number as the words say.
   *
   * @param fact what is so, given the number
   */
  public Property.Finding compare(LongSupplier measure, LongFunction<String> fact) {
    Matcher comparison = COMPARISON.matcher(String.join("", words));
    if (!comparison.matches()
        || words.size() > 2
        || (words.size() == 2 && words.getFirst().matches(".*\\d.*"))) {
      throw misuse();
    }
    long bound = Long.parseLong(comparison.group(2).replaceAll("[,_]", ""));
    long value = measure.getAsLong();
    boolean holds =
        switch (comparison.group(1)) {
          case "<" -> value < bound;
          case "<=", "≤" -> value <= bound;
          case ">" -> value > bound;
          case ">=", "≥" -> value >= bound;
          case "!=", "≠" -> value != bound;
          default -> value == bound;
        };
    return new Property.Finding(holds, fact.apply(value));
  }

  public Rejected misuse() {
    return Rejected.usage("this assertion cannot be read", "write %assert " + property.usage());
  }
}
