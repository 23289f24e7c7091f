package stagebook.compiler.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Source;

class AutomataTest {
  private static final StateLimit LIMIT = new StateLimit(100_000, "");
  private static final List<String> TEXTS = texts(4);

  /** All texts over a, b, c and d up to a length, the shorter ones first. */
  private static List<String> texts(int length) {
    List<String> all = new ArrayList<>(List.of(""));
    for (int at = 0; all.get(at).length() < length; at++) {
      for (char c = 'a'; c <= 'd'; c++) {
        all.add(all.get(at) + c);
      }
    }
    return all;
  }

  @Provide
  Arbitrary<String> expressions() {
    return expression(3);
  }

  private static Arbitrary<String> expression(int depth) {
    Arbitrary<String> atom =
        Arbitraries.of("a", "b", "c", "a", "b", "[ab]", "[^a]", "[b-c]", ".", "()");
    if (depth == 0) {
      return atom;
    }
    Arbitrary<String> inner = expression(depth - 1);
    return Arbitraries.oneOf(
        inner,
        Combinators.combine(inner, inner).as((left, right) -> left + right),
        Combinators.combine(inner, inner).as((left, right) -> left + "|" + right),
        Combinators.combine(inner, Arbitraries.of("", "*", "+", "?", "{2}", "{0,2}", "{1,}", "{0}"))
            .as((body, suffix) -> "(" + body + ")" + suffix));
  }

  private static TokenRules read(String text) {
    return TokenRulesReader.read(Source.of("test", text));
  }

  private static boolean accepts(Dfa dfa, String text) {
    return dfa.winner(text.chars().reduce(0, dfa::next)).isPresent();
  }

  @Property(seed = "7", tries = 300)
  void allThreeAutomataAcceptWhatJavaDoes(@ForAll("expressions") String expression) {
    Nfa nfa = Nfa.of(read(expression).modes().getFirst(), LIMIT);
    Dfa dfa = Dfa.of(nfa, LIMIT);
    Dfa minimal = Minimisation.of(dfa).minimal();
    Pattern java = Pattern.compile(expression);
    for (String text : TEXTS) {
      boolean expected = java.matcher(text).matches();
      assertEquals(
          List.of(expected, expected, expected),
          List.of(nfa.accepts(text), accepts(dfa, text), accepts(minimal, text)),
          text);
    }
  }

  @Property(seed = "8", tries = 100)
  void equalLanguagesHaveMinimalAutomataOfOneSize(@ForAll("expressions") String expression) {
    TokenRules star = read("(" + expression + ")*");
    TokenRules unrolled = read("()|(" + expression + ")((" + expression + ")+)?");
    assertEquals(Optional.empty(), RuleDifference.between(star, unrolled, LIMIT));
    assertEquals(minimalSize(star), minimalSize(unrolled));
  }

  private static int minimalSize(TokenRules rules) {
    return Minimisation.of(Dfa.of(rules.modes().getFirst(), LIMIT)).minimal().size();
  }

  @Example
  void longChainsAreMergedPastTheRoundsThatAreShown() {
    assertEquals(2_002, minimalSize(read("ba{2000}|ca{2000}")));
  }

  @Example
  void rememberingTheLastFiveCharactersTakesThirtyTwoStates() {
    assertEquals(32, minimalSize(read("(a|b)*a(a|b){4}")));
  }

  @Property(seed = "9", tries = 200)
  void aDifferenceIsRealAndShortest(
      @ForAll("expressions") String first, @ForAll("expressions") String second) {
    Pattern left = Pattern.compile(first);
    Pattern right = Pattern.compile(second);
    Predicate<String> differs =
        text -> left.matcher(text).matches() != right.matcher(text).matches();
    Optional<String> found =
        RuleDifference.between(read(first), read(second), LIMIT)
            .map(it -> it.text().replace("ε", "").replace("\\n", "\n"));
    found.ifPresent(text -> assertTrue(differs.test(text), text));
    TEXTS.stream()
        .filter(differs)
        .findFirst()
        .ifPresent(text -> assertTrue(found.orElseThrow().length() <= text.length(), text));
  }

  @Example
  void tokensLeaveOutWhatIsSkippedAndEndAtAnError() {
    assertEquals(
        List.of("ID", "ID", "(error)"), read("[a-z]+ ID\n\" \" skip").tokens("a b?c", LIMIT));
  }

  @Example
  void rulesDifferInTheirTokensNames() {
    assertEquals(
        "if is IF for yours, but ID for mine",
        RuleDifference.between(read("if IF\n[a-z]+ ID"), read("[a-z]+ ID\nif IF"), LIMIT)
            .orElseThrow()
            .describe("yours", "mine"));
  }

  @Property(seed = "10", tries = 60)
  void aScanTakesTheLongestMatchAndThenTheFirstRule(
      @ForAll("expressions") String first, @ForAll("expressions") String second) {
    TokenRules rules = read(first + " FIRST\n" + second + " SECOND");
    List<Pattern> java = List.of(Pattern.compile(first), Pattern.compile(second));
    for (String text : TEXTS.subList(0, 85)) {
      List<String> expected = new ArrayList<>();
      for (int start = 0, end = text.length(); end > start; ) {
        String part = text.substring(start, end);
        OptionalInt rule =
            IntStream.range(0, 2).filter(at -> java.get(at).matcher(part).matches()).findFirst();
        rule.ifPresent(at -> expected.add((at + 1) + ":" + part.length()));
        start = rule.isPresent() ? end : start;
        end = rule.isPresent() ? text.length() : end - 1;
      }
      assertEquals(
          expected,
          new Scan(rules, text, LIMIT)
              .lexemes().stream()
                  .map(Scan.Lexeme::match)
                  .filter(match -> !match.isError())
                  .map(match -> match.winner().number() + ":" + match.length())
                  .toList(),
          text);
    }
  }
}
