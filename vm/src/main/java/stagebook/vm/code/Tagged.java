package stagebook.vm.code;

/**
 * A word of a heap, or of {@code vsm2}'s stack: a 32-bit number, and a tag that says what it is.
 * Both lie in one {@code long}, so that the word 0 is the data 0.
 */
public final class Tagged {
  /** Data: an integer, a truth value or unit. */
  public static final int DT = 0;

  /** A code address. */
  public static final int CA = 1;

  /** A heap pointer: the address of an object's header. */
  public static final int HP = 2;

  /** A frame pointer, or another address in the stack. */
  public static final int FP = 3;

  // The tags of headers: a ref, a tuple and a closure. A header's number is its object's size.
  public static final int RF = 4;
  public static final int TU = 5;
  public static final int CL = 6;

  private static final int TAG_BITS = 3;

  private Tagged() {}

  public static long word(int tag, int number) {
    return (long) tag << Integer.SIZE | Integer.toUnsignedLong(number);
  }

  /**
   * An object's first word.
   *
   * @param size with the header itself
   * @param site for views only: on a machine, the index of the instruction that allocated it
   */
  public static long header(int kind, int size, int site) {
    return word(kind, size) | (long) site << (Integer.SIZE + TAG_BITS);
  }

  public static int tag(long word) {
    return (int) (word >>> Integer.SIZE) & ((1 << TAG_BITS) - 1);
  }

  public static boolean isPointer(long word) {
    return tag(word) == HP;
  }

  public static int number(long word) {
    return (int) word;
  }

  /** A word as listings and views write it: 5, l8, @12, TU 3. */
  public static String text(long word) {
    String prefix =
        switch (tag(word)) {
          case CA -> "l";
          case HP -> "@";
          case RF -> "RF ";
          case TU -> "TU ";
          case CL -> "CL ";
          default -> "";
        };
    return prefix + number(word);
  }

  /** A word in an error message: "the number 5", "the heap pointer @12". */
  public static String describe(long word) {
    String kind =
        switch (tag(word)) {
          case DT -> "the number ";
          case CA -> "the code address ";
          case HP -> "the heap pointer ";
          case FP -> "the frame pointer ";
          default -> "the header ";
        };
    return kind + text(word);
  }

  public static int site(long header) {
    return (int) (header >>> (Integer.SIZE + TAG_BITS));
  }
}
