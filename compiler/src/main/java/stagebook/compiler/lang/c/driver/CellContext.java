package stagebook.compiler.lang.c.driver;

import stagebook.vm.base.Source;

/** What a text is read beside: the notebook's memory, and how much of it the text gets. */
public record CellContext(CMemory memory, Reading reading) {
  /** The ways to read a text. */
  public enum Reading {
    FILE,
    CELL,
    /** A cell without the values of earlier cells. */
    FRESH,
    /** The same, with its globals where the notebook keeps them even if it reaches no others. */
    IN_PLACE
  }

  public boolean isCell() {
    return reading != Reading.FILE;
  }

  /** The same text, read in another way. */
  CProgram read(Source source, Reading other) {
    return memory.language().program(new CellContext(memory, other), source);
  }
}
