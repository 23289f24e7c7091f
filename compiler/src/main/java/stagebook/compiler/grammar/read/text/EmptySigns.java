package stagebook.compiler.grammar.read.text;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Words;

/** Finds what a grammar writes for ε. Most of these signs are terminals in some grammar. */
public final class EmptySigns {
  /** The last two in the class are ε and λ in Word's Symbol font. */
  private static final Pattern SIGN =
      Pattern.compile(
          "[λΛ𝜆𝛌𝝀ɛƐєЄԑ∊∈ℇℰ𝛆𝜺𝝐𝛜𝜖϶Ɛξ\uf065\uf06c]|(?i:eps|epsilon)|\\$?\\\\(var)?(epsilon|lambda)\\$?|&epsilon;"
              + "|[<⟨(](?i:empty|empty string|epsilon|eps|nothing|lambda|[εϵλ])[>⟩)]");

  private static final Pattern SIGN_OR_KEYWORD =
      Pattern.compile("(?i:empty|lambda|nothing|<null>|<nil>)|[∅Øø]");

  /** What is typed where a keyboard has no ε. */
  private static final List<String> STAND_INS = List.of("e", "#", "@", "^", "€", "&");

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
    Set<String> amongTokens = new HashSet<>();
    for (WrittenRule rule : rules) {
      boolean listsSigns = listsSigns(rule);
      boolean listsTokens =
          rule.words().size() > 3
              && rule.alternatives().stream()
                  .allMatch(
                      words -> words.size() == 1 && words.getFirst().text().matches("[A-Z_]{2,}"));
      for (int at = 0; at < rule.words().size(); at++) {
        Token word = rule.word(at);
        if (word.isBare() && !names.contains(word.text()) && isCandidate(word.text())) {
          if (rule.isAlone(at) && !listsSigns) {
            alone.putIfAbsent(word.text(), word);
            if (word.is("EPS") && listsTokens) {
              amongTokens.add(word.text());
            }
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
          (SIGN.matcher(word.text()).matches() && !amongTokens.contains(word.text()))
              || (quotesKeywords && !hasEpsilon && word.text().equalsIgnoreCase("empty"));
      if (sure && !terminals.contains(word.text())) {
        signs.add(word.text());
      } else if (!signs.contains(word.text()) && (sure || !hasEpsilon)) {
        warn(word, builder);
      }
    }
    boolean hasEmpty =
        rules.stream()
            .flatMap(rule -> rule.alternatives().stream())
            .anyMatch(
                words ->
                    words.isEmpty()
                        || signs.contains(words.getFirst().text())
                        || words.getFirst().text().isEmpty());
    if (!hasEmpty && !hasEpsilon && alone.isEmpty()) {
      STAND_INS.stream()
          .filter(sign -> !names.contains(sign))
          .flatMap(sign -> standIn(sign, rules).stream())
          .forEach(word -> warn(word, builder));
    }
    return signs;
  }

  private static void warn(Token word, GrammarBuilder builder) {
    builder.warn(
        word.span(),
        Words.quote(word.text()) + " is read as a terminal",
        "for the empty string, write ε; to keep the terminal, put it in quotes");
  }

  /** Where the sign stands as ε would: always alone, and once beside a longer alternative. */
  private static Optional<Token> standIn(String sign, List<WrittenRule> rules) {
    Set<String> heads = WrittenRule.heads(rules);
    Set<String> growing = new HashSet<>();
    Map<String, Token> places = new LinkedHashMap<>();
    for (WrittenRule rule : rules) {
      String head = rule.head().name();
      for (List<Token> words : rule.alternatives()) {
        if (words.size() == 1 && words.getFirst().is(sign)) {
          places.putIfAbsent(head, words.getFirst());
        } else if (showsTerminal(sign, head, words)) {
          return Optional.empty();
        } else if (words.stream().anyMatch(word -> heads.contains(word.text()))) {
          growing.add(head);
        }
      }
    }
    places.keySet().retainAll(growing);
    return places.values().stream().findFirst();
  }

  /** As {@code d} and {@code E + E} show of {@code e}, and {@code 0 S 0} of a middle mark. */
  private static boolean showsTerminal(String sign, String head, List<Token> words) {
    boolean three = words.size() == 3;
    return words.stream()
            .anyMatch(word -> word.is(sign) || (sign.equals("e") && word.isOneOf("cdfg")))
        || (three && words.getFirst().is(head) && words.getLast().is(head))
        || (three && sign.equals("#") && words.get(1).is(head));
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
