package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Step;

/** Counts the steps of a run by instruction, by source line and by function. */
final class Profiler implements Observer {
  /** What was spent in one function, not counting the functions that it called. */
  static final class Spent {
    long steps;
    long calls;
  }

  /** Steps are counted by site, which is quick, and added up by line and function afterwards. */
  private static final class Site {
    final Span span;
    final Spent function;
    long steps;

    Site(Span span, Spent function) {
      this.span = span;
      this.function = function;
    }
  }

  private final List<Site> instructions = new ArrayList<>();
  private final Map<Span, Site> nodes = new LinkedHashMap<>();
  private final Map<String, Spent> functions = new LinkedHashMap<>();
  private int depth;
  private boolean entering;

  Profiler(Optional<Code> code) {
    code.ifPresent(
        known ->
            known
                .instructions()
                .forEach(
                    instruction ->
                        instructions.add(
                            new Site(
                                instruction.span(),
                                spentIn(instruction.origin().scope().function())))));
  }

  @Override
  public long nextWanted(long done) {
    return done + 1;
  }

  @Override
  public void after(Step step) {
    int index = step.instruction();
    Site site =
        index >= 0
            ? instructions.get(index)
            : nodes.computeIfAbsent(step.span(), span -> new Site(span, spentIn(step.function())));
    site.steps++;
    Spent function = index >= 0 ? site.function : spentIn(step.function());
    function.steps++;
    // A call of a built-in function, such as print, makes no frame and enters nothing.
    boolean enters = step.depth() > depth || step.flow() == Opcode.Flow.TAIL_CALL;
    if (index >= 0) {
      // A call belongs to the caller, so the function that it enters is known only a step later.
      function.calls += entering ? 1 : 0;
      entering = enters;
    } else {
      function.calls += enters ? 1 : 0;
    }
    depth = step.depth();
  }

  List<Long> byInstruction() {
    return instructions.stream().map(site -> site.steps).toList();
  }

  /** The steps of each line that has code. A line goes by its end, as it may start with a magic. */
  Map<Span, Long> byLineEnd() {
    Map<Span, Long> lines = new HashMap<>();
    sites()
        .filter(site -> !site.span.isNone())
        .forEach(site -> lines.merge(site.span.wholeLine().after(), site.steps, Long::sum));
    return lines;
  }

  /** By name; the empty name is for all that stands outside functions. */
  Map<String, Spent> byFunction() {
    return functions;
  }

  Stream<Span> spans() {
    return sites().map(site -> site.span);
  }

  private Stream<Site> sites() {
    return Stream.concat(instructions.stream(), nodes.values().stream());
  }

  private Spent spentIn(String function) {
    return functions.computeIfAbsent(function, name -> new Spent());
  }
}
