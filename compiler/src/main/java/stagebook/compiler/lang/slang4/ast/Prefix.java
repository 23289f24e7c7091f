package stagebook.compiler.lang.slang4.ast;

/** The operators that stand before their operand. */
public enum Prefix {
  NEGATE("-"),
  NOT("~"),
  DEREF("!"),
  REF("ref"),
  FST("fst"),
  SND("snd"),
  PRINT("print"),
  RAISE("raise");

  public final String symbol;

  Prefix(String symbol) {
    this.symbol = symbol;
  }
}
