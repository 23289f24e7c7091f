package stagebook.compiler.regex.read.ml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.Keywords;
import stagebook.compiler.regex.TokenAction;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** What the actions of a file do, and a warning for each of which that is not certain. */
public final class MlActions {
  /** What an action is taken to do, and why that may be wrong. */
  public record Meaning(TokenAction action, List<Doubt> doubts) {}

  /** How many of a file's variables are tried as the depth of its comments. */
  private static final int MAX_COUNTERS = 12;

  private static final Pattern PRINTS =
      Pattern.compile("\\b(printfn?|print_[a-z]++|Console\\.Write(Line)?)\\b");

  /** The usual ways to tell the caller that the input is at its end. */
  private static final Pattern ENDS =
      Pattern.compile(
          "(?i)\\b(raise[ (]++(\\w++\\.)?(eof|end_?of_?(file|input))|exit[ (]++0)[ );]*+$");

  private final MlFile file;
  private final ActionRunner runner;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Map<String, List<Integer>> rulesOf = new HashMap<>();
  private final Map<String, List<Integer>> callersOf = new HashMap<>();

  /** The entry points whose results reach the parser. The others only help them. */
  private final Set<String> givingTokens = new HashSet<>();

  /** Those of them that may return a constructor. */
  private final Set<String> naming = new HashSet<>();

  /** Whether more actions print than return a token. Otherwise printing is only a trace. */
  private final boolean mostPrint;

  private final List<Meaning> meanings;

  public MlActions(MlFile file) {
    this.file = file;
    runner = new ActionRunner(file);
    for (int rule = 0; rule < file.actions().size(); rule++) {
      lexemes.add(new Lexeme(Optional.empty()));
      outcomes.add(runner.run(rule, lexemes.getLast(), Map.of()));
      rulesOf.computeIfAbsent(entryOf(rule), entry -> new ArrayList<>()).add(rule);
      for (String called : Set.copyOf(outcomes.getLast().calls())) {
        if (!called.equals(entryOf(rule))) {
          callersOf.computeIfAbsent(called, entry -> new ArrayList<>()).add(rule);
        }
      }
    }
    file.entries().forEach(this::followDepth);
    file.entries().keySet().stream().skip(1).forEach(this::deferToken);
    findThoseGivingTokens();
    mostPrint =
        IntStream.range(0, outcomes.size()).filter(this::onlyPrints).count()
            > outcomes.stream().filter(outcome -> outcome.result().isToken()).count();
    meanings = IntStream.range(0, outcomes.size()).mapToObj(this::meaning).toList();
  }

  /** In the order of the file's rules. */
  public List<Meaning> meanings() {
    return meanings;
  }

  public List<Diagnostic> warnings() {
    return meanings.stream()
        .flatMap(each -> each.doubts().stream().map(doubt -> warning(doubt, each.action())))
        .toList();
  }

  /** How many actions test a value, such as a number's size, and may then raise an error. */
  public long checks() {
    return outcomes.stream().filter(outcome -> outcome.effects().checks()).count();
  }

  private String entryOf(int rule) {
    return file.actions().get(rule).entry();
  }

  private void followDepth(String entry, List<String> parameters) {
    List<Integer> own = rulesOf.getOrDefault(entry, List.of());
    if (own.stream().allMatch(rule -> outcomes.get(rule).doubt().isEmpty())) {
      return;
    }
    Map<Integer, Outcome> openers = new HashMap<>();
    callersOf.getOrDefault(entry, List.of()).forEach(rule -> openers.put(rule, outcomes.get(rule)));
    Stream.concat(parameters.stream(), runner.counters().keySet().stream())
        .limit(MAX_COUNTERS)
        .map(counter -> new DepthCounter(runner, entry, counter).rewrite(own, openers))
        .filter(rewritten -> !rewritten.isEmpty())
        .findFirst()
        .ifPresent(rewritten -> rewritten.forEach(outcomes::set));
  }

  /**
   * The token of {@code TEXT (string lexbuf)} exists only once the string is closed, so it moves to
   * the rules that close it. That needs all callers to agree, and no nesting.
   */
  private void deferToken(String entry) {
    List<Integer> openers = callersOf.getOrDefault(entry, List.of());
    List<Integer> own = rulesOf.getOrDefault(entry, List.of());
    List<String> again = List.of(entry);
    Result made = openers.isEmpty() ? Result.NOTHING : outcomes.get(openers.getFirst()).result();
    if (!made.isToken()
        || !made.equals(Result.named(made.token()))
        || !openers.stream().allMatch(rule -> is(rule, made, again))
        || !own.stream()
            .map(outcomes::get)
            .allMatch(it -> it.calls().isEmpty() || it.calls().equals(again))) {
      return;
    }
    for (int rule : Stream.concat(openers.stream(), own.stream()).toList()) {
      Outcome outcome = outcomes.get(rule);
      if (!outcome.result().isError()) {
        Result result = outcome.calls().isEmpty() ? made : new Result("", again, false);
        outcomes.set(rule, outcome.with(result, outcome.calls()));
      }
    }
  }

  /** Whether a rule has this result and makes these calls, whatever its text. */
  private boolean is(int rule, Result result, List<String> calls) {
    return outcomes.get(rule).result().equals(result)
        && outcomes.get(rule).calls().equals(calls)
        && outcomes.get(rule).doubt().isEmpty()
        && !lexemes.get(rule).wasCompared();
  }

