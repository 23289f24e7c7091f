package stagebook.compiler.lang.slang4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/**
 * A generated program does the same in one cell as in many, each with its own engine and collector.
 */
class CellsAgreeTest {
  private static final int COUNT = Integer.getInteger("random.count", 90);

  @Test
  void cellsDoWhatOneCellDoes() {
    int cuts = 0;
    for (int seed = 1; seed <= COUNT; seed++) {
      int chosen = seed;
      cuts += new Job().call(() -> compare(chosen));
    }
    assertTrue(cuts > 5 * COUNT, "only " + cuts + " cells");
  }

  private static int compare(int seed) {
    RandomSlang4 program = RandomSlang4.of(seed);
    // Each cell would read the arguments from the first on.
    Source text = Source.of("cell", program.text().replace("?", "7"));
    Notebook whole = new Notebook(program.level());
    whole.run(whole.memory.readCell(text), Program.INTERPRETER, false, HeapOptions.DEFAULT);

    Notebook cut = new Notebook(program.level());
    Random random = new Random(seed);
    List<Item> items =
        new Slang4Parser(new Slang4Lexer(program.level(), text).scan()).parse().list();
    int cells = 0;
    String waiting = "";
    for (int at = 0; at < items.size() && cut.fault.isEmpty(); at++) {
      int end =
          at + 1 < items.size()
              ? text.text().lastIndexOf(';', items.get(at + 1).span().start()) + 1
              : text.text().length();
      int start = at == 0 ? 0 : text.text().lastIndexOf(';', items.get(at).span().start()) + 1;
      waiting += text.text().substring(start, end);
      Program cell = cut.memory.readCell(Source.of("cell", waiting));
      if (at + 1 == items.size() || compiles(cell)) {
        List<String> engines = Engines.names(cell);
        cut.run(
            cell,
            engines.get(random.nextInt(engines.size())),
            random.nextBoolean(),
            stressed(random));
        waiting = "";
        cells++;
      }
    }
    assertEquals(whole.seen(), cut.seen(), "seed " + seed + "\n" + text.text());
    return cells;
  }

  private static HeapOptions stressed(Random random) {
    List<Algorithm> all = List.of(Algorithm.values());
    Algorithm collector = all.get(random.nextInt(all.size()));
    return new HeapOptions(
        collector, collector == Algorithm.NONE ? HeapOptions.USUAL_WORDS : 16_384, true);
  }

  /** An item that mentions a later type or class must share its cell with that. */
  private static boolean compiles(Program cell) {
    try {
      cell.check();
      return true;
    } catch (Rejected tooSoon) {
      return false;
    }
  }
}
