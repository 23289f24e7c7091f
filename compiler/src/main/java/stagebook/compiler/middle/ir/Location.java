package stagebook.compiler.middle.ir;

import stagebook.vm.code.Role;

/** A word of memory. */
public sealed interface Location {
  /** A global variable. */
  record Global(String name, int address) implements Location {
    @Override
    public String toString() {
      return "global." + name;
    }
  }

  /**
   * Part of the frame: an argument, a variable whose address is taken, a spilled variable, or with
   * a name such as {@code a[]}, an array's elements.
   */
  record Slot(String name, Role role, int offset, int words, int pointers) implements Location {
    @Override
    public String toString() {
      return "frame." + name;
    }
  }

  /** The word whose address is a value. Reaching it faults if the address is outside the store. */
  record Pointed(Atom address) implements Location {
    @Override
    public String toString() {
      return "*" + address;
    }
  }
}
