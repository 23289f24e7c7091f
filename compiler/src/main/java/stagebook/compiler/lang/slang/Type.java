package stagebook.compiler.lang.slang;

import stagebook.vm.base.Words;

/** Slang's types. At run time each value is one word: unit is 0, false is 0 and true is 1. */
public enum Type {
  INT,
  BOOL,
  UNIT;

  /** A word as a value of this type. */
  public String show(int word) {
    return switch (this) {
      case INT -> Integer.toString(word);
      case BOOL -> Boolean.toString(word != 0);
      case UNIT -> "()";
    };
  }

  @Override
  public String toString() {
    return Words.lower(this);
  }
}
