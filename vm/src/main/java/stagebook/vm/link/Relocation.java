package stagebook.vm.link;

/** Tells the linker to add something to the first operand of the instruction at an index. */
public record Relocation(int instruction, Addend addend) {
  /** A number that is known only once the modules have their places. */
  public sealed interface Addend {}

  /** Where the module's own code, or its own globals, start. */
  public record Base(Segment segment) implements Addend {}

  /** The final value of the module's symbol with this index. */
  public record SymbolValue(int index) implements Addend {}
}
