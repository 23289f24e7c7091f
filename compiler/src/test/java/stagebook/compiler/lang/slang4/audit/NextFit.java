package stagebook.compiler.lang.slang4.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import stagebook.vm.heap.HeapSurvey;

/** Foretells where objects go until the next collection. To allocate upwards is to have one gap. */
final class NextFit {
  private static final Set<String> FOR_NEW_OBJECTS = Set.of("heap", "from-space", "nursery");

  private record Gap(int start, int end) {}

  private final Deque<Gap> gaps = new ArrayDeque<>();
  private boolean passedAGap;

  /** {@code held} are the addresses of the objects, rising. */
  NextFit(HeapSurvey heap, List<Integer> held) {
    HeapSurvey.Part part =
        heap.parts().stream()
            .filter(each -> FOR_NEW_OBJECTS.contains(each.name()))
            .findAny()
            .orElseThrow();
    int free = part.start();
    for (int object : held) {
      if (object >= part.start() && object < part.end()) {
        gaps.add(new Gap(free, object));
        free = object + heap.size(object);
      }
    }
    gaps.add(new Gap(free, part.end()));
  }

  OptionalInt take(int size) {
    while (!gaps.isEmpty()) {
      Gap gap = gaps.pop();
      if (gap.start + size <= gap.end) {
        gaps.push(new Gap(gap.start + size, gap.end));
        return OptionalInt.of(gap.start);
      }
      passedAGap |= gap.start < gap.end && !gaps.isEmpty();
    }
    return OptionalInt.empty();
  }

  boolean passedAGap() {
    return passedAGap;
  }
}
