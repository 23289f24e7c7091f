package stagebook.compiler.regex;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import stagebook.vm.base.Words;

/**
 * The texts to which an action gives tokens of their own. Looking keywords up after the match keeps
 * them out of the automaton.
 *
 * @param anyCase whether case makes no difference; the texts are then in lower case
 */
public record Keywords(Map<String, String> tokens, boolean anyCase) {
  public static final Keywords NONE = new Keywords(Map.of(), false);

  public int count() {
    return tokens.size();
  }

  /** The tokens, for an action that refuses every other text: {@code MINUS or PLUS}. */
  String names() {
    List<String> names =
        tokens.values().stream().distinct().sorted().map(it -> TokenAction.of(it).name()).toList();
    return Words.shorten(Words.list(names, "or"), 40);
  }

  Optional<String> tokenOf(String text) {
    return Optional.ofNullable(tokens.get(anyCase ? text.toLowerCase(Locale.ROOT) : text));
  }
}
