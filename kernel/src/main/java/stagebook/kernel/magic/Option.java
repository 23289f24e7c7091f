package stagebook.kernel.magic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * An option of magics and commands alike.
 *
 * @param name its long name, without dashes
 * @param letter its short name, or empty
 * @param valueName what help calls its value; empty if it takes none
 * @param choices the values that Tab offers
 */
public record Option(
    String name, String letter, String valueName, String summary, Supplier<List<String>> choices) {
  public static Option flag(String name, String summary) {
    return new Option(name, "", "", summary, List::of);
  }

  public static Option valued(String name, String valueName, String summary) {
    return new Option(name, "", valueName, summary, List::of);
  }

  public Option withLetter(String newLetter) {
    return new Option(name, newLetter, valueName, summary, choices);
  }

  public Option withChoices(Supplier<List<String>> newChoices) {
    return new Option(name, letter, valueName, summary, newChoices);
  }

  // Written out, because the first use of a record's own equals takes a third of a command's time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Option option
        && name.equals(option.name)
        && summary.equals(option.summary);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  public boolean takesValue() {
    return !valueName.isEmpty();
  }

  public boolean namesFunction() {
    return name.equals("function") || name.equals("call");
  }

  public String spelling() {
    return letter.isEmpty() ? "--" + name : "-" + letter;
  }

  public boolean isSpelt(String word) {
    return word.equals("--" + name) || word.equals(spelling());
  }

  public String usage() {
    return (spelling() + " " + valueName).strip();
  }

  /** The error for an option that {@code owner}, a magic or a command, does not take. */
  public static Rejected unknown(Span span, String typed, String owner, List<Option> known) {
    List<String> spellings = known.stream().map(Option::spelling).toList();
    String all =
        known.isEmpty() ? "it takes no options" : "it takes " + Words.list(spellings, "and");
    String hint =
        OtherNames.option(typed, known)
            .map(Option::usage)
            .or(() -> withValue(typed, known))
            .map(meant -> "did you mean " + Words.quote(meant) + "?")
            .orElseGet(() -> NearMiss.hint(typed, spellings, all));
    return Rejected.usage(span, owner + " has no option " + Words.quote(typed), hint);
  }

  /** The option that has this word among its choices, spelt with it: {@code --on vsm}. */
  public static Optional<String> withValue(String word, List<Option> known) {
    String value = word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(option -> option.choices().get().containsAll(List.of(value.split(",", -1))))
        .map(option -> option.spelling() + " " + value)
        .findFirst();
  }
}
