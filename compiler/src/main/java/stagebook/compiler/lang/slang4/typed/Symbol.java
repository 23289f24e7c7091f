package stagebook.compiler.lang.slang4.typed;

import stagebook.vm.base.Span;

/** One declaration of a name. Two symbols are the same only if they are one object. */
public final class Symbol {
  /** What is declared. */
  public enum Kind {
    /** A variable that an item declares. */
    GLOBAL,
    /** The global that holds a class's method table. */
    TABLE,
    /** A variable of a {@code let}, or an arm's parameter. */
    LOCAL,
    /** A function's parameter. That of {@code ()} has an empty name. */
    PARAMETER,
    /** A function that a {@code let} names. */
    FUNCTION,
    /** The code of a {@code fun}. */
    ANONYMOUS,
    /** The code of a method, under a name such as {@code Box.area}. */
    METHOD,
    /** A function of another module. */
    IMPORTED_FUNCTION,
    /** A global of another module. */
    IMPORTED_GLOBAL,
    /** A method's hidden first argument. */
    SELF,
    /** The hidden first argument that is a function's own closure. */
    CLOSURE,
    /** The hidden first argument that is a static link. */
    LINK
  }

  private final String name;
  private final Kind kind;
  private final Type type;
  private final Span span;

  public Symbol(String name, Kind kind, Type type, Span span) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.span = span;
  }

  /** Its name in the source, which other symbols may share. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public Type type() {
    return type;
  }

  /** Where it is declared. */
  public Span span() {
    return span;
  }

  public boolean isGlobal() {
    return kind == Kind.GLOBAL || kind == Kind.TABLE || kind == Kind.IMPORTED_GLOBAL;
  }

  public boolean isImported() {
    return kind == Kind.IMPORTED_FUNCTION || kind == Kind.IMPORTED_GLOBAL;
  }

  /** Whether it names a function that can be called without a closure being looked at. */
  public boolean isFunction() {
    return kind == Kind.FUNCTION || kind == Kind.IMPORTED_FUNCTION;
  }

  @Override
  public String toString() {
    return name;
  }
}
