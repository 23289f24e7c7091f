package stagebook.vm.base;

/** A notation's bracketed comments: none, C's, C's but nesting, or ML's. */
public enum BlockComments {
  NONE("", "", false),
  FLAT("/*", "*/", false),
  NESTING("/*", "*/", true),
  ML("(*", "*)", true);

  public final String opener;
  public final String closer;
  public final boolean nests;

  BlockComments(String opener, String closer, boolean nests) {
    this.opener = opener;
    this.closer = closer;
    this.nests = nests;
  }

  public boolean opensAt(String code, int at) {
    return this != NONE && code.startsWith(opener, at);
  }

  /** The end of the comment that opens at {@code start}, or -1 if it is never closed. */
  public int end(String code, int start) {
    int at = start + opener.length();
    for (int depth = 1; depth > 0; ) {
      if (at >= code.length()) {
        return -1;
      }
      int change = code.startsWith(closer, at) ? -1 : nests && opensAt(code, at) ? 1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return at;
  }

  /**
   * The end of the comment of either kind that opens at {@code at}, or that place if none does. One
   * that is never closed ends with the text.
   *
   * @param lineComment what starts a comment to the end of the line, or empty
   */
  public int skip(String code, int at, String lineComment) {
    boolean toLineEnd = !lineComment.isEmpty() && code.startsWith(lineComment, at);
    int end = toLineEnd ? code.indexOf('\n', at) : opensAt(code, at) ? end(code, at) : at;
    return end < 0 ? code.length() : end;
  }
}