  private void findThoseGivingTokens() {
    Deque<String> work = new ArrayDeque<>(List.of(entryOf(0)));
    file.entries().keySet().stream().filter(it -> !callersOf.containsKey(it)).forEach(work::add);
    while (!work.isEmpty()) {
      String entry = work.remove();
      if (givingTokens.add(entry)) {
        for (int rule : rulesOf.getOrDefault(entry, List.of())) {
          work.addAll(outcomes.get(rule).result().handedOn());
          if (outcomes.get(rule).result().isToken()) {
            naming.add(entry);
          }
        }
      }
    }
  }

  private Meaning meaning(int rule) {
    Outcome outcome = outcomes.get(rule);
    boolean outermost = entryOf(rule).equals(entryOf(0)) || !callersOf.containsKey(entryOf(rule));
    if (outermost
        && outcome.result().isError()
        && !lexemes.get(rule).wasCompared()
        && ENDS.matcher(words(rule)).find()) {
      return new Meaning(new TokenAction("", List.of(), List.of(new Effect.Stop())), List.of());
    }
    List<Uncertainty> doubts = new ArrayList<>();
    String token = token(rule, outcome, doubts);
    List<Outcome> goingOn = new ArrayList<>(List.of(outcome));
    Keywords keywords = keywords(rule, token, goingOn, doubts);
    goingOn.removeIf(each -> each.result().isError());
    List<String> next = goingOn.isEmpty() ? List.of() : goingOn.getFirst().calls();
    if (goingOn.stream().anyMatch(each -> !each.calls().equals(next))) {
      doubts.add(Uncertainty.KEYWORD_CALLS);
    }
    if (goingOn.stream().anyMatch(this::keepsToken)) {
      doubts.add(Uncertainty.KEPT_TOKEN);
    }
    if (mostPrint && token.isEmpty() && onlyPrints(rule)) {
      doubts.add(Uncertainty.PRINTS);
    }
    // Of two calls, only the second gives the action's value.
    boolean discards =
        keepsToken(outcome)
            && next.size() == 2
            && outcome.result().handedOn().equals(next.subList(1, 2));
    Span inside = file.actions().get(rule).code();
    Span code = inside.source().span(inside.start() - 1, inside.end() + 1);
    return new Meaning(
        new TokenAction(
            token, next, discards ? List.of(new Effect.Discard()) : List.of(), keywords),
        doubts.stream().limit(1).map(doubt -> doubt.at(code)).toList());
  }

  private boolean onlyPrints(int rule) {
    Result result = outcomes.get(rule).result();
    return givingTokens.contains(entryOf(rule))
        && result.token().isEmpty()
        && !result.handedOn().isEmpty()
        && PRINTS.matcher(words(rule)).find();
  }

  private boolean keepsToken(Outcome outcome) {
    List<String> kept = new ArrayList<>(outcome.calls());
    outcome.result().handedOn().forEach(kept::remove);
    return kept.stream().anyMatch(naming::contains);
  }

  /** A value that no constructor names goes by the action's own words. */
  private String token(int rule, Outcome outcome, List<Uncertainty> doubts) {
    Result result = outcome.result();
    outcome.doubt().ifPresent(doubts::add);
    if (!givingTokens.contains(entryOf(rule)) && !result.isError()) {
      return "";
    }
    if (result.guessed()) {
      doubts.add(Uncertainty.CHOSEN_TOKEN);
    }
    if (!result.token().equals(Result.UNNAMED)) {
      return result.token();
    }
    if (!naming.isEmpty()
        && (naming.contains(entryOf(rule)) || callersOf.containsKey(entryOf(rule)))) {
      doubts.add(Uncertainty.COMPUTED_TOKEN);
    } else if (!outcome.calls().isEmpty()) {
      return "";
    }
    return Words.shorten(words(rule), 24);
  }

  private String words(int rule) {
    Span code = file.actions().get(rule).code();
    return file.host().withoutComments(code.start(), code.end()).strip().replaceAll("\\s+", " ");
  }

  /** Tries the action on each string with which it compares the matched text. */
  private Keywords keywords(int rule, String usual, List<Outcome> tried, List<Uncertainty> doubts) {
    Lexeme lexeme = lexemes.get(rule);
    boolean anyCase = lexeme.comparedExactly.isEmpty();
    if (!anyCase && !lexeme.comparedInOneCase.isEmpty()) {
      doubts.add(Uncertainty.MIXED_CASE);
    }
    Map<String, String> tokens = new LinkedHashMap<>();
    for (String word : anyCase ? lexeme.comparedInOneCase : lexeme.comparedExactly) {
      Outcome outcome = runner.run(rule, new Lexeme(Optional.of(word)), Map.of());
      tried.add(outcome);
      String token = token(rule, outcome, doubts);
      if (!token.equals(usual)) {
        tokens.put(anyCase ? word.toLowerCase(Locale.ROOT) : word, token);
      }
    }
    return tokens.isEmpty() ? Keywords.NONE : new Keywords(tokens, anyCase);
  }

  private static Diagnostic warning(Doubt doubt, TokenAction taken) {
    String does =
        switch (taken.token()) {
          case "" -> "give no token";
          case TokenAction.ERROR -> "raise an error";
          case String token -> "give " + Words.quote(token);
        };
    String then =
        taken.next().isEmpty() ? "" : ", and to call " + String.join(", then ", taken.next());
    return Diagnostic.warning(
        doubt.span(),
        "this action is not understood: it " + doubt.claim(),
        "it is taken to " + does + taken.orKeywords() + then);
  }
}
