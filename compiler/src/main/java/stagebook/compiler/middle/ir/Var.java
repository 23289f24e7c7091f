package stagebook.compiler.middle.ir;

import stagebook.vm.code.Role;

/**
 * A variable that no pointer can reach, so that it may live in a register. Its number tells it from
 * the others of its procedure.
 *
 * @param pointers how many times its value may be followed as an address, for views of a run
 * @param heapPointer whether all of its values are heap pointers. Otherwise none is
 */
public record Var(int id, String name, Role role, int pointers, boolean heapPointer)
    implements Atom {
  public static Var temporary(int id, String name) {
    return temporary(id, name, false);
  }

  public static Var temporary(int id, String name, boolean heapPointer) {
    return new Var(id, name, Role.TEMPORARY, 0, heapPointer);
  }

  public boolean isTemporary() {
    return role == Role.TEMPORARY;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Var variable && variable.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name;
  }
}
