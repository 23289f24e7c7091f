package stagebook.compiler.regex.show;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Trail;
import stagebook.vm.base.Job;

/** Short texts that show what an automaton does. */
final class Examples {
  private Examples() {}

  /** A shortest text for each state, the shorter texts first. */
  static Map<Integer, Trail> reaching(Dfa dfa) {
    int[] classes = dfa.alphabet().mostLegibleFirst();
    Map<Integer, Trail> trails = new LinkedHashMap<>(Map.of(0, Trail.EMPTY));
    Deque<Map.Entry<Integer, Trail>> work = new ArrayDeque<>(List.of(Map.entry(0, Trail.EMPTY)));
    while (!work.isEmpty()) {
      Job.checkpoint();
      Map.Entry<Integer, Trail> from = work.remove();
      for (int on : classes) {
        int to = dfa.state(from.getKey()).moves()[on];
        if (to != Dfa.STUCK && !trails.containsKey(to)) {
          Trail trail = from.getValue().then(dfa.alphabet().classes().get(on).sample());
          trails.put(to, trail);
          work.add(Map.entry(to, trail));
        }
      }
    }
    return trails;
  }

  /** The shortest texts that are accepted, with one character standing for each class. */
  static List<Trail> accepted(Dfa dfa, int most) {
    record Lead(int state, Trail trail, int finalLength, int order) {}
    int[] distances = dfa.distancesToAcceptance();
    int[] classes = dfa.alphabet().mostLegibleFirst();
    int[] samples = dfa.alphabet().classes().stream().mapToInt(CharSet::sample).toArray();
    // Of leads that promise texts of one length the longest goes first, so no effort is wasted.
    PriorityQueue<Lead> leads =
        new PriorityQueue<>(
            Comparator.comparingInt(Lead::finalLength)
                .thenComparingInt(lead -> -lead.trail().length())
                .thenComparingInt(Lead::order));
    leads.add(new Lead(0, Trail.EMPTY, distances[0], 0));
    List<Trail> found = new ArrayList<>();
    int order = 0;
    while (found.size() < most && !leads.isEmpty()) {
      Job.checkpoint();
      Lead lead = leads.remove();
      if (distances[lead.state()] == 0) {
        found.add(lead.trail());
      }
      for (int on : classes) {
        int to = dfa.state(lead.state()).moves()[on];
        if (to != Dfa.STUCK && distances[to] >= 0) {
          leads.add(
              new Lead(
                  to,
                  lead.trail().then(samples[on]),
                  lead.trail().length() + 1 + distances[to],
                  ++order));
        }
      }
    }
    found.sort(
        Comparator.comparingInt(Trail::length).thenComparing(Trail::characters, Arrays::compare));
    return found;
  }
}
