package stagebook.compiler.lang.c.driver;

/** Where a text is read: in a file, or in a cell with or without the values of earlier cells. */
public final class CellContext {
  final CMemory memory;
  final boolean carriesValues;
  private final boolean isCell;

  CellContext(CMemory memory, boolean isCell, boolean carriesValues) {
    this.memory = memory;
    this.isCell = isCell;
    this.carriesValues = carriesValues;
  }

  public boolean isCell() {
    return isCell;
  }
}
