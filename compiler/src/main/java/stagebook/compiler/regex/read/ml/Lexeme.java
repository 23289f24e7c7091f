package stagebook.compiler.regex.read.ml;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The text that a rule is supposed to have matched. It notes the strings that it is compared with,
 * which are the rule's keywords.
 */
final class Lexeme {
  private final Optional<String> text;
  final Set<String> comparedExactly = new LinkedHashSet<>();
  final Set<String> comparedInOneCase = new LinkedHashSet<>();

  /** With no text, it differs from every string. */
  Lexeme(Optional<String> text) {
    this.text = text;
  }

  boolean isKeyword() {
    return text.isPresent();
  }

  boolean wasCompared() {
    return !comparedExactly.isEmpty() || !comparedInOneCase.isEmpty();
  }

  /** Whether two values are equal, if that can be told. */
  Optional<Boolean> equal(Value left, Value right) {
    if (Value.isLexeme(left) && right instanceof Value.Text(String other)) {
      (left.equals(Value.Only.LEXEME) ? comparedExactly : comparedInOneCase).add(other);
      return Optional.of(text.map(it -> spelt(it, left)).filter(other::equals).isPresent());
    }
    if (left instanceof Value.Text && Value.isLexeme(right)) {
      return equal(right, left);
    }
    return Value.isPlain(left)
            && !(left instanceof Value.Only)
            && left.getClass() == right.getClass()
        ? Optional.of(left.equals(right))
        : Optional.empty();
  }

  private static String spelt(String text, Value how) {
    if (how.equals(Value.Only.LEXEME)) {
      return text;
    }
    return how.equals(Value.Only.LEXEME_IN_LOWER_CASE)
        ? text.toLowerCase(Locale.ROOT)
        : text.toUpperCase(Locale.ROOT);
  }
}
