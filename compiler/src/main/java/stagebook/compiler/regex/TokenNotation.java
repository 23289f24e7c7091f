package stagebook.compiler.regex;

import java.util.List;
import stagebook.compiler.syntax.Notation;

/** The ways of writing token rules. */
public enum TokenNotation implements Notation {
  EXPRESSION("regex", "one regular expression"),
  RULE_LIST("rules", "a list of rules"),
  LEX("lex", "lex or flex"),
  OCAMLLEX("ocamllex", "ocamllex"),
  FSLEX("fslex", "FsLex");

  public static final List<TokenNotation> ALL = List.of(values());

  private final String key;
  private final String title;

  TokenNotation(String key, String title) {
    this.key = key;
    this.title = title;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String title() {
    return title;
  }
}
