package stagebook.compiler.lang.slang4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.audit.HeapAudit.Event;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.code.Code;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/** Values of earlier cells that are too large to be rebuilt by code, under each collector. */
class PreloadedValuesTest {
  /** A ring of 301 nodes that hold 0 to 300. A closure shares it, and {@code spare} is another. */
  private static final String RINGS =
      """
      type node = unit + int * node ref;
      let nil : node = inl (int * node ref) ();
      let link(n : int, next : node) : node = inr unit (n, ref next);
      let next(at : node) : node ref = case at of inl () -> ref nil | inr (p : int * node ref) -> snd p;
      let item(at : node) : int = case at of inl () -> 0 | inr (p : int * node ref) -> fst p;
      let chain(n : int, rest : node) : node = if n = 0 then rest else chain(n - 1, link(n, rest));
      let circle(n : int) : node = let first = link(0, nil) in begin next(first) := chain(n, first); first end;
      let sum(at : node) : int = if item(at) = 0 then 0 else item(at) + sum(!(next(at)));
      let ring = circle(300);
      let total = let own = ring in fun () -> sum(!(next(own)));
      let spare = ref (circle(5))
      """;

  /** It hangs new nodes on loaded refs, drops the loaded cycle, and makes some garbage. */
  private static final String CHANGE =
      """
      let change(at : node, turns : int, waste : int) : unit =
        if turns = 0 then () else begin
          next(at) := link(1, !(next(at)));
          spare := chain(waste, nil);
          change(!(next(!(next(at)))), turns - 1, waste)
        end
      """;

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void theyKeepTheirCyclesAndSharingThroughAssignmentsAndCollections(Algorithm collector) {
    HeapOptions small = new HeapOptions(collector, words(collector), false);
    HeapOptions stressed = new HeapOptions(collector, words(collector), true);
    for (String machine : new String[] {"vsm2", "vrm"}) {
      Notebook notebook = new Notebook(Level.THREE);
      new Job()
          .run(
              () -> {
                notebook.run(cell(notebook, RINGS + ";" + CHANGE), machine, false, small);
                notebook.events.clear();
                assertEquals("45200", onLoaded(notebook, "change(ring, 50, 40)", machine, small));
                assertEquals("45203", onLoaded(notebook, "change(ring, 3, 1)", machine, stressed));
                assertEquals("45203", onLoaded(notebook, "()", machine, small));
              });
      assertTrue(notebook.events.containsAll(expected(collector)), notebook.events::toString);
    }
  }

  /** The closure's sum of the ring, after some work in a cell that starts with the ring loaded. */
  private static String onLoaded(Notebook notebook, String work, String machine, HeapOptions heap) {
    Program cell = cell(notebook, work + "; total()");
    Code code = Engines.code(cell, Languages.machine(machine), CompileOptions.PLAIN);
    assertTrue(code.assembly().preloaded().words().length > 2_000);
    notebook.run(cell, machine, heap.stress(), heap);
    assertEquals(Optional.empty(), notebook.fault);
    return notebook.value;
  }

  private static Program cell(Notebook notebook, String text) {
    return notebook.memory.readCell(Source.of("cell", text));
  }

  private static int words(Algorithm collector) {
    return collector == Algorithm.NONE ? 100_000 : 9_000;
  }

  private static Set<Event> expected(Algorithm collector) {
    return switch (collector) {
      case NONE -> Set.of();
      case REFCOUNT -> Set.of(Event.GARBAGE_FREED, Event.GARBAGE_SPARED);
      case MARK_SWEEP, COPYING -> Set.of(Event.GARBAGE_FREED);
      case GENERATIONAL -> Set.of(Event.REF_REMEMBERED, Event.FULL_COLLECTION);
    };
  }
}
