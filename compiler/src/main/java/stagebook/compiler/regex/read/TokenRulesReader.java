package stagebook.compiler.regex.read;

import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRules;
import stagebook.vm.base.Source;

/** Reads token rules in any of their notations. */
public final class TokenRulesReader {
  private TokenRulesReader() {}

  /** Reads a text in whichever notation it shows itself to be. */
  public static TokenRules read(Source source) {
    if (LexFileReader.recognises(source) && !OcamllexFileReader.hasHeading(source)) {
      return read(source, TokenNotation.LEX);
    }
    return OcamllexFileReader.recognises(source)
        ? read(source, TokenNotation.OCAMLLEX)
        : new RuleListReader(source).read();
  }

  public static TokenRules read(Source source, TokenNotation notation) {
    return switch (notation) {
      case EXPRESSION -> new RuleListReader(source).readExpression();
      case RULE_LIST -> new RuleListReader(source).readRules();
      case LEX -> new LexFileReader(source).read();
      case OCAMLLEX, FSLEX -> new OcamllexFileReader(source).read();
    };
  }
}
