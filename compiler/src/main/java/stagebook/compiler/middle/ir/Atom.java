package stagebook.compiler.middle.ir;

/** An operand of a three-address instruction. */
public sealed interface Atom permits Var, Const, CodeLabel {
  /** Whether it leads to a heap object, so that a collector must know where it is. */
  default boolean heapPointer() {
    return false;
  }
}
