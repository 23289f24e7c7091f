package stagebook.compiler.shape;

/** Why a part of a view stands out. Views give each a sign or a weight as well as a colour. */
public enum Mark {
  NONE,
  CHANGED,
  ADDED,
  REMOVED,
  GOOD,
  BAD,
  /** Less important than its neighbours. */
  FAINT,
  /** Brought in from an earlier cell. */
  CARRIED,
  /** A reserved word, or a mnemonic. */
  KEYWORD
}
