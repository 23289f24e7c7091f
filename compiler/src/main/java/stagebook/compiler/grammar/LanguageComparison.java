package stagebook.compiler.grammar;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.vm.base.Job;

/**
 * How two grammars' sentences compare, up to a length. Terminals are matched by name.
 *
 * @param agreeUpTo they have the same sentences of this length and less; -1 if they differ on ε
 * @param difference a shortest sentence that only one of them has
 */
public record LanguageComparison(int agreeUpTo, Optional<Difference> difference) {
  /** A sentence, as names of terminals, and whether it is the first grammar that has it. */
  public record Difference(List<String> sentence, boolean inFirst) {}

  /** It stops short of {@code maxLength} if there are too many sentences to list. */
  public static LanguageComparison of(Grammar first, Grammar second, int maxLength) {
    Sentences ofFirst = new Sentences(first, Sentences.BUDGET);
    Sentences ofSecond = new Sentences(second, Sentences.BUDGET);
    for (int length = 0; length <= maxLength; length++) {
      Optional<Set<List<String>>> a = ofFirst.ofLength(length).map(LanguageComparison::named);
      Optional<Set<List<String>>> b = ofSecond.ofLength(length).map(LanguageComparison::named);
      if (a.isEmpty() || b.isEmpty()) {
        return new LanguageComparison(length - 1, Optional.empty());
      }
      Optional<Difference> difference =
          onlyIn(a.get(), b.get(), true).or(() -> onlyIn(b.get(), a.get(), false));
      if (difference.isPresent()) {
        return new LanguageComparison(length - 1, difference);
      }
    }
    return new LanguageComparison(maxLength, Optional.empty());
  }

  private static Set<List<String>> named(List<List<Symbol>> sentences) {
    Set<List<String>> named = new LinkedHashSet<>();
    for (List<Symbol> sentence : sentences) {
      Job.checkpoint();
      named.add(Symbol.names(sentence));
    }
    return named;
  }

  private static Optional<Difference> onlyIn(
      Set<List<String>> these, Set<List<String>> others, boolean inFirst) {
    return these.stream()
        .filter(each -> !others.contains(each))
        .findFirst()
        .map(each -> new Difference(each, inFirst));
  }
}
