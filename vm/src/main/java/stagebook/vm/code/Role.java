package stagebook.vm.code;

/** What a word of a machine's state is for. */
public enum Role {
  /** A machine's own register, such as the stack pointer. */
  CONTROL("machine register"),
  GLOBAL("global"),
  ARGUMENT("argument"),
  LOCAL("local"),
  /** In an interpreter, an outer variable that a function sees. */
  CAPTURED("captured"),
  RETURN_ADDRESS("return address"),
  SAVED_FRAME_POINTER("saved frame pointer"),
  /** The hidden argument that leads to the frame of the enclosing function. */
  STATIC_LINK("static link"),
  /** One of the words that an active {@code try} keeps. */
  HANDLER("handler"),
  /** The first word of a heap object. */
  HEADER("header"),
  /** Any other word of a heap object. */
  FIELD("field"),
  TEMPORARY("temporary");

  private final String description;

  Role(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Whether the source program has a name for the word. */
  public boolean isVariable() {
    return this == GLOBAL || this == ARGUMENT || this == LOCAL;
  }
}
