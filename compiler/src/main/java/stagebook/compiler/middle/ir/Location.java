package stagebook.compiler.middle.ir;

import java.util.List;
import stagebook.vm.code.Role;

/** A word of memory. */
public sealed interface Location {
  /** The operand through which it is reached, if it has no fixed place. */
  default List<Atom> operands() {
    return switch (this) {
      case Global global -> List.of();
      case Slot slot -> List.of();
      case Pointed(Atom address) -> List.of(address);
      case Field field -> List.of(field.object());
      case Contents(Atom ref) -> List.of(ref);
    };
  }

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
  record Slot(String name, Role role, int offset, int words, int pointers, boolean heapPointer)
      implements Location {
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

  /** A word of a heap object that never changes. The first after the header is 1. */
  record Field(Atom object, int index) implements Location {
    @Override
    public String toString() {
      return object + "[" + index + "]";
    }
  }

  /** What a ref on the heap holds. */
  record Contents(Atom ref) implements Location {
    @Override
    public String toString() {
      return "!" + ref;
    }
  }
}
