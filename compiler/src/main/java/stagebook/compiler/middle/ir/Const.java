package stagebook.compiler.middle.ir;

/** A 32-bit constant. */
public record Const(int value) implements Atom {
  public static final Const ZERO = new Const(0);
  public static final Const ONE = new Const(1);

  /** A heap pointer that leads nowhere yet. */
  public static final Const NULL = new Const(-1);

  @Override
  public boolean equals(Object other) {
    return other instanceof Const constant && constant.value == value;
  }

  @Override
  public int hashCode() {
    return value;
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
