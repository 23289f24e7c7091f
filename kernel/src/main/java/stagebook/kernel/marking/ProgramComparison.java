package stagebook.kernel.marking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunDifference;
import stagebook.compiler.program.RunOutcome;
import stagebook.kernel.magic.Option;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** Runs an answer and a reference on many inputs, and finds the smallest on which they differ. */
public final class ProgramComparison {
  public static final Option OUTPUTS =
      Option.valued("outputs", "A,B", "compare these variables after the run");

  /** The reference has this many times fewer steps, so that a slower answer can still pass. */
  private static final int ALLOWANCE = 50;

  /** After so many inputs were too much for the reference, none that lies beyond one is tried. */
  private static final int PATIENCE = 20;

  private static final int MOST_SHRINKS = 400;
  private static final long SECONDS = 20;

  /** How the answer differs. */
  private record Mismatch(
      List<Integer> inputs, String what, List<String> notes, String hint, boolean slow) {}

  private final CheckCall check;
  private final Candidate answer;
  private final Candidate reference;
  private final CheckRunner runner;
  private final Samples samples;
  private final int arity;
  private final long started = System.nanoTime();
  private final List<List<Integer>> tooLarge = new ArrayList<>();
  private final Map<List<Integer>, Optional<List<Integer>>> supplies = new HashMap<>();
  private boolean referencePrints;
  private int compared;
  private boolean anythingCompared;

  public ProgramComparison(CheckCall check, Program referenceProgram) {
    this.check = check;
    this.answer =
        check.compilerPart().isPresent()
            ? Candidate.alone(referenceProgram, check)
            : Candidate.answer(check);
    this.reference = Candidate.alone(referenceProgram, check);
    reference.program().check();
    this.runner = CheckRunner.of(check).reading(Inputs.names(check.given(), OUTPUTS));
    this.arity =
        runner
            .plain(runner.steps())
            .arity(reference.isAssembly() && !runner.feedsAsItRuns(reference) ? answer : reference);
    this.samples =
        new Samples(
            check.given(),
            arity,
            answer.program().language().hasNegativeNumbers()
                && referenceProgram.language().hasNegativeNumbers());
  }

  /** Says on how many inputs they agree, or fails. */
  public String judge() {
    List<List<Integer>> inputs =
        new ArrayList<>(
            samples.choose(List.of(reference.program().source(), answer.program().source())));
    check.given().arguments().ifPresent(inputs::add);
    referencePrints =
        inputs.stream()
            .takeWhile(values -> !outOfTime())
            .flatMap(values -> expected(values).stream())
            .anyMatch(run -> !run.words().isEmpty());
    for (List<Integer> values : inputs) {
      Optional<Mismatch> mismatch = compare(values);
      if (mismatch.isPresent()) {
        Mismatch least = shrink(mismatch.get());
        String where =
            arity == 0
                ? ""
                : " when it is run "
                    + runner.inputs().describe(supplied(least.inputs()).orElseThrow());
        throw Failure.of(check.title() + " " + least.what() + where, least.hint(), least.notes());
      }
      if (outOfTime()) {
        throw Failure.of(
            "the comparison did not finish in " + Words.count(SECONDS, "second"),
            "look for needless work in the answer; the check's author can narrow --range");
      }
    }
    if (!anythingCompared) {
      throw Rejected.usage(
          compared == 0 && !tooLarge.isEmpty()
              ? "the reference does not finish within its budget"
              : "the reference never ends with an output, a result or a variable to compare",
          "name a function with --call, or variables with --inputs; --range and --steps bound the runs");
    }
    return arity == 0
        ? "Behaves as the reference does."
        : "No difference from the reference on " + Words.count(compared, "input") + ".";
  }

  /** What the reference does, unless that takes too long. */
  private Optional<RunOutcome> expected(List<Integer> values) {
    Job.checkpoint();
    if (tooLarge.contains(values)
        || (tooLarge.size() >= PATIENCE
            && tooLarge.stream().anyMatch(other -> isBeyond(values, other)))) {
      return Optional.empty();
    }
    Optional<RunOutcome> wanted =
        supplied(values).map(this::runReference).filter(run -> !run.endless());
    if (wanted.isEmpty()) {
      tooLarge.add(values);
    }
    return wanted;
  }

  private RunOutcome runReference(List<Integer> values) {
    long budget = arity == 0 ? runner.steps() : Math.max(1, runner.steps() / ALLOWANCE);
    return runner.plain(budget).run(reference, values);
  }

  /** The values of a sample, and any more that the reference goes on to read. */
  private Optional<List<Integer>> supplied(List<Integer> values) {
    return arity > 0 && runner.feedsAsItRuns(reference)
        ? supplies.computeIfAbsent(
            values, start -> ArgumentSupply.enough(start, samples, this::runReference))
        : Optional.of(values);
  }

  private Optional<Mismatch> compare(List<Integer> values) {
    return expected(values).flatMap(wanted -> compare(values, wanted));
  }

