package stagebook.vm.run;

import java.util.Optional;

/** What a finished run leaves behind. A notebook reads its variables and its result from here. */
public interface Store {
  /** The value of a global variable, if the program has it and it has one. */
  Optional<Value> variable(String name);

  /** The program's value, if it has one. */
  Optional<Value> result();

  /** All of its state, as views draw it. */
  Snapshot snapshot();

  /** The word at an address, on an engine that has addressable memory. */
  default Value word(int address) {
    throw new UnsupportedOperationException("this engine has no addressable memory");
  }
}
