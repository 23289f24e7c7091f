package stagebook.kernel.magics.heap;

import java.util.List;
import stagebook.compiler.program.Program;
import stagebook.kernel.magic.Call;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Machine;

/** Runs the current program on a machine that has a heap, as often as a view needs. */
record HeapRuns(Call call, Executable executable) {
  static final String WHAT_IT_HOLDS =
      "The refs, tuples, sums, closures and objects of Slang.3 and Slang.4 go there.";
  static final String UNUSED = "The run puts nothing on the heap. " + WHAT_IT_HOLDS;

  static HeapRuns of(Call call) {
    Executable executable = call.executable();
    Program program = call.program();
    List<String> able =
        program.machines().stream().filter(Machine::hasHeap).map(Machine::name).toList();
    if (able.contains(call.engine())) {
      return new HeapRuns(call, executable);
    }
    boolean allocates = program.stackMachine().hasHeap();
    throw Rejected.usage(
        allocates
            ? call.engine() + " has no heap of words to show"
            : "a " + program.title() + " program has no heap",
        allocates
            ? "give --on " + Words.list(able, "or")
            : "Slang.3 and Slang.4 have one: start the cell with %%slang3");
  }

  Attempt run(HeapOptions heap, HeapWatcher watcher) {
    return Attempt.of(executable, call.viewRun(heap, printed -> {}, watcher));
  }

  Sites sites() {
    return new Sites(call.program());
  }

  /** "copying, in 60 words". */
  static String describe(HeapOptions heap) {
    return heap.collector().key() + ", " + size(heap);
  }

  static String size(HeapOptions heap) {
    return "in " + Words.count(heap.words(), "word") + (heap.stress() ? ", under stress" : "");
  }

  static boolean ranOutOfHeap(Attempt attempt) {
    return attempt.stop().filter(stop -> stop.cause() == Diagnostic.Cause.OUT_OF_HEAP).isPresent();
  }
}
