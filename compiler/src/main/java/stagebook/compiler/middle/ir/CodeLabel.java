package stagebook.compiler.middle.ir;

/** The address of a function's code. It can only be called, or be a field of a new object. */
public record CodeLabel(String function) implements Atom {
  @Override
  public String toString() {
    return "&" + function;
  }
}
