package stagebook.vm.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/**
 * One run's link to the world: its arguments, its output, its budget and whoever watches it. Every
 * engine counts its steps here, so limits and the stop button work alike on all of them.
 */
public final class Run {
  /** The most steps between two looks at the clock and the stop button. */
  private static final int MAX_SLICE = 1 << 16;

  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final List<Integer> arguments;
  private final HeapOptions heap;
  private final Limits limits;
  private final Consumer<String> output;
  private final Observer observer;
  private final LongConsumer progress;
  private final long started = System.nanoTime();
  private int argumentsRead;
  private long steps;
  private long printed;
  private long work;

  public Run(List<Integer> arguments, Limits limits, Consumer<String> output, Observer observer) {
    this(arguments, limits, output, observer, done -> {});
  }

  /** A run that also tells {@code progress} its count of steps, many times a second. */
  public Run(
      List<Integer> arguments,
      Limits limits,
      Consumer<String> output,
      Observer observer,
      LongConsumer progress) {
    this(arguments, HeapOptions.DEFAULT, limits, output, observer, progress);
  }

  public Run(
      List<Integer> arguments,
      HeapOptions heap,
      Limits limits,
      Consumer<String> output,
      Observer observer,
      LongConsumer progress) {
    this.arguments = arguments;
    this.heap = heap;
    this.limits = limits;
    this.output = output;
    this.observer = observer;
    this.progress = progress;
  }

  public List<Integer> arguments() {
    return arguments;
  }

  /** The first argument that is still unread. It is a run-time error if there is none. */
  public int nextArgument() {
    if (argumentsRead == arguments.size()) {
      throw Faults.noArgumentLeft(argumentsRead);
    }
    return arguments.get(argumentsRead++);
  }

  public HeapOptions heap() {
    return heap;
  }

  /** How many steps have run. */
  public long steps() {
    return steps;
  }

  public void print(String text) {
    long room = limits.output() - printed;
    if (text.length() > room) {
      throw limits.reached(
          "output",
          "stopped at the limit of " + Words.count(limits.output(), "character") + " of output");
    }
    printed += text.length();
    output.accept(text);
    spend(text.length());
  }

  /**
   * Counts work that is worth {@code cost} ordinary steps, such as clearing an array or multiplying
   * huge numbers, so that slow steps cannot keep the stop button waiting.
   */
  public void spend(long cost) {
    work += cost;
    if (work >= MAX_SLICE) {
      work = 0;
      lookUp();
    }
  }

  public Observer observer() {
    return observer;
  }

  /** How many steps may run unwatched from here; 0 if the observer wants the very next one. */
  int slice() {
    if (steps >= limits.steps()) {
      throw limits.reached(
          limits.stepsName(), "stopped at the limit of " + Words.count(limits.steps(), "step"));
    }
    long unwatched = Math.max(0, observer.nextWanted(steps) - steps - 1);
    return (int) Math.min(Math.min(MAX_SLICE, unwatched), limits.steps() - steps);
  }

  void count(long done) {
    steps += done;
  }

  private void lookUp() {
    Job.checkpoint();
    if ((System.nanoTime() - started) / NANOS_PER_SECOND >= limits.seconds()) {
      throw limits.reached(
          "seconds", "stopped at the limit of " + Words.count(limits.seconds(), "second"));
    }
    progress.accept(steps);
  }
}
