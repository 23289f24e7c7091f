package stagebook.compiler.parts.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Origin;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Machine;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Watches a machine pass through one window of code, and tells what came of it. */
final class WindowRun implements Observer {
  /**
   * A window has only a few instructions, so a run that is much longer than its code is endless.
   */
  private static final int STEPS_PER_INSTRUCTION = 8;

  private final Code code;
  private final int entrance;
  private final BiPredicate<Opcode, List<String>> strays;
  private final Deque<Integer> calls = new ArrayDeque<>();
  private List<String> stack = List.of();
  private final StringBuilder printed = new StringBuilder();
  private Supplier<Snapshot> state = () -> new Snapshot(List.of());
  private String start = "";
  private int latest = -1;
  private boolean wild;
  private final Attempt attempt;

  /** Runs a program in which the instruction at {@code entrance} jumps into the window. */
  WindowRun(
      Machine machine, Assembly program, int entrance, BiPredicate<Opcode, List<String>> strays) {
    this.strays = strays;
    this.code = Assembler.assemble(program);
    this.entrance = entrance;
    Limits limits =
        new Limits(
            (long) STEPS_PER_INSTRUCTION * code.size(), Limits.UNLIMITED, Limits.UNLIMITED, "");
    attempt =
        Attempt.of(
            new MachineRunner(machine, code), new Run(List.of(), limits, printed::append, this));
  }

  @Override
  public long nextWanted(long done) {
    return wild ? NEVER : done + 1;
  }

  @Override
  public void starting(Supplier<Snapshot> machine) {
    state = machine;
  }

  @Override
  public void after(Step step) {
    int index = step.instruction();
    if (latest >= 0 && flowAt(latest) == Opcode.Flow.RETURN) {
      wild |= calls.isEmpty() || calls.pop() + 1 != index;
    }
    if (flowAt(index) == Opcode.Flow.CALL && code.target(index) >= 0) {
      calls.push(index);
    }
    if (index == entrance) {
      start = describe(state.get());
    }
    if (index > entrance) {
      wild |= strays.test(code.get(index).op(), stack);
    }
    if (index >= entrance) {
      stack = stackOf(state.get());
    }
    latest = index;
  }

  private Opcode.Flow flowAt(int index) {
    return code.get(index).op().description().flow();
  }

  /** The state at the window's start. */
  String start() {
    return start;
  }

  Optional<Diagnostic> stop() {
    return attempt.stop();
  }

  /** Whether it used a made-up address, which no compiled program does. */
  boolean wild() {
    return wild;
  }

  /** The way out of the window, and the state there, stand for a program's value. */
  RunOutcome outcome() {
    Ending ending =
        stop().isPresent() ? Ending.NOTHING : Ending.of(exit() + " with " + describe(state.get()));
    return new RunOutcome(printed.toString(), ending, Map.of(), stop(), attempt.steps());
  }

  String summary() {
    return CounterExample.printing(printed.toString())
        + stop()
            .map(why -> attempt.hitLimit() ? "never leaves the window" : "fails: " + why.message())
            .orElseGet(() -> outcome().value());
  }

  /** Each way out of the window ends at a halt, whose comment says which way that was. */
  private String exit() {
    Origin origin = code.get(latest).origin();
    return origin.span().isNone() ? origin.comment() : "halts";
  }

  private static List<String> stackOf(Snapshot snapshot) {
    return words(snapshot, Snapshot.Kind.STACK, Snapshot.Kind.FRAME)
        .map(word -> word.value().text())
        .toList();
  }

  private static Stream<Snapshot.Word> words(Snapshot snapshot, Snapshot.Kind... kinds) {
    return snapshot.areas().stream()
        .filter(area -> List.of(kinds).contains(area.kind()))
        .flatMap(area -> area.words().stream());
  }

  private static String describe(Snapshot snapshot) {
    List<String> parts = new ArrayList<>();
    words(snapshot, Snapshot.Kind.VARIABLES)
        .forEach(
            word ->
                parts.add(
                    (word.name().isEmpty() ? "global " + word.place() : word.name())
                        + " = "
                        + word.value().text()));
    List<String> values = stackOf(snapshot);
    parts.add(values.isEmpty() ? "an empty stack" : "the stack [" + String.join(" ", values) + "]");
    for (Snapshot.Area area : snapshot.areas()) {
      if (area.kind() == Snapshot.Kind.OBJECT) {
        List<String> object = area.words().stream().map(word -> word.value().text()).toList();
        parts.add("[" + String.join(" ", object) + "] at " + area.words().getFirst().place());
      }
    }
    return Words.list(parts, "and");
  }
}
