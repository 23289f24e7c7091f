package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites an entry point that counts nested comments as one that calls itself, which the scanner's
 * stack of modes can follow.
 *
 * <pre>
 * "(*" { comment (n + 1) lexbuf }                  { comment lexbuf; comment lexbuf }
 * "*)" { if n > 0 then comment (n - 1) lexbuf }    { () }
 * </pre>
 */
final class DepthCounter {
  /** How far above the outermost depth each action is tried. */
  private static final List<Integer> NESTINGS = List.of(1, 2, 1000);

  private final ActionRunner runner;
  private final String entry;
  private final String counter;
  private final Map<Integer, Outcome> rewritten = new HashMap<>();

  /** What the closers do at the outermost depth. */
  private final List<Outcome> exits = new ArrayList<>();

  /** {@code counter} is one of the entry point's parameters, or a variable of the header. */
  DepthCounter(ActionRunner runner, String entry, String counter) {
    this.runner = runner;
    this.entry = entry;
    this.counter = counter;
  }

  /**
   * The new outcomes by rule; none unless the counter is used as a depth.
   *
   * @param own the entry point's rules
   * @param openers the other rules that call it, with their outcomes
   */
  Map<Integer, Outcome> rewrite(List<Integer> own, Map<Integer, Outcome> openers) {
    Optional<Integer> outermost =
        depthAfter(openers.keySet(), Optional.ofNullable(runner.counters().get(counter)));
    if (outermost.isEmpty()
        || !own.stream().allMatch(rule -> rewriteOwn(rule, outermost.get()))
        || exits.stream().map(exit -> List.of(exit.result(), exit.calls())).distinct().count()
            != 1) {
      return Map.of();
    }
    Outcome exit = exits.getFirst();
    // The second comment of a text must start as deep as the first.
    Optional<Integer> leftAt = Optional.ofNullable(exit.effects().numbers().get(counter));
    if (!depthAfter(openers.keySet(), leftAt).equals(outermost)) {
      return Map.of();
    }
    openers.forEach((rule, opener) -> rewritten.put(rule, followedBy(opener, exit)));
    return rewritten;
  }

  /** The counter's value in the entry point, if all openers agree on it. */
  private Optional<Integer> depthAfter(Set<Integer> openers, Optional<Integer> before) {
    Map<String, Integer> numbers = before.map(it -> Map.of(counter, it)).orElse(Map.of());
    Set<Optional<Integer>> depths =
        openers.stream()
            .map(rule -> depthIn(runner.run(rule, numbers)))
            .collect(Collectors.toSet());
    return depths.size() == 1 ? depths.iterator().next() : Optional.empty();
  }

  private Optional<Integer> depthIn(Outcome outcome) {
    List<Effects.Call> calls =
        outcome.effects().calls().stream().filter(call -> call.entry().equals(entry)).toList();
    return calls.size() == 1
        ? Optional.ofNullable(calls.getFirst().numbers().get(counter))
        : Optional.empty();
  }

  private boolean rewriteOwn(int rule, int outermost) {
    Outcome outer = runner.run(rule, Map.of(counter, outermost));
    Outcome inner = outer;
    List<Optional<Integer>> steps = new ArrayList<>();
    for (int nesting : NESTINGS) {
      int depth = outermost + nesting;
      inner = runner.run(rule, Map.of(counter, depth));
      steps.add(depthIn(inner).map(next -> next - depth));
    }
    Optional<Integer> step = steps.getFirst();
    if (outer.doubt().or(inner::doubt).isPresent() || Set.copyOf(steps).size() > 1) {
      return false;
    }
    if (step.equals(Optional.of(-1)) && !outer.calls().contains(entry)) {
      exits.add(outer);
      rewritten.put(rule, inner.with(Result.NOTHING, List.of()));
      return inner.calls().size() == 1;
    }
    boolean opens = step.equals(Optional.of(1));
    Outcome again = inner.with(new Result("", List.of(entry), false), List.of(entry));
    rewritten.put(rule, opens ? followedBy(inner, again) : inner);
    boolean stays = step.map(by -> by == 0).orElse(!inner.calls().contains(entry));
    return (opens || stays)
        && outer.calls().equals(inner.calls())
        && depthIn(outer).map(next -> next - outermost).equals(step);
  }

  /** An outcome in which {@code next} happens as soon as the entry point returns. */
  private Outcome followedBy(Outcome caller, Outcome next) {
    List<String> calls = new ArrayList<>(caller.calls());
    calls.addAll(calls.indexOf(entry) + 1, next.calls());
    Result result = caller.result();
    if (result.handedOn().contains(entry)) {
      result =
          new Result(
              result.isToken() ? result.token() : next.result().token(),
              Stream.concat(result.handedOn().stream(), next.result().handedOn().stream()).toList(),
              result.guessed() || next.result().guessed());
    }
    return caller.with(result, calls);
  }
}
