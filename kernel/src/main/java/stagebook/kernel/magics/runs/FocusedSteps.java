package stagebook.kernel.magics.runs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import stagebook.kernel.magic.Focus;
import stagebook.vm.code.Code;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Step;

/** Finds the numbers of the first or the last steps that lie in one part of a program. */
final class FocusedSteps implements Observer.OfPlaces {
  private final Focus focus;
  private final BitSet instructions = new BitSet();
  private final long from;
  private final int most;
  private final boolean last;
  private final Deque<Long> numbers = new ArrayDeque<>();

  /** A search for at {@code most} so many, which starts at the step {@code from}. */
  FocusedSteps(Focus focus, Optional<Code> code, long from, int most, boolean last) {
    this.focus = focus;
    this.from = from;
    this.most = most;
    this.last = last;
    for (int index = 0; index < code.map(Code::size).orElse(0); index++) {
      instructions.set(index, focus.covers(code.orElseThrow().get(index).origin()));
    }
  }

  long[] numbers() {
    return numbers.stream().mapToLong(number -> number).toArray();
  }

  @Override
  public long nextWanted(long done) {
    return numbers.size() == most && !last ? NEVER : Math.max(from, done + 1);
  }

  @Override
  public void after(Step step) {
    int index = step.instruction();
    if (index < 0 ? focus.covers(step.span()) : instructions.get(index)) {
      numbers.addLast(step.number());
    }
    if (numbers.size() > most) {
      numbers.removeFirst();
    }
  }
}
