package stagebook.compiler.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Job;

/** A deterministic automaton. It starts in state 0, and is stuck where it has no move. */
public record Dfa(Alphabet alphabet, List<State> states) {
  public static final int STUCK = -1;

  /**
   * One state.
   *
   * @param members the states of an earlier automaton that it stands for
   * @param accepted the rules that match a text which ends here, the winner first
   * @param moves the next state for each class of the alphabet
   */
  @SuppressWarnings("ArrayRecordComponent") // States are never compared, and tables are large.
  public record State(String name, BitSet members, List<TokenRule> accepted, int[] moves) {
    public Optional<TokenRule> winner() {
      return accepted.stream().findFirst();
    }

    /** The rules whose actions run: the winner, and after each REJECT the next. */
    public List<TokenRule> acting() {
      int rejecting = (int) accepted.stream().takeWhile(rule -> rule.action().rejects()).count();
      return accepted.subList(0, Math.min(accepted.size(), rejecting + 1));
    }
  }

  /** The subset construction: each state is the set of states in which the NFA might be. */
  public static Dfa of(Nfa nfa, StateLimit limit) {
    Alphabet alphabet = new Alphabet(nfa.labels());
    int[][] classesOfMove = new int[nfa.size()][];
    Arrays.setAll(
        classesOfMove,
        at -> {
          Nfa.Move move = nfa.state(at).move;
          return move == null ? new int[0] : alphabet.classesIn(move.on());
        });
    List<BitSet> subsets = new ArrayList<>(List.of(nfa.start()));
    // No ε leads to a state that a character leads to, so the targets identify their closure.
    Map<BitSet, Integer> numbers = new HashMap<>();
    List<State> states = new ArrayList<>();
    for (int done = 0; done < subsets.size(); done++) {
      BitSet subset = subsets.get(done);
      BitSet[] targets = new BitSet[alphabet.size()];
      Arrays.setAll(targets, on -> new BitSet(0));
      for (int from = subset.nextSetBit(0); from >= 0; from = subset.nextSetBit(from + 1)) {
        for (int on : classesOfMove[from]) {
          targets[on].set(Objects.requireNonNull(nfa.state(from).move).to());
        }
      }
      int[] moves = new int[alphabet.size()];
      for (int on = 0; on < moves.length; on++) {
        moves[on] =
            targets[on].isEmpty()
                ? STUCK
                : numbers.computeIfAbsent(targets[on], fresh -> subsets.size());
        if (moves[on] == subsets.size()) {
          subsets.add(nfa.closure(targets[on]));
        }
        limit.check(subsets.size(), "the DFA");
      }
      states.add(new State(name(done), subset, nfa.accepted(subset), moves));
    }
    return new Dfa(alphabet, states);
  }

  public static Dfa of(ScannerMode mode, StateLimit limit) {
    return of(Nfa.of(mode, limit), limit);
  }

  /** A, B, … Z, AA, AB: letters, so that none is taken for a state of the NFA. */
  private static String name(int number) {
    return (number < 26 ? "" : name(number / 26 - 1)) + (char) ('A' + number % 26);
  }

  public int size() {
    return states.size();
  }

  public State state(int number) {
    return states.get(number);
  }

  int next(int from, int c) {
    int on = alphabet.classOf(c);
    return from == STUCK || on < 0 ? STUCK : state(from).moves()[on];
  }

  /** The state in which a match begins at the start of a line. */
  public int lineStart() {
    int next = next(0, CharSet.LINE_START);
    return next == STUCK ? 0 : next;
  }

  /** The rule that wins in a state, if one does. */
  public Optional<TokenRule> winner(int number) {
    return number == STUCK ? Optional.empty() : state(number).winner();
  }

  /** For each state, the fewest characters that lead to acceptance; -1 if none do. */
  public int[] distancesToAcceptance() {
    List<List<Integer>> sources = new ArrayList<>();
    states.forEach(state -> sources.add(new ArrayList<>()));
    int[] distances = new int[size()];
    Deque<Integer> work = new ArrayDeque<>();
    for (int from = 0; from < size(); from++) {
      Job.checkpoint();
      for (int to :
          Arrays.stream(state(from).moves()).filter(to -> to != STUCK).distinct().toArray()) {
        sources.get(to).add(from);
      }
      distances[from] = winner(from).isPresent() ? 0 : -1;
      if (distances[from] == 0) {
        work.add(from);
      }
    }
    while (!work.isEmpty()) {
      int to = work.remove();
      for (int from : sources.get(to)) {
        if (distances[from] < 0) {
          distances[from] = distances[to] + 1;
          work.add(from);
        }
      }
    }
    return distances;
  }
}
