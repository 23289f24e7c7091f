package stagebook.compiler.regex.read;

import stagebook.compiler.regex.TokenRules;
import stagebook.vm.base.Source;

/** Reads token rules: a file of lex or ocamllex, a list of rules, or one expression. */
public final class TokenRulesReader {
  private TokenRulesReader() {}

  /** Reads a text in whichever notation it shows itself to be. */
  public static TokenRules read(Source source) {
    if (LexFileReader.recognises(source) && !OcamllexFileReader.hasHeading(source)) {
      return new LexFileReader(source).read();
    }
    return OcamllexFileReader.recognises(source)
        ? readOcamllex(source)
        : new RuleListReader(source).read();
  }

  public static TokenRules readOcamllex(Source source) {
    return new OcamllexFileReader(source).read();
  }
}
