package stagebook.compiler.back.show;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;

/**
 * Lines two versions of some code up, as a diff does. Instructions are taken to be the same if they
 * do the same for the same piece of source, so the versions may even come from two compilers.
 */
final class Alignment {
  /** Stands for the missing side of a pair. */
  static final int NONE = -1;

  /** An instruction that occurs more often than this is no landmark. */
  private static final int MAX_TWINS = 16;

  /** One row: an index into each version. {@code same} tells a survivor from a mere neighbour. */
  record Pair(int before, int after, boolean same) {}

  /** An instruction without its labels and its target, which the two versions name differently. */
  record Key(Opcode op, List<Operand> operands, Span span) {
    static Key of(Instruction instruction) {
      List<Operand> operands = new ArrayList<>(instruction.operands());
      int target = instruction.op().targetOperand();
      if (target >= 0) {
        operands.remove(target);
      }
      return new Key(instruction.op(), operands, instruction.span());
    }

    boolean doesTheSameAs(Key other) {
      return op.equals(other.op) && operands.equals(other.operands);
    }
  }

  private record Chain(int before, int after, @Nullable Chain earlier) {}

  private final List<Key> before;
  private final List<Key> after;
  private final List<Pair> pairs = new ArrayList<>();

  private Alignment(List<Instruction> before, List<Instruction> after) {
    this.before = before.stream().map(Key::of).toList();
    this.after = after.stream().map(Key::of).toList();
  }

  static List<Pair> of(List<Instruction> before, List<Instruction> after) {
    Alignment alignment = new Alignment(before, after);
    int left = 0;
    int right = 0;
    for (Chain landmark : alignment.landmarks()) {
      alignment.fillGap(left, landmark.before(), right, landmark.after());
      alignment.pairs.add(new Pair(landmark.before(), landmark.after(), true));
      left = landmark.before() + 1;
      right = landmark.after() + 1;
    }
    alignment.fillGap(left, before.size(), right, after.size());
    return alignment.pairs;
  }

  /** The longest common subsequence, by Hunt and Szymanski's method: fast when twins are few. */
  private List<Chain> landmarks() {
    Map<Key, List<Integer>> places = new HashMap<>();
    for (int at = 0; at < before.size(); at++) {
      places.computeIfAbsent(before.get(at), key -> new ArrayList<>()).add(at);
    }
    // Element n is the chain of n + 1 landmarks that ends earliest.
    List<Chain> best = new ArrayList<>();
    for (int at = 0; at < after.size(); at++) {
      Job.checkpoint();
      List<Integer> twins = places.getOrDefault(after.get(at), List.of());
      for (int twin : twins.size() > MAX_TWINS ? List.<Integer>of() : twins.reversed()) {
        int found =
            Collections.binarySearch(
                best, new Chain(twin, at, null), Comparator.comparingInt(Chain::before));
        if (found < 0) {
          int length = -found - 1;
          Chain chain = new Chain(twin, at, length == 0 ? null : best.get(length - 1));
          if (length == best.size()) {
            best.add(chain);
          } else {
            best.set(length, chain);
          }
        }
      }
    }
    List<Chain> landmarks = new ArrayList<>();
    for (Chain chain = best.isEmpty() ? null : best.getLast();
        chain != null;
        chain = chain.earlier()) {
      landmarks.add(chain);
    }
    return landmarks.reversed();
  }

  private void fillGap(int left, int leftEnd, int right, int rightEnd) {
    for (int step = 0; left + step < leftEnd || right + step < rightEnd; step++) {
      int old = left + step < leftEnd ? left + step : NONE;
      int fresh = right + step < rightEnd ? right + step : NONE;
      pairs.add(
          new Pair(
              old,
              fresh,
              old != NONE && fresh != NONE && before.get(old).doesTheSameAs(after.get(fresh))));
    }
  }
}