  private Optional<Mismatch> compare(List<Integer> values, RunOutcome wanted) {
    List<String> variables = wanted.stop().isPresent() ? List.of() : variables(wanted);
    boolean result = hasResult(wanted);
    if (result && !referencePrints && wanted.ending().exactValue().contains("<fun>")) {
      throw Rejected.usage(
          "the reference's result holds a function, and functions cannot be compared",
          "check a program or function that calls it, and gives what that returns");
    }
    RunOutcome found =
        runner.reading(variables(wanted)).run(answer, supplied(values).orElseThrow());
    compared++;
    anythingCompared |=
        wanted.stop().isEmpty() && (!wanted.words().isEmpty() || result || !variables.isEmpty());
    Optional<RunDifference> difference =
        judged(found, result, variables).differenceFrom(judged(wanted, result, variables));
    if (difference.isEmpty() || difference.get() instanceof RunDifference.InVariable) {
      variables.forEach(name -> checkHasValue(wanted, name));
    }
    return difference.map(first -> describe(first, values, wanted, found));
  }

  /** The parts of an outcome that this check compares. */
  private RunOutcome judged(RunOutcome run, boolean result, List<String> names) {
    Map<String, List<String>> variables = new LinkedHashMap<>();
    names.forEach(
        name -> run.variable(name).ifPresent(value -> variables.put(name, List.of(value))));
    return new RunOutcome(
        String.join(" ", run.words()),
        Ending.of(result ? asWord(run.ending().exactValue()) : ""),
        variables,
        run.stop(),
        run.steps());
  }

  private static void checkHasValue(RunOutcome reference, String name) {
    if (reference.variable(name).isEmpty()) {
      throw Rejected.usage(
          "the reference gives " + Words.quote(name) + " no value",
          "check the names after --outputs");
    }
  }

  private static Mismatch describe(
      RunDifference difference, List<Integer> values, RunOutcome wanted, RunOutcome found) {
    return switch (difference) {
      case RunDifference.InEnding ending ->
          found
              .stop()
              .map(
                  why ->
                      new Mismatch(
                          values,
                          found.endless() ? "does not finish" : "fails",
                          Stream.concat(
                                  Stream.of(Failure.describe(why)),
                                  wanted.stop().stream()
                                      .map(
                                          right ->
                                              "the reference fails otherwise: " + right.message()))
                              .toList(),
                          why.hint(),
                          found.endless()))
              .orElseGet(
                  () ->
                      mismatch(
                          values,
                          "does not fail",
                          List.of("the reference does: " + wanted.stop().orElseThrow().message())));
      case RunDifference.InOutput output ->
          mismatch(
              values, "prints something else", Difference.lines(wanted.words(), found.words()));
      case RunDifference.InValue value ->
          mismatch(
              values,
              "has another result",
              pair(
                  wanted.ending().exactValue(),
                  found.value().isEmpty() ? "no result" : found.ending().exactValue()));
      case RunDifference.InVariable(String name, String right, String actual) ->
          mismatch(values, "leaves another value in " + name, pair(right, actual));
    };
  }

  /**
   * What assembly leaves on its stack, or a bare {@code print} yields, is an accident, unless a
   * call returned it or nothing else is there to compare.
   */
  private boolean hasResult(RunOutcome wanted) {
    return !wanted.value().isEmpty()
        && (runner.inputs().callsFunction()
            || (runner.outputs().isEmpty()
                && (!referencePrints || !(reference.isBareAssembly() || answer.isBareAssembly()))));
  }

  /** A machine has only 1 and 0 for true and false. */
  private String asWord(String value) {
    if (!answer.isBareAssembly() && !reference.isBareAssembly()) {
      return value;
    }
    return value.equals("true") ? "1" : value.equals("false") ? "0" : value;
  }

  /** The variables to compare: those that are named, or all that a silent reference leaves. */
  private List<String> variables(RunOutcome wanted) {
    if (!runner.outputs().isEmpty() || referencePrints || hasResult(wanted)) {
      return runner.outputs();
    }
    return List.copyOf(wanted.variables().keySet());
  }

  /** An endless answer is not shrunk, because each try would cost the whole budget. */
  private Mismatch shrink(Mismatch first) {
    Mismatch least = first;
    Deque<List<Integer>> untried = new ArrayDeque<>(samples.smaller(first.inputs()));
    for (int tries = 0;
        tries < MOST_SHRINKS && !untried.isEmpty() && !least.slow() && !outOfTime();
        tries++) {
      Optional<Mismatch> smaller = compare(untried.removeFirst());
      if (smaller.isPresent()) {
        least = smaller.get();
        untried = new ArrayDeque<>(samples.smaller(least.inputs()));
      }
    }
    return least;
  }

  private boolean outOfTime() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started) >= SECONDS;
  }

  /** Whether each value lies at least as far from 0 as the other's, and on the same side. */
  private static boolean isBeyond(List<Integer> values, List<Integer> other) {
    return IntStream.range(0, values.size())
        .allMatch(
            at ->
                Integer.signum(values.get(at)) == Integer.signum(other.get(at))
                    && Math.abs((long) values.get(at)) >= Math.abs((long) other.get(at)));
  }

  private static Mismatch mismatch(List<Integer> values, String what, List<String> notes) {
    return new Mismatch(values, what, notes, "", false);
  }

  private static List<String> pair(String expected, String found) {
    return List.of(
        "expected: " + Words.shorten(expected, 80), "found:    " + Words.shorten(found, 80));
  }
}
