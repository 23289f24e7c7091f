package stagebook.compiler.grammar.read.advice;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.text.Token;
import stagebook.compiler.grammar.read.text.WrittenRule;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Warns of terminals that were probably meant as something else, such as {@code E+T}. */
public final class LikelySlips {
  private static final Pattern PIECE =
      Pattern.compile(
          "<[\\p{L}][^<>]*+>|[\\p{L}\\p{N}_]++['′’]*+|[()\\[\\]{}]|[^\\p{L}\\p{N}_()\\[\\]{}]++");
  private static final Pattern HYPHENATED_PIECE =
      Pattern.compile("\\p{L}[\\w-]*\\w|" + PIECE.pattern());
  private static final Pattern LETTER = Pattern.compile(".['′’]*+");
  static final int LONGEST = 100;

  /** Every terminal is compared with each of them. */
  private static final int MOST_UNUSED = 20;

  private final Set<String> heads;
  private final Set<String> excused;
  private final Map<String, String> headsByLetters = new HashMap<>();
  private final Set<String> namedAfterToken = new HashSet<>();
  private final Set<String> unusedHeads = new LinkedHashSet<>();
  private final GrammarBuilder builder;
  private final boolean singleLetters;

  /** Words that are {@code excused} get no warning. */
  public LikelySlips(List<WrittenRule> rules, Set<String> excused, GrammarBuilder builder) {
    heads = WrittenRule.heads(rules);
    rules.stream()
        .filter(LikelySlips::isNamedAfterToken)
        .forEach(rule -> namedAfterToken.add(rule.head().name()));
    this.excused = new HashSet<>(excused);
    this.builder = builder;
    singleLetters = heads.stream().allMatch(head -> head.matches("\\p{Lu}['′’]*"));
    heads.forEach(head -> headsByLetters.putIfAbsent(letters(head), head));
    Set<String> used =
        rules.stream()
            .flatMap(rule -> rule.words().stream().filter(word -> !word.is(rule.head().name())))
            .map(Token::text)
            .collect(Collectors.toSet());
    heads.stream()
        .skip(1)
        .filter(head -> !used.contains(head))
        .limit(MOST_UNUSED)
        .forEach(unusedHeads::add);
  }

  /** Checks the symbols of all right sides, but for those in a place that has a warning. */
  public void check(List<Mention> symbols, Optional<Span> warnedOf) {
    for (Mention word : symbols) {
      Job.checkpoint();
      Span span = word.span();
      if (!word.quoted()
          && !word.name().startsWith("%")
          && word.name().length() <= LONGEST
          && excused.add(word.name())
          && warnedOf
              .filter(place -> place.start() < span.end() && span.start() < place.end())
              .isEmpty()) {
        check(word);
      }
    }
  }

  private void check(Mention word) {
    String name = word.name();
    String message = Words.quote(name) + " is read as one terminal";
    boolean endsInSeparator = name.matches("\\p{L}[\\w-]*[,;]");
    List<String> whole = pieces(HYPHENATED_PIECE, name);
    List<String> pieces =
        endsInSeparator || whole.stream().anyMatch(heads::contains) ? whole : pieces(PIECE, name);
    Optional<String> twin = twin(name);
    boolean hyphenated =
        name.matches("\\p{L}\\w+(-\\w\\w+)+")
            && !pieces.stream().allMatch(piece -> piece.equals("-") || heads.contains(piece));
    if (twin.isPresent()) {
      builder.warn(
          word.span(),
          Words.quote(name) + " has no rule, so it is a terminal",
          "did you mean " + Words.quote(twin.get()) + "? If not, put the terminal in quotes");
    } else if (endsInSeparator
        || (pieces.size() > 1 && !hyphenated && pieces.stream().anyMatch(heads::contains))) {
      String ebnf =
          name.matches(".*[\\w)][*+?]|\\[.*]|\\{.*}")
              ? "; for repetition or an option, use --notation ebnf"
              : "";
      builder.warn(
          word.span(),
          message,
          "space separates symbols: write " + String.join(" ", pieces) + ebnf);
    } else if (singleLetters && isRunTogether(pieces(LETTER, name))) {
      builder.warn(
          word.span(),
          message,
          "space separates symbols: write " + String.join(" ", pieces(LETTER, name)));
    } else if (name.matches("\\w+['′’]+|\\p{L}+_?[\\d₀-₉]|<\\p{L}.*>")
        && heads.stream().anyMatch(head -> isLike(name, head))) {
      builder.warn(
          word.span(),
          Words.quote(name) + " has no rule, so it is a terminal",
          "give it a rule, or mend its spelling");
    } else if (name.length() > 2) {
      NearMiss.of(name, unusedHeads)
          .filter(head -> head.charAt(0) == name.charAt(0) && !head.equalsIgnoreCase(name))
          .ifPresent(
              head ->
                  builder.warn(
                      word.span(),
                      Words.quote(name) + " has no rule, so it is a terminal",
                      "nothing uses "
                          + Words.quote(head)
                          + ", which has one; is either misspelt?"));
    }
  }

  /**
   * A nonterminal that differs only in case or brackets. But {@code A ::= a} is usual, and so are
   * {@code <if> ::= if ...} and {@code number ::= NUMBER}, where a rule is named after its token.
   */
  private Optional<String> twin(String name) {
    return Optional.ofNullable(headsByLetters.get(letters(name)))
        .filter(head -> !namedAfterToken.contains(head))
        .filter(
            head ->
                letters(name).length() > 1 || name.startsWith("<") || head.equals("<" + name + ">"))
        .filter(
            head ->
                !name.matches("[\\p{Lu}_]{2,}")
                    || head.contains(name)
                    || unusedHeads.contains(head));
  }

  private static boolean isNamedAfterToken(WrittenRule rule) {
    String head = rule.head().name();
    List<List<Token>> alternatives = rule.alternatives();
    // In "Expr ::= expr + Term | Term" the first word is rather a slip.
    return alternatives.stream()
        .filter(words -> !words.isEmpty() && !words.getFirst().is(head))
        .filter(words -> letters(words.getFirst().text()).equals(letters(head)))
        .anyMatch(
            words ->
                words.size() == 1
                    || alternatives.stream()
                        .allMatch(
                            other ->
                                other.isEmpty()
                                    || other.getFirst().text().equals(words.getFirst().text())));
  }

  private static String letters(String name) {
    return name.replaceAll("^[<⟨]|[>⟩]$", "")
        .replaceAll("(?<=.)[-_ ](?=.)", "")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isLike(String name, String head) {
    return name.startsWith("<")
        ? head.startsWith("<") && NearMiss.of(name, List.of(head)).isPresent()
        : name.replaceAll("['′’]|_?[\\d₀-₉]+$", "").equals(head);
  }

  /**
   * As in {@code aSb} or {@code AB}: it has capitals, and each is a nonterminal. Not so {@code
   * Else}.
   */
  private boolean isRunTogether(List<String> letters) {
    List<String> capitals =
        letters.stream().filter(letter -> Character.isUpperCase(letter.charAt(0))).toList();
    boolean capitalised = String.join("", letters).matches("\\p{Lu}\\p{Ll}{2,}");
    return letters.size() > 1 && !capitals.isEmpty() && heads.containsAll(capitals) && !capitalised;
  }

  private static List<String> pieces(Pattern pattern, String name) {
    return pattern.matcher(name).results().map(MatchResult::group).toList();
  }
}
