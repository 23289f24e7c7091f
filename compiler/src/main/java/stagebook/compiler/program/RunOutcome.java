package stagebook.compiler.program;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/**
 * All that can be seen of one run. Views, checks and the trials of students' parts compare runs
 * here and nowhere else.
 *
 * @param variables what it left, as {@link Program#variables} gives that
 * @param stop the fault or the limit that ended it early
 */
public record RunOutcome(
    String printed,
    Ending ending,
    Map<String, List<String>> variables,
    Optional<Diagnostic> stop,
    long steps) {
  private static final int MAX_OUTPUT = 100_000;
  private static final List<String> UNSET = List.of("no value");

  /** Runs a program. {@code runs} makes a run that prints to the given place. */
  public static RunOutcome of(
      Program program, Executable executable, Function<Consumer<String>, Run> runs) {
    StringBuilder printed = new StringBuilder();
    Attempt attempt = Attempt.of(executable, runs.apply(printed::append));
    return new RunOutcome(
        printed.toString(),
        attempt.store().map(program::finish).orElse(Ending.NOTHING),
        attempt.store().map(program::variables).orElse(Map.of()),
        attempt.stop(),
        attempt.steps());
  }

  /**
   * Prepares and runs a program with no arguments. A failure to compile counts as a way to stop.
   */
  public static RunOutcome of(Program program, Supplier<Executable> engine, long maxSteps) {
    Limits limits = new Limits(maxSteps, MAX_OUTPUT, Limits.UNLIMITED, "");
    try {
      return of(program, engine.get(), output -> new Run(List.of(), limits, output, Observer.NONE));
    } catch (Rejected rejected) {
      if (rejected.diagnostic().kind() == Diagnostic.Kind.INTERRUPT) {
        throw rejected;
      }
      return new RunOutcome("", Ending.NOTHING, Map.of(), Optional.of(rejected.diagnostic()), 0);
    }
  }

  /** The words of an array, which may be too many to spell all at once. */
  public static List<String> onDemand(int size, IntFunction<String> word) {
    return new AbstractList<>() {
      @Override
      public String get(int at) {
        return word.apply(at);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  public String value() {
    return ending.value();
  }

  /** All that a run from a file prints. */
  public String output() {
    return printed + ending.closingOutput();
  }

  /** The printed words. Languages differ in the blanks that they print, so checks ignore those. */
  public List<String> words() {
    return Words.split(printed);
  }

  /** The last value of a variable that is one word, if it has one. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(variables.get(name)).map(List::getFirst);
  }

  public boolean stopped(Diagnostic.Kind kind) {
    return stop.isPresent() && stop.get().kind() == kind;
  }

  /** Whether it ran out of steps, time, output or stack: the ways in which a run fails to end. */
  public boolean endless() {
    return stopped(Diagnostic.Kind.LIMIT)
        || stop.filter(why -> why.cause() == Diagnostic.Cause.STACK_OVERFLOW).isPresent();
  }

  /** This outcome, with a blank for each word on which those of some runs that finish disagree. */
  public RunOutcome whereAllAgree(List<RunOutcome> runs) {
    Map<String, List<String>> agreed = new LinkedHashMap<>();
    variables.forEach(
        (name, words) -> {
          List<List<String>> theirs =
              runs.stream().map(run -> run.variables.get(name)).filter(Objects::nonNull).toList();
          agreed.put(
              name,
              onDemand(
                  words.size(),
                  at ->
                      theirs.stream().allMatch(one -> one.get(at).equals(theirs.getFirst().get(at)))
                          ? words.get(at)
                          : ""));
        });
    return new RunOutcome(printed, ending, agreed, stop, steps);
  }

  private Optional<String> exception() {
    return stop.filter(why -> why.cause() == Diagnostic.Cause.UNCAUGHT_EXCEPTION)
        .map(Diagnostic::message);
  }

  public boolean agreesWith(RunOutcome reference) {
    return differenceFrom(reference).isEmpty();
  }

  /**
   * Apart from uncaught exceptions, faults are not told apart: engines word them differently, and
   * of a division by zero and an unbound variable either may come first.
   */
  public Optional<RunDifference> differenceFrom(RunOutcome reference) {
    if (endless() != reference.endless()
        || !stop.map(Diagnostic::kind).equals(reference.stop.map(Diagnostic::kind))
        || !exception().equals(reference.exception())) {
      return Optional.of(new RunDifference.InEnding());
    }
    if (!output().equals(reference.output())) {
      return Optional.of(new RunDifference.InOutput());
    }
    if (!ending.exactValue().equals(reference.ending.exactValue())) {
      return Optional.of(new RunDifference.InValue());
    }
    Set<String> names = new LinkedHashSet<>(reference.variables.keySet());
    names.addAll(variables.keySet());
    for (String name : names) {
      List<String> expected = reference.variables.getOrDefault(name, UNSET);
      List<String> found = variables.getOrDefault(name, UNSET);
      for (int at = 0; at < Math.min(expected.size(), found.size()); at++) {
        Job.checkpoint();
        if (!expected.get(at).equals(found.get(at))) {
          return Optional.of(
              new RunDifference.InVariable(
                  name.replace("[]", "[" + at + "]"), expected.get(at), found.get(at)));
        }
      }
    }
    return Optional.empty();
  }
}
