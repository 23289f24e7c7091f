package stagebook.compiler.grammar.read.tools;

/** The tools whose files are laid out as yacc's are: declarations, {@code %%}, rules. */
public enum YaccDialect {
  YACC("a yacc grammar"),
  OCAMLYACC("an ocamlyacc grammar"),
  FSYACC("an fsyacc grammar");

  /** What an error calls a file. */
  final String phrase;

  YaccDialect(String phrase) {
    this.phrase = phrase;
  }
}
