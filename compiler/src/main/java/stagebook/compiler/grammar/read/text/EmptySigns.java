package stagebook.compiler.grammar.read.text;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Words;

/** Finds what a grammar writes for ε. Most of these signs are terminals in some grammar. */
public final class EmptySigns {
  private static final Pattern SIGN =
      Pattern.compile(
          "[λΛ𝜆𝛌𝝀ɛƐєЄԑ∊∈ℇℰ𝛆𝜺𝝐𝛜𝜖϶Ɛξ]|(?i:eps|epsilon)|\\$?\\\\(var)?(epsilon|lambda)\\$?|&epsilon;"
              + "|[<⟨(](?i:empty|empty string|epsilon|eps|nothing|lambda|[εϵλ])[>⟩)]");
  private static final Pattern SIGN_OR_KEYWORD =
      Pattern.compile("(?i:empty|lambda|nothing|<null>|<nil>)|[∅Øø]");

  private EmptySigns() {}

  /** Those that mean ε wherever they stand, unless they have a rule. */
  public static Set<String> certain(Set<String> heads) {
    Set<String> signs = new HashSet<>(Symbol.EMPTY_WORDS);
    signs.removeAll(heads);
    return signs;
  }

  /**
   * Those, and the other signs that only ever stand alone, as a lambda calculus's λ does not.
   *
   * @param names the heads and the declared tokens
   */
  public static Set<String> of(List<WrittenRule> rules, Set<String> names, GrammarBuilder builder) {
    Map<String, Token> alone = new LinkedHashMap<>();
    Set<String> terminals = new HashSet<>();
    for (WrittenRule rule : rules) {
      boolean listsSigns = listsSigns(rule);
      for (int at = 0; at < rule.words().size(); at++) {
        Token word = rule.word(at);
        if (word.isBare() && !names.contains(word.text()) && isCandidate(word.text())) {
          if (rule.isAlone(at) && !listsSigns) {
            alone.putIfAbsent(word.text(), word);
          } else {
            terminals.add(word.text());
          }
        }
      }
    }
    Set<String> signs = certain(WrittenRule.heads(rules));
    // One who writes ε has no need of a second sign, and one who quotes keywords would quote this.
    boolean hasEpsilon =
        WrittenRule.words(rules).anyMatch(word -> word.isBare() && signs.contains(word.text()));
    boolean quotesKeywords =
        WrittenRule.quoted(rules).stream().anyMatch(name -> name.matches("\\p{L}{2,}"));
    for (Token word : alone.values()) {
      boolean sure =
          SIGN.matcher(word.text()).matches()
              || (quotesKeywords && !hasEpsilon && word.text().equalsIgnoreCase("empty"));
      if (sure && !terminals.contains(word.text())) {
        signs.add(word.text());
      } else if (!signs.contains(word.text()) && (sure || !hasEpsilon)) {
        builder.warn(
            word.span(),
            Words.quote(word.text()) + " is read as a terminal",
            "for the empty string, write ε; to keep the terminal, put it in quotes");
      }
    }
    return signs;
  }

  private static boolean isCandidate(String word) {
    return SIGN.matcher(word).matches() || SIGN_OR_KEYWORD.matcher(word).matches();
  }

  /** As {@code op ::= ∈ | ⊂} and {@code lambda ::= λ} do. */
  private static boolean listsSigns(WrittenRule rule) {
    List<List<Token>> alternatives = rule.alternatives();
    boolean hasOtherSign =
        rule.words().stream()
            .map(Token::text)
            .anyMatch(
                word ->
                    word.matches("[^\\x00-\\x7f]|\\\\")
                        && !isCandidate(word)
                        && !Symbol.EMPTY_WORDS.contains(word));
    return alternatives.stream().allMatch(words -> words.size() == 1)
        && (hasOtherSign || rule.head().name().toLowerCase(Locale.ROOT).contains("lambda"));
  }
}
