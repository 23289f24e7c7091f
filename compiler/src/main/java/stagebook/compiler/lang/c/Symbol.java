package stagebook.compiler.lang.c;

import java.util.OptionalInt;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;

/**
 * A variable and its place.
 *
 * @param role global, argument or local
 * @param first where its words begin: an address for a global; else an offset in a frame that holds
 *     the parameters from 0 up and then the locals, as in micro-C
 */
public record Symbol(Declaration declaration, Role role, int first) {
  public String name() {
    return declaration.name();
  }

  public boolean isGlobal() {
    return role == Role.GLOBAL;
  }

  /** Whether it is an array with elements of its own, and starts as the first one's address. */
  public boolean isArray() {
    return length().isPresent();
  }

  public int elements() {
    return length().orElse(0);
  }

  /** Where the variable itself is: just above its elements. */
  public int offset() {
    return first + elements();
  }

  /** Where the next variable can begin. */
  public int end() {
    return offset() + 1;
  }

  /** What a debugger should know of it, when a machine keeps it at {@code place}. */
  public Variable at(Place place) {
    return new Variable(name(), role, place, elements(), declaration.type().pointers());
  }

  private OptionalInt length() {
    return role != Role.ARGUMENT && declaration.type() instanceof Type.Array array
        ? array.length()
        : OptionalInt.empty();
  }
}
