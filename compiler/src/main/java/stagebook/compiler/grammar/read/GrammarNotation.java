package stagebook.compiler.grammar.read;

import java.util.List;
import stagebook.compiler.syntax.Notation;
import stagebook.vm.base.Words;

/** How a grammar is written. */
public enum GrammarNotation implements Notation {
  BNF("BNF", "grammar", "bnf"),
  BLACKBOARD("symbols between spaces"),
  MIXED("BNF with some EBNF"),
  EBNF("EBNF", "ebnf"),
  WIRTH("Wirth's EBNF"),
  ISO("ISO's EBNF"),
  W3C("W3C's EBNF"),
  INDENTED("one alternative a line"),
  GRAMMOPHONE("Grammophone's notation"),

  // The input of tools.
  YACC("a yacc or Bison file", "y", "yy", "ypp", "yacc"),
  OCAMLYACC("an ocamlyacc or Menhir file", "mly"),
  FSYACC("an fsyacc file", "fsy"),
  CUP("a CUP file", "cup"),
  ANTLR("an ANTLR grammar", "g4", "g3"),
  ABNF("ABNF", "abnf");

  public static final List<GrammarNotation> ALL = List.of(values());

  private final String title;
  private final String extensions;

  GrammarNotation(String title, String... extensions) {
    this.title = title;
    this.extensions = String.join(" ", extensions);
  }

  @Override
  public String key() {
    return Words.lower(this);
  }

  @Override
  public String title() {
    return title;
  }

  /** How the names of its files end, without the dot. */
  public List<String> extensions() {
    return Words.split(extensions);
  }
}
