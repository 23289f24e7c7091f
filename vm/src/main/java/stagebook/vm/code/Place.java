package stagebook.vm.code;

/** Where a machine keeps a value. */
public sealed interface Place {
  /** A register, by its name in the assembly. */
  record Register(String name) implements Place {}

  /** A word at a fixed address: a global, or a slot counted from the stack's bottom. */
  record Word(int address) implements Place {}

  /** A word at an offset from the frame pointer. */
  record InFrame(int offset) implements Place {}

  /** An entry of an environment. */
  record Named(String name) implements Place {}

  /** The top of the stack. */
  record Top() implements Place {}
}
