package stagebook.compiler.parts.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Origin;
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
  private Optional<Diagnostic> stop = Optional.empty();

  /** Runs a program in which the instruction at {@code entrance} jumps into the window. */
  WindowRun(
      Machine machine, Assembly program, int entrance, BiPredicate<Opcode, List<String>> strays) {
    this.strays = strays;
    this.code = Assembler.assemble(program);
    this.entrance = entrance;
    try {
      new MachineRunner(machine, code)
          .execute(
              new Run(
                  List.of(),
                  new Limits(
                      (long) STEPS_PER_INSTRUCTION * code.size(),
                      Limits.UNLIMITED,
                      Limits.UNLIMITED,
                      ""),
                  printed::append,
                  this));
    } catch (Rejected rejected) {
      if (rejected.diagnostic().kind() == Diagnostic.Kind.INTERRUPT) {
        throw rejected;
      }
      stop = Optional.of(rejected.diagnostic());
    }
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
    return stop;
  }

  /** Whether it used a made-up address, which no compiled program does. */
  boolean wild() {
    return wild;
  }

  /** Faults are not told apart, since a rule may change which of two comes first. */
  boolean agreesWith(WindowRun other) {
    return printed.compareTo(other.printed) == 0
        && stop.map(Diagnostic::kind).equals(other.stop.map(Diagnostic::kind))
        && (stop.isPresent() || outcome().equals(other.outcome()));
  }

  /** Each way out of the window ends at a halt, whose comment says which way that was. */
  String outcome() {
    return CounterExample.printing(printed.toString())
        + stop.map(
                why ->
                    why.kind() == Diagnostic.Kind.LIMIT
                        ? "never leaves the window"
                        : "fails: " + why.message())
            .orElseGet(() -> exit() + " with " + describe(state.get()));
  }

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
    return Words.list(parts, "and");
  }
}
