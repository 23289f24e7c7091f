package stagebook.vm.run;

import stagebook.vm.code.Code;
import stagebook.vm.code.InstructionSet;

/** An instruction set that can be run. */
public interface Machine extends InstructionSet {
  /** A run of the code that has not yet taken a step. */
  Execution start(Code code, Run run);

  /** Whether its code can allocate objects, as {@link HeapOptions} say. */
  default boolean hasHeap() {
    return false;
  }
}
