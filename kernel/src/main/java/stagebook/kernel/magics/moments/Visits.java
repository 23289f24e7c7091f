package stagebook.kernel.magics.moments;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Tells where one visit to a line ends and the next begins. A line's steps need not follow each
 * other: a loop's body, a callee or the rest of a statement may come between. So a visit belongs to
 * one call, and lasts until that call does something on the line a second time, or enters the line
 * as it did before.
 */
final class Visits {
  /** The way in, for a step that follows no step of its call on another line. */
  static final long NO_WAY = -1;

  /** The latest visit of an active call. */
  private static final class Visit {
    final int depth;
    final BitSet done = new BitSet();
    long way = NO_WAY;

    Visit(int depth) {
      this.depth = depth;
    }
  }

  private final Deque<Visit> open = new ArrayDeque<>();

  /**
   * Notes a step on the line, and says whether it begins a visit.
   *
   * @param depth how many calls are active up to its own
   * @param part which of the line's instructions or nodes it is, counted from 0
   * @param way what stands for the step before it
   */
  boolean begins(int depth, int part, long way) {
    boolean first = open.isEmpty() || open.element().depth < depth;
    if (first) {
      open.push(new Visit(depth));
    }
    Visit visit = open.element();
    boolean begins = first || visit.done.get(part) || (way != NO_WAY && way == visit.way);
    if (begins) {
      visit.done.clear();
      visit.way = way;
    }
    visit.done.set(part);
    return begins;
  }

  /** Ends the visits of all calls above a depth. */
  void keepUpTo(int depth) {
    while (!open.isEmpty() && open.element().depth > depth) {
      open.pop();
    }
  }
}
