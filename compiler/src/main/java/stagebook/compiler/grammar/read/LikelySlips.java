package stagebook.compiler.grammar.read;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.BlackboardReader.WrittenRule;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Words;

/** Warns of terminals that were probably meant as something else, such as {@code E+T}. */
final class LikelySlips {
  private static final Pattern PIECE =
      Pattern.compile(
          "<[\\p{L}][^<>]*+>|[\\p{L}\\p{N}_]++['′’]*+|[()\\[\\]{}]|[^\\p{L}\\p{N}_()\\[\\]{}]++");
  private static final Pattern LETTER = Pattern.compile(".['′’]*+");
  private static final int LONGEST = 100;

  /** Every terminal is compared with each of them. */
  private static final int MOST_UNUSED = 20;

  private final Set<String> heads;
  private final Set<String> excused = new HashSet<>();
  private final Set<String> unusedHeads = new LinkedHashSet<>();
  private final GrammarBuilder builder;
  private final boolean singleLetters;

  LikelySlips(Set<String> heads, List<Mention> declared, GrammarBuilder builder) {
    this.heads = heads;
    this.builder = builder;
    singleLetters = heads.stream().allMatch(head -> head.matches("\\p{Lu}['′’]*"));
    excused.addAll(heads);
    declared.forEach(token -> excused.add(token.name()));
  }

  /** {@code ranked} are the symbols that were given a precedence. */
  void check(List<WrittenRule> rules, List<Mention> ranked) {
    Set<String> used =
        rules.stream()
            .flatMap(rule -> rule.words().stream())
            .map(Mention::name)
            .collect(Collectors.toSet());
    excused.addAll(new ForeignMarks(heads, builder).check(rules, ranked, used));
    heads.stream()
        .skip(1)
        .filter(head -> !used.contains(head))
        .limit(MOST_UNUSED)
        .forEach(unusedHeads::add);
    for (WrittenRule rule : rules) {
      for (Mention word : rule.words()) {
        Job.checkpoint();
        if (!word.quoted()
            && !word.name().startsWith("%")
            && word.name().length() <= LONGEST
            && excused.add(word.name())) {
          check(word);
        }
      }
    }
  }

  private void check(Mention word) {
    String name = word.name();
    String message = Words.quote(name) + " is read as one terminal";
    List<String> pieces = pieces(PIECE, name);
    boolean hyphenated =
        name.matches("\\p{L}\\w+(-\\w\\w+)+")
            && !pieces.stream().allMatch(piece -> piece.equals("-") || heads.contains(piece));
    if (pieces.size() > 1
        && !hyphenated
        && (pieces.stream().anyMatch(heads::contains) || name.matches(".*\\w\\|.*|.*\\|\\w.*"))) {
      String ebnf =
          name.matches(".*[\\w)][*+?]|\\[.*]|\\{.*}")
              ? "; for repetition or an option, use --ebnf"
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
    } else if (name.matches("\\w+['′’]+|<\\p{L}.*>")
        && heads.stream().anyMatch(head -> isLike(name, head))) {
      builder.warn(
          word.span(),
          Words.quote(name) + " has no rule, so it is a terminal",
          "give it a rule, or mend its spelling");
    } else if (name.equals("::=") || name.equals("→")) {
      builder.warn(
          word.span(),
          "this arrow is read as a terminal",
          "start each rule on a line of its own, or put the arrow in quotes");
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

  private static boolean isLike(String name, String head) {
    return name.startsWith("<")
        ? NearMiss.of(name, List.of(head)).isPresent()
        : name.replaceAll("['′’]", "").equals(head);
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
