package stagebook.vm.code;

/**
 * A variable of the source program and its place in the machine, as a debugger would know it.
 *
 * @param elements how many array elements lie just below it; 0 for any other variable
 * @param pointers how many times its value may be followed as an address: 1 for {@code int *p}
 * @param heapPointer whether it is sure to lead to a heap object, which an untagged word cannot say
 */
public record Variable(
    String name, Role role, Place place, int elements, int pointers, boolean heapPointer) {
  public Variable(String name, Role role, Place place, int elements, int pointers) {
    this(name, role, place, elements, pointers, false);
  }

  public Variable(String name, Role role, Place place) {
    this(name, role, place, 0, 0);
  }

  public Variable withHeapPointer(boolean sure) {
    return new Variable(name, role, place, elements, pointers, sure);
  }
}
