package stagebook.vm.run;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.code.HeapImage;

/** What a finished run leaves behind. A notebook reads its variables and its result from here. */
public interface Store {
  /** The value of a global variable, if the program has it and it has one. */
  Optional<Value> variable(String name);

  /** The program's value, if it has one. */
  Optional<Value> result();

  /**
   * A value to read from a run that has a heap.
   *
   * @param global a global's name, or empty for the program's result
   * @param pointer whether it is a heap pointer, which an engine without tags cannot tell
   */
  record Root(Optional<String> global, boolean pointer) {}

  /** A copy of some values, with all that they reach, on an engine that has a heap. */
  default HeapImage image(List<Root> roots) {
    throw new UnsupportedOperationException("this engine has no heap");
  }

  /** What went wrong in the run although it reached its end, if the engine can tell. */
  default Optional<Diagnostic> warning() {
    return Optional.empty();
  }

  /** All of its state, as views draw it. */
  Snapshot snapshot();

  /** The word at an address, on an engine that has addressable memory. */
  default Value word(int address) {
    throw new UnsupportedOperationException("this engine has no addressable memory");
  }
}
