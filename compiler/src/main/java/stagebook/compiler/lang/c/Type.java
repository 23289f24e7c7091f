package stagebook.compiler.lang.c;

import java.util.OptionalInt;

/** A declared type. It decides how many words a variable takes. Only typed MicroC checks it. */
public sealed interface Type {
  record Base(String name) implements Type {
    public static final Base INT = new Base("int");
    public static final Base BOOL = new Base("bool");
    public static final Base VOID = new Base("void");
  }

  record Pointer(Type target) implements Type {}

  record Array(Type element, OptionalInt length) implements Type {}

  /** How many times a value of this type can be followed as an address. */
  default int pointers() {
    return switch (this) {
      case Base base -> 0;
      case Pointer pointer -> 1 + pointer.target().pointers();
      case Array array -> 1 + array.element().pointers();
    };
  }

  /** A word of this type, as a notebook shows it. */
  default String show(int word) {
    return equals(Base.BOOL) ? Boolean.toString(word != 0) : Integer.toString(word);
  }

  /** A declaration of {@code name} with this type, as C writes it: {@code int (*name)[3]}. */
  default String declare(String name) {
    return switch (this) {
      case Base base -> (base.name() + " " + name).strip();
      case Pointer pointer -> pointer.target().declare("*" + name);
      case Array(Type element, OptionalInt length) ->
          element.declare(
              (name.startsWith("*") ? "(" + name + ")" : name)
                  + (length.isPresent() ? "[" + length.getAsInt() + "]" : "[]"));
    };
  }
}
