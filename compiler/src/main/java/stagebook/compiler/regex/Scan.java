package stagebook.compiler.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * A scanner's run. It reads on until its DFA is stuck, backs up to the last state that accepted,
 * and takes the first rule that matches there.
 */
public final class Scan {
  static final int MAX_STEPS = 200_000;

  /** Why a scan is over. */
  public enum Ending {
    /** The text is used up. */
    FINISHED,
    /** No rule matches, or the one that does raises an error. */
    REFUSED,
    /** An action says so. */
    STOPPED,
    /** An action pops a mode, and none waits. */
    UNDERFLOW,
    /** The rules give back what they take, and would do so for ever. */
    ENDLESS
  }

  /** A rule that matched so many characters, and left them to the next best match. */
  public record Rejection(TokenRule rule, int length) {}

  /**
   * One search for the longest match.
   *
   * @param path the states that it went through, from the start state; one more than it read
   * @param length how many of the characters that it read make the longest match; 0 if none do
   * @param rules those that match there, the winner first
   */
  public record Match(
      String mode,
      Dfa dfa,
      int start,
      List<Integer> path,
      int length,
      List<TokenRule> rules,
      List<Rejection> rejections) {
    public int read() {
      return path.size() - 1;
    }

    /** The rule that takes the text. Something must have matched. */
    public TokenRule winner() {
      return rules.getFirst();
    }

    public boolean isError() {
      return length == 0 || winner().action().token().equals(TokenAction.ERROR);
    }
  }

  /**
   * What came of a match.
   *
   * @param token its name; empty if the text is skipped
   * @param from where its text starts: before the match, if an earlier one asked for more
   * @param to where its text ends: within the match, if some is given back
   * @param nextMode the mode afterwards
   */
  public record Lexeme(Match match, String token, int from, int to, String nextMode) {
    /** Whether trailing context or yyless has cut the match short. */
    public boolean givesBack() {
      return to < match.start() + match.length()
          && (match.winner().context().trailing().isPresent()
              || match.winner().action().callsYyless());
    }
  }

  private final TokenRules rules;
  private final StateLimit limit;
  private final int[] input;
  private final Map<String, Dfa> automata = new HashMap<>();
  private final List<Lexeme> lexemes = new ArrayList<>();
  private final ScannerState state;
  private int steps;

  public Scan(TokenRules rules, String text, StateLimit limit) {
    this.rules = rules;
    this.limit = limit;
    input = IntStream.concat(text.codePoints(), IntStream.of(CharSet.END)).toArray();
    state = new ScannerState(input, rules.modes().getFirst().name(), limit);
    run();
  }

  private void run() {
    while (state.at() < input.length && state.ending().isEmpty()) {
      Match match = longest(state.mode(), state.at());
      if (match.length() == 0 && input[match.start()] == CharSet.END) {
        break;
      }
      lexemes.add(state.act(match));
    }
  }

  private Match longest(String mode, int start) {
    Dfa dfa = automata.computeIfAbsent(mode, name -> Dfa.of(rules.mode(name), limit));
    List<Integer> path = new ArrayList<>(List.of(state.startsLine() ? dfa.lineStart() : 0));
    for (int at = start; at < input.length; at++) {
      count();
      int next = dfa.next(path.getLast(), input[at]);
      if (next == Dfa.STUCK) {
        break;
      }
      path.add(next);
    }
    List<Rejection> rejections = new ArrayList<>();
    for (int length = path.size() - 1; length > 0; length--) {
      List<TokenRule> matching = dfa.state(path.get(length)).accepted();
      for (; !matching.isEmpty(); matching = matching.subList(1, matching.size())) {
        if (!matching.getFirst().action().rejects()) {
          return new Match(
              mode, dfa, start, path, length, settled(matching, start, length), rejections);
        }
        count();
        rejections.add(new Rejection(matching.getFirst(), length));
      }
    }
    return new Match(mode, dfa, start, path, 0, List.of(), rejections);
  }

  /** The winner looks its text up among its keywords. */
  private List<TokenRule> settled(List<TokenRule> matching, int start, int length) {
    if (matching.getFirst().action().keywords().count() == 0) {
      return matching;
    }
    String text = new String(input, start, Math.min(length, input.length - 1 - start));
    List<TokenRule> settled = new ArrayList<>(matching);
    settled.set(0, matching.getFirst().on(text));
    return settled;
  }

  private void count() {
    Job.checkpoint();
    if (++steps > MAX_STEPS) {
      throw Rejected.limit(
          Span.NONE,
          "this scan takes more than " + Words.count(MAX_STEPS, "step"),
          "this limit is fixed; scan a shorter text");
    }
  }

  /** The text's characters, and then the end of the input. */
  public int[] input() {
    return input;
  }

  /** One for each match. Only the last can be an error. */
  public List<Lexeme> lexemes() {
    return lexemes;
  }

  public Ending ending() {
    return state.ending().orElse(Ending.FINISHED);
  }

  /** The mode in which the text ran out, if no rule took its end. */
  public Optional<String> lastMode() {
    return state.at() < input.length ? Optional.of(state.mode()) : Optional.empty();
  }
}
