package stagebook.compiler.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

  /**
   * One search for the longest match.
   *
   * @param path the states that it went through, from the start state; one more than it read
   * @param length how many of the characters that it read make the longest match; 0 if none do
   */
  public record Match(String mode, Dfa dfa, int start, List<Integer> path, int length) {
    public int read() {
      return path.size() - 1;
    }

    /** The rules that match, the winner first. */
    public List<TokenRule> rules() {
      return length == 0 ? List.of() : dfa.state(path.get(length)).accepted();
    }

    /** The rule that takes the text. Something must have matched. */
    public TokenRule winner() {
      return rules().getFirst();
    }

    public boolean isError() {
      return length == 0 || winner().action().token().equals(TokenAction.ERROR);
    }
  }

  private final int[] input;
  private final List<Match> matches = new ArrayList<>();
  private final Deque<String> pending = new ArrayDeque<>();
  private int steps;

  public Scan(TokenRules rules, String text, StateLimit limit) {
    input = IntStream.concat(text.codePoints(), IntStream.of(CharSet.END)).toArray();
    Map<String, Dfa> automata = new HashMap<>();
    for (int at = 0; at < input.length; ) {
      String mode = pending.isEmpty() ? rules.modes().getFirst().name() : pending.pop();
      Match match =
          longest(
              mode, automata.computeIfAbsent(mode, name -> Dfa.of(rules.mode(name), limit)), at);
      if (match.length() == 0 && input[at] == CharSet.END) {
        pending.push(mode);
        return;
      }
      matches.add(match);
      if (match.isError()) {
        return;
      }
      match.winner().action().next().reversed().forEach(pending::push);
      at += match.length();
    }
    pending.clear();
  }

  private Match longest(String mode, Dfa dfa, int start) {
    List<Integer> path = new ArrayList<>(List.of(0));
    int length = 0;
    for (int at = start; at < input.length; at++) {
      count();
      int next = dfa.next(path.getLast(), input[at]);
      if (next == Dfa.STUCK) {
        break;
      }
      path.add(next);
      length = dfa.winner(next).isPresent() ? at + 1 - start : length;
    }
    return new Match(mode, dfa, start, path, length);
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

  /** Only the last can be an error. */
  public List<Match> matches() {
    return matches;
  }

  /** The mode in which the text ran out, if no rule took its end. */
  public Optional<String> lastMode() {
    return Optional.ofNullable(pending.peek());
  }
}
