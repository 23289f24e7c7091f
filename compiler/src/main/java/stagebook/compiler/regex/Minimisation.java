package stagebook.compiler.regex;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import stagebook.vm.base.Job;

/**
 * Moore's algorithm. States start in groups by what they accept, and each round splits the groups
 * whose members move to different groups.
 *
 * @param rounds the first of them; round 0 is the grouping by what is accepted
 * @param complete whether those are all the rounds that split something
 */
public record Minimisation(Dfa minimal, List<Round> rounds, boolean complete) {
  private static final int ROUNDS_KEPT = 50;

  /** The group of each state. One that can never accept is in none, and counts as stuck. */
  @SuppressWarnings("ArrayRecordComponent") // Rounds are never compared.
  public record Round(int[] groupOf, int groups) {
    public int groupAfter(Dfa.State state, int on) {
      return state.moves()[on] == Dfa.STUCK ? Dfa.STUCK : groupOf[state.moves()[on]];
    }

    public List<List<Integer>> members() {
      List<List<Integer>> members =
          Stream.<List<Integer>>generate(ArrayList::new).limit(groups).toList();
      for (int state = 0; state < groupOf.length; state++) {
        if (groupOf[state] != Dfa.STUCK) {
          members.get(groupOf[state]).add(state);
        }
      }
      return members;
    }
  }

  public static Minimisation of(Dfa dfa) {
    int[] distances = dfa.distancesToAcceptance();
    Round round =
        group(
            dfa,
            state -> state == 0 || distances[state] >= 0,
            state -> dfa.state(state).acting().stream().map(Minimisation::outcome).toList());
    List<Round> rounds = new ArrayList<>(List.of(round));
    boolean complete = true;
    for (Round next = split(dfa, round); next.groups() > round.groups(); next = split(dfa, round)) {
      if (rounds.size() < ROUNDS_KEPT) {
        round = next;
        rounds.add(round);
      } else {
        // A chain of states loses one a round. Their distances to acceptance part them at once.
        int[] groupOf = next.groupOf();
        round =
            group(
                dfa,
                state -> groupOf[state] != Dfa.STUCK,
                state -> List.of(groupOf[state], distances[state]));
        complete = false;
      }
    }
    return new Minimisation(merged(dfa, round), rounds, complete);
  }

  /**
   * What is given back depends on the pattern, so a rule with trailing context is like no other.
   */
  private static Object outcome(TokenRule rule) {
    return rule.context().trailing().isPresent() ? rule.number() : rule.action();
  }

  private static Round split(Dfa dfa, Round round) {
    int classes = dfa.alphabet().size();
    return group(
        dfa,
        state -> round.groupOf()[state] != Dfa.STUCK,
        state -> {
          int[] behaviour = new int[classes + 1];
          Arrays.setAll(
              behaviour,
              on ->
                  on == classes ? round.groupOf()[state] : round.groupAfter(dfa.state(state), on));
          return IntBuffer.wrap(behaviour); // Unlike an array, it is compared by its contents.
        });
  }

  /** Puts together the states that have equal keys. */
  private static Round group(Dfa dfa, IntPredicate useful, IntFunction<Object> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    int[] groupOf = new int[dfa.size()];
    for (int state = 0; state < groupOf.length; state++) {
      Job.checkpoint();
      groupOf[state] =
          useful.test(state)
              ? numbers.computeIfAbsent(key.apply(state), fresh -> numbers.size())
              : Dfa.STUCK;
    }
    return new Round(groupOf, numbers.size());
  }

  /** Each group becomes one state, named after its first member. */
  private static Dfa merged(Dfa dfa, Round last) {
    List<Dfa.State> states = new ArrayList<>();
    for (List<Integer> group : last.members()) {
      Dfa.State first = dfa.state(group.getFirst());
      BitSet members = new BitSet();
      group.forEach(members::set);
      int[] moves = new int[dfa.alphabet().size()];
      Arrays.setAll(moves, on -> last.groupAfter(first, on));
      states.add(new Dfa.State(first.name(), members, first.acting(), moves));
    }
    return new Dfa(dfa.alphabet(), states);
  }
}
