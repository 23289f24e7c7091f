package stagebook.kernel.magics.moments;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode.Flow;

/**
 * Tells which instructions show that a run has come to their line. Some have a line only for want
 * of a better one, and some have been moved away from theirs.
 */
final class LineCode {
  private final Code code;
  private final BitSet astray = new BitSet();

  /** For the copy of a loop's test that stands before the loop, the test at its bottom. */
  private final Map<Integer, Integer> originals = new HashMap<>();

  /** For the top of loops that have no such copy, their tests. */
  private final Map<Integer, List<Integer>> unguarded = new HashMap<>();

  /** {@code rearranged} says that the middle end has optimised the code. */
  LineCode(Code code, boolean rearranged) {
    this.code = code;
    int entry = 0;
    for (int index = 0; index < code.size(); index++) {
      int target = code.target(index);
      boolean jumps = flow(index) == Flow.JUMP || flow(index) == Flow.BRANCH;
      if (rearranged && jumps && target >= 0 && target <= index) {
        loop(target, index);
      }
      if (returnsAtHeading(index)) {
        astray.set(index);
      }
      if (index + 1 == code.size() || !function(index + 1).equals(function(index))) {
        if (isWrapper(entry, index)) {
          astray.set(entry, index + 1);
        }
        entry = index + 1;
      }
    }
    markEndsOfBlocks();
  }

  /** The source of an instruction, if running it means being there; else none. */
  private Span span(int index) {
    return astray.get(index) ? Span.NONE : code.get(index).span();
  }

  List<Span> spans() {
    return IntStream.range(0, code.size())
        .mapToObj(this::span)
        .filter(span -> !span.isNone())
        .toList();
  }

  /** Numbers the instructions on a line from 0, a copy as its original; the others get -1. */
  int[] parts(Predicate<Span> onLine) {
    int[] parts = new int[code.size()];
    int next = 0;
    for (int index = parts.length - 1; index >= 0; index--) {
      Integer original = originals.get(index);
      parts[index] = !onLine.test(span(index)) ? -1 : original == null ? next++ : parts[original];
    }
    return parts;
  }

  /** The tests of the loops that start here with no test, because the first is sure to hold. */
  List<Integer> testsLeftOut(int top) {
    return unguarded.isEmpty() ? List.of() : unguarded.getOrDefault(top, List.of());
  }

  /** What stands just before a loop, but comes from its text, has been moved out of it. */
  private void loop(int top, int bottom) {
    Span test = code.get(bottom).span();
    Span first = code.get(top).span();
    // A 'do' has its test at the bottom in the source too, so no first test is left out.
    boolean testsLast =
        flow(bottom) == Flow.BRANCH && !first.isNone() && first.end() <= test.start();
    int index = top - 1;
    for (; index >= 0 && flow(index) == Flow.NEXT; index--) {
      if (code.get(index).span().start() >= (testsLast ? first : test).start()) {
        astray.set(index);
      }
    }
    if (flow(bottom) != Flow.BRANCH || testsLast) {
      return;
    }
    if (index >= 0 && flow(index) == Flow.BRANCH && code.get(index).span().equals(test)) {
      originals.put(index, bottom);
    } else {
      unguarded.computeIfAbsent(top, key -> new ArrayList<>()).add(bottom);
    }
  }

  /** A block may end, and a missing {@code else} stands, on the line of another statement. */
  private void markEndsOfBlocks() {
    Set<Span> taken = new HashSet<>();
    for (Span span : spans()) {
      if (!SourceLine.isBrace(span) && span.start() < span.end()) {
        taken.add(span.wholeLine());
      }
    }
    for (int index = 0; index < code.size(); index++) {
      Span span = code.get(index).span();
      if (span.start() == span.end()
          || (SourceLine.isBrace(span) && taken.contains(span.wholeLine()))) {
        astray.set(index);
      }
    }
  }

  /** Where a function ends with its last expression, the return is put down to its heading. */
  private boolean returnsAtHeading(int index) {
    return flow(index) == Flow.RETURN
        && index > 0
        && function(index).equals(function(index - 1))
        && code.get(index).span().end() <= code.get(index - 1).span().start();
  }

  /** A function that only passes a call on has the place of its callee's name, throughout. */
  private boolean isWrapper(int first, int last) {
    Span span = code.get(first).span();
    return !function(first).isEmpty()
        && !span.text().contains("(")
        && IntStream.rangeClosed(first, last)
            .mapToObj(index -> code.get(index).span())
            .allMatch(each -> each.isNone() || each.equals(span))
        && IntStream.rangeClosed(first, last)
            .anyMatch(index -> flow(index) == Flow.CALL || flow(index) == Flow.TAIL_CALL);
  }

  private Flow flow(int index) {
    return code.get(index).op().description().flow();
  }

  private String function(int index) {
    return code.get(index).origin().scope().function();
  }
}
