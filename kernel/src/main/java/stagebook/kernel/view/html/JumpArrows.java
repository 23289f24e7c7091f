package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.table.ListingTable;
import stagebook.vm.base.Job;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;

/**
 * The arrows in a listing's margin. All jumps to one target share an arrow, and shorter arrows get
 * the inner lanes. Each row draws its own piece of them, so they survive a page break.
 */
final class JumpArrows {
  private static final int MAX_LANES = 8;
  private static final int LANE_WIDTH = 7;

  /** The rows that jump to the row {@code target}, and that row itself. */
  private record Arrow(int target, NavigableSet<Integer> rows) {}

  private final List<Map<Integer, Arrow>> lanes = new ArrayList<>();
  private int leftOut;

  JumpArrows(ListingTable listing, int height) {
    Map<Integer, Integer> rowOf = new HashMap<>();
    for (int row = 0; row < height; row++) {
      rowOf.put(listing.instructionIn(row), row);
    }
    Map<Integer, Arrow> byTarget = new LinkedHashMap<>();
    for (int row = 0; row < height; row++) {
      int target = jumpTarget(listing.code(), listing.instructionIn(row));
      Integer targetRow = target < 0 ? null : rowOf.get(target);
      if (targetRow != null) {
        byTarget
            .computeIfAbsent(targetRow, key -> new Arrow(key, new TreeSet<>(List.of(key))))
            .rows()
            .add(row);
      }
    }
    byTarget.values().stream()
        .sorted(Comparator.comparingInt(arrow -> arrow.rows().last() - arrow.rows().first()))
        .forEach(this::place);
  }

  /** The width of the margin, in pixels. */
  int width() {
    return lanes.isEmpty() ? 0 : reach(lanes.size() - 1) + 6;
  }

  /** How many arrows found no lane. */
  int leftOut() {
    return leftOut;
  }

  /** The pieces of arrows that lie in a row. */
  List<Html> in(int row) {
    List<Html> pieces = new ArrayList<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      Arrow arrow = lanes.get(lane).get(row);
      if (arrow == null) {
        continue;
      }
      boolean top = row == arrow.rows().first();
      boolean bottom = row == arrow.rows().last();
      String loop = arrow.target() < arrow.rows().last() ? "sb-loop" : "";
      // The style sheet has the width of the first lane.
      String width = lane == 0 ? "" : "width:" + reach(lane) + "px";
      if (!top && !bottom) {
        pieces.add(tag("i", loop).styled(width));
      }
      if (arrow.rows().contains(row)) {
        pieces.add(
            tag("i", top ? "sb-down" : "sb-up")
                .classed(loop)
                .classed(row == arrow.target() ? "sb-head" : "")
                .styled(width));
      }
    }
    return pieces;
  }

  private static int reach(int lane) {
    return (lane + 2) * LANE_WIDTH;
  }

  private static int jumpTarget(Code code, int index) {
    if (index < 0) {
      return -1;
    }
    Opcode.Flow flow = code.get(index).op().description().flow();
    return flow == Opcode.Flow.JUMP || flow == Opcode.Flow.BRANCH ? code.target(index) : -1;
  }

  private void place(Arrow arrow) {
    Job.checkpoint();
    int first = arrow.rows().first();
    int last = arrow.rows().last();
    for (int lane = 0; lane < MAX_LANES; lane++) {
      if (lane == lanes.size()) {
        lanes.add(new HashMap<>());
      }
      Map<Integer, Arrow> taken = lanes.get(lane);
      if (IntStream.rangeClosed(first, last).noneMatch(taken::containsKey)) {
        IntStream.rangeClosed(first, last).forEach(row -> taken.put(row, arrow));
        return;
      }
    }
    leftOut++;
  }
}
