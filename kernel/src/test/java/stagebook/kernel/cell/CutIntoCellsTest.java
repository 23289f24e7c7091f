package stagebook.kernel.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stagebook.kernel.Notebook;

/** Wherever a program is cut into cells, and whatever runs them, it does what one cell does. */
class CutIntoCellsTest {
  private static final List<String> ROUTES =
      List.of(
          "",
          "%run -O\n",
          "%run --book\n",
          "%run --on interp\n",
          "%run --on vrm\n",
          "%run --on vrm -O\n");

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void ofMicroC(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> items = RandomScript.of(random);
    Notebook whole = new Notebook("uc", Path.of("."));
    String wanted = whole.run(String.join("\n", items));
    assertEquals(Optional.empty(), whole.error(), String.join("\n", items));

    Notebook cut = new Notebook("uc", Path.of("."));
    List<String> cells = new ArrayList<>();
    StringBuilder seen = new StringBuilder();
    for (int from = 0, to; from < items.size(); from = to) {
      to = Math.min(items.size(), from + random.nextInt(1, 10));
      // The last statement prints addresses, so it must not be part of a self-contained cell.
      to -= to == items.size() && from < to - 1 ? 1 : 0;
      cells.add(
          ROUTES.get(random.nextInt(ROUTES.size())) + String.join("\n", items.subList(from, to)));
      seen.append(cut.run(cells.getLast()));
    }
    String notebook = String.join("\n-----\n", cells);
    assertEquals(wanted, seen.toString(), notebook);
    assertEquals(whole.run("%vars"), cut.run("%vars"), notebook);
  }
}
