package stagebook.vm.run;

import java.math.BigInteger;
import stagebook.vm.base.Numerals;
import stagebook.vm.code.Code;

/** What a word holds, as far as its engine or the program's declarations can tell. */
public sealed interface Value {
  /** The word itself, whatever it means. */
  BigInteger number();

  /** A number. Only Minila's can outgrow 32 bits. */
  record Num(BigInteger number) implements Value {}

  /**
   * The address of an instruction, such as a return address.
   *
   * @param prefix what the machine's listings write in front of an address
   * @param target the place in the program, such as "line 4 in main", or empty
   */
  record CodeAddress(BigInteger number, String prefix, String target) implements Value {}

  /**
   * The address of data, which {@link Store#word} follows.
   *
   * @param target what lies there, such as "r in main", or empty
   */
  record Reference(BigInteger number, String target) implements Value {}

  /**
   * The address of a heap object. Its text, such as {@code @12}, is the place of the object's first
   * word in a snapshot.
   *
   * @param target the object's title
   */
  record HeapPointer(BigInteger number, String target) implements Value {}

  /**
   * A word that is better told than counted: an object's header such as {@code CL 3}, or a value of
   * an interpreter such as {@code true}.
   */
  record Spelled(BigInteger number, String text) implements Value {}

  static Value heapPointer(int address, String target) {
    return new HeapPointer(BigInteger.valueOf(address), target);
  }

  static Value spelled(int number, String text) {
    return new Spelled(BigInteger.valueOf(number), text);
  }

  static Value of(Number number) {
    return new Num(number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue()));
  }

  static Value reference(int address, String target) {
    return new Reference(BigInteger.valueOf(address), target);
  }

  static Value codeAddress(Code code, int address, String target) {
    return new CodeAddress(
        BigInteger.valueOf(address), code.instructionSet().notation().addressPrefix(), target);
  }

  /** How views write it. A huge number is cut short. */
  default String text() {
    String prefix =
        this instanceof CodeAddress code ? code.prefix() : this instanceof HeapPointer ? "@" : "";
    return prefix + Numerals.brief(number());
  }

  /** What it points at, or empty. */
  default String target() {
    return "";
  }
}
