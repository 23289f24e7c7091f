package stagebook.compiler.lang.slang4;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.audit.HeapAudit;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Run;

/** A notebook, and all that its cells have printed. Each cell's heap is audited. */
final class Notebook {
  final StringBuilder printed = new StringBuilder();
  final Set<HeapAudit.Event> events = EnumSet.noneOf(HeapAudit.Event.class);
  Memory memory;
  String value = "";
  Optional<String> fault = Optional.empty();

  Notebook(Level level) {
    memory = Languages.named(level.key()).emptyMemory();
  }

  void run(Program cell, String engine, boolean optimise, HeapOptions heap) {
    CompileOptions options = CompileOptions.PLAIN.withOptimise(optimise).keepingVariables();
    HeapAudit audit = new HeapAudit(heap);
    Run run = new Run(List.of(), heap, Limits.NONE, printed::append, audit, steps -> {});
    Attempt attempt = Attempt.of(Engines.prepare(cell, engine, options), run);
    events.addAll(audit.events());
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
