package stagebook.vm.run;

import java.util.Optional;
import stagebook.vm.code.Code;

/** A program that is ready for one engine: a machine or an interpreter. It can run many times. */
public interface Executable {
  /** Runs from the start to the end. A fault, a limit or an interrupt is thrown as a rejection. */
  Store execute(Run run);

  /** The machine code, unless the engine is an interpreter. */
  default Optional<Code> code() {
    return Optional.empty();
  }
}
