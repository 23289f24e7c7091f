package stagebook.compiler.lang.slang4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** A generated program does the same in one cell as in many, each on an engine of its own. */
class CellsAgreeTest {
  private static final int COUNT = Integer.getInteger("random.count", 90);
  private static final HeapOptions STRESSED =
      new HeapOptions(HeapOptions.Algorithm.COPYING, 16_384, true);

  /** A notebook, and all that its cells have printed. */
  private static final class Notebook {
    final StringBuilder printed = new StringBuilder();
    Memory memory;
    String value = "";
    Optional<String> fault = Optional.empty();

    Notebook(Level level) {
      memory = Languages.named(level.key()).emptyMemory();
    }

    void run(Program cell, String engine, boolean optimise) {
      CompileOptions options = CompileOptions.PLAIN.withOptimise(optimise).keepingVariables();
      Run run =
          new Run(List.of(), STRESSED, Limits.NONE, printed::append, Observer.NONE, steps -> {});
      Attempt attempt = Attempt.of(Engines.prepare(cell, engine, options), run);
      fault = attempt.stop().map(Diagnostic::message);
      attempt
          .store()
          .ifPresent(
              store -> {
                value = cell.finish(store).value();
                memory = cell.remember(store, SilentRun.unwatched(again -> store)).orElseThrow();
              });
    }

    List<Object> seen() {
      return List.of(printed.toString(), fault.isPresent() ? fault : List.of(value, values()));
    }

    private List<String> values() {
      return memory.entries().stream().map(entry -> entry.name() + " = " + entry.value()).toList();
    }
  }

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
    whole.run(whole.memory.readCell(text), Program.INTERPRETER, false);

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
        cut.run(cell, engines.get(random.nextInt(engines.size())), random.nextBoolean());
        waiting = "";
        cells++;
      }
    }
    assertEquals(whole.seen(), cut.seen(), "seed " + seed + "\n" + text.text());
    return cells;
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
