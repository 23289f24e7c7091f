package stagebook.compiler.lang.slang4;

import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/** The three languages. Each holds the one before. */
public enum Level {
  /** Scope and nested functions, with static links and no heap. */
  TWO(2),
  /** Closures, heap data and exceptions. */
  THREE(3),
  /** Classes and modules. */
  FOUR(4);

  private final int number;

  Level(int number) {
    this.number = number;
  }

  /** The name in {@code --lang}, which is also the extension of its files. */
  public String key() {
    return "slang" + number;
  }

  public String title() {
    return "Slang." + number;
  }

  public boolean hasHeap() {
    return this != TWO;
  }

  /** Refuses a construct, such as "a tuple", that only a higher level has. */
  void require(Level needed, String construct, Span span) {
    if (compareTo(needed) < 0) {
      throw Rejected.at(
          span,
          construct + " needs " + needed.title(),
          "this is %s; start a cell with %%%%%s, or name a file .%2$s"
              .formatted(title(), needed.key()));
    }
  }
}
