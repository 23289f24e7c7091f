package stagebook.kernel.magics.moments;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode.Flow;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Step;

/** Finds the moment before a visit to a line. A step is on the line where its construct starts. */
final class LineSearch extends Search {
  /** One kind of step of an interpreter's node. */
  private record Part(int start, int end, String action) {}

  private final Span line;
  private final String name;
  private final Optional<LineCode> code;
  private final Visits visits = new Visits();
  private final Map<Part, Integer> parts = new HashMap<>();

  /** For each instruction on the line, which of its parts it is; for the others, -1. */
  private final int[] instructions;

  private int depth;
  private long way = Visits.NO_WAY;

  /** Whether the last step was on an earlier line, or a call. */
  private boolean arriving = true;

  /** The instruction of the last step. */
  private int previous = -1;

  LineSearch(Span line, String name, Optional<LineCode> code, long visit) {
    super(visit);
    this.line = line;
    this.name = name;
    this.code = code;
    this.instructions = code.map(lines -> lines.parts(this::isOnLine)).orElseGet(() -> new int[0]);
  }

  @Override
  public void after(Step step) {
    boolean tail = step.flow() == Flow.TAIL_CALL;
    boolean onLine = code.isPresent() ? instruction(step, code.get()) : node(step);
    if (tail || step.depth() < depth) {
      visits.keepUpTo(step.depth() - (tail ? 1 : 0));
    }
    way = onLine || tail || step.depth() != depth ? Visits.NO_WAY : wayOf(step);
    arriving =
        step.depth() > depth || (step.depth() == depth && step.span().start() < line.start());
    depth = step.depth();
  }

  private boolean instruction(Step step, LineCode lines) {
    int index = step.instruction();
    for (int test : lines.testsLeftOut(index)) {
      boolean entering = previous < index || previous > test;
      if (entering && instructions[test] >= 0) {
        see(step, depth, instructions[test]);
      }
    }
    previous = index;
    boolean onLine = instructions[index] >= 0;
    if (onLine) {
      see(step, depth, instructions[index]);
    }
    return onLine;
  }

  /** An interpreter's return is only the end of what the call began. */
  private boolean node(Step step) {
    Span span = step.span();
    if (!isOnLine(span)) {
      return false;
    }
    if (step.depth() >= depth && !step.isImplied()) {
      // Nobody wrote the call of main, so that step stands at its heading and belongs to it.
      boolean startUp = step.number() == 1 && step.flow() == Flow.NEXT;
      Part part = new Part(span.start(), span.end(), step.action());
      see(step, startUp ? step.depth() : depth, parts.computeIfAbsent(part, key -> parts.size()));
    }
    return true;
  }

  private void see(Step step, int ownDepth, int part) {
    if (visits.begins(ownDepth, part, way)) {
      happens(step.number() - 1);
    }
  }

  /** Only a choice can lead to different parts of a line. */
  private long wayOf(Step step) {
    if (code.isPresent()) {
      return step.flow() == Flow.BRANCH ? step.instruction() : Visits.NO_WAY;
    }
    return (long) step.span().start() << Integer.SIZE | step.span().end();
  }

  private boolean isOnLine(Span span) {
    return span.start() >= line.start()
        && span.start() <= line.end()
        && span.source().equals(line.source());
  }

  @Override
  Moment moment(Attempt run) {
    // A step that faults is never seen, and may be the first of its line.
    boolean faultsHere =
        run.stop()
            .filter(stop -> stop.kind() == Diagnostic.Kind.RUN && isOnLine(stop.span()))
            .isPresent();
    if (faultsHere && arriving) {
      happens(run.steps());
    }
    long step = found().orElseThrow(() -> missed(run));
    return new Moment(Moment.Relation.BEFORE, name + whichVisit(), step, run);
  }

  private Rejected missed(Attempt run) {
    return count() == 0
        ? missed(run, "the run never comes to " + name, "%profile shows the lines that it comes to")
        : tooFew(run, "comes to " + name);
  }
}
