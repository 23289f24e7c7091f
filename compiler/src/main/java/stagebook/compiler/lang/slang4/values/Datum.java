package stagebook.compiler.lang.slang4.values;

import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Type;

/** A value in the interpreter. */
public sealed interface Datum {
  Datum UNIT = new Plain(0, Type.Basic.UNIT);
  Datum FALSE = new Plain(0, Type.Basic.BOOL);
  Datum TRUE = new Plain(1, Type.Basic.BOOL);

  static Datum of(int number) {
    return new Plain(number, Type.Basic.INT);
  }

  static Datum of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** An int, a bool or {@code ()}. */
  record Plain(int number, Type type) implements Datum {
    @Override
    public String toString() {
      return ValueWriter.plain(number, type);
    }
  }

  /** A ref, tuple, record, sum, closure or object. Only a ref's one value ever changes. */
  final class Compound implements Datum {
    private final Blueprint blueprint;
    private final Datum[] values;
    private final int serial;

    /** For walks over the data, which would be slow with a set of millions. */
    int mark;

    Compound(Blueprint blueprint, Datum[] values, int serial) {
      this.blueprint = blueprint;
      this.values = values;
      this.serial = serial;
    }

    public Blueprint blueprint() {
      return blueprint;
    }

    public int size() {
      return values.length;
    }

    public Datum get(int index) {
      return values[index];
    }

    public void set(int index, Datum value) {
      values[index] = value;
    }

    /** Which object of the run it is. Views show this where a machine has an address. */
    public int serial() {
      return serial;
    }

    @Override
    public String toString() {
      return "@" + serial;
    }
  }
}
