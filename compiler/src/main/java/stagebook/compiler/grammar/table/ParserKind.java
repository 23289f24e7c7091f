package stagebook.compiler.grammar.table;

import stagebook.vm.base.Words;

/** The ways to make a parsing table. A grammar is of a kind if that table has no conflict. */
public enum ParserKind {
  LL1("LL(1)"),
  LR0("LR(0)"),
  SLR1("SLR(1)"),
  LALR1("LALR(1)"),
  LR1("LR(1)");

  private final String title;

  ParserKind(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Its name in the JSON report and in checks: {@code lalr1}. */
  public String key() {
    return Words.lower(this);
  }
}
