package stagebook.compiler.shape;

/**
 * The heading of a table's column, and what kind of thing stands under it.
 *
 * @param group a heading that it shares with its neighbours, such as ACTION; or empty
 */
public record Column(String name, Kind kind, String group) {
  public Column(String name, Kind kind) {
    this(name, kind, "");
  }

  /** It decides the typeface and the alignment. */
  public enum Kind {
    TEXT,
    CODE,
    NUMBER,
    /** A number whose share colours its whole row. */
    HEAT,
    /** A side remark, such as a comment. */
    REMARK,
    /** A remark that a page aligns as it does a number. */
    ADDRESS
  }

  public static Column text(String name) {
    return new Column(name, Kind.TEXT);
  }

  public static Column code(String name) {
    return new Column(name, Kind.CODE);
  }

  public static Column number(String name) {
    return new Column(name, Kind.NUMBER);
  }

  public static Column address(String name) {
    return new Column(name, Kind.ADDRESS);
  }

  public static Column heat(String name) {
    return new Column(name, Kind.HEAT);
  }

  public Column under(String newGroup) {
    return new Column(name, kind, newGroup);
  }

  public boolean isNumeric() {
    return kind == Kind.NUMBER || kind == Kind.HEAT;
  }

  public static Column remark(String name) {
    return new Column(name, Kind.REMARK);
  }
}
