package stagebook.vm.code;

/** What a word of a machine's state is for. */
public enum Role {
  /** A machine's own register, such as the stack pointer. */
  CONTROL("machine register"),
  GLOBAL("global"),
  ARGUMENT("argument"),
  LOCAL("local"),
  RETURN_ADDRESS("return address"),
  SAVED_FRAME_POINTER("saved frame pointer"),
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
