package stagebook.compiler.regex.read;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRules;
import stagebook.vm.base.Source;

/** Reads token rules in any of their notations. */
public final class TokenRulesReader {
  private TokenRulesReader() {}

  /** Reads a text in whichever notation it shows itself to be. */
  public static TokenRules read(Source source) {
    refuseOtherTools(source);
    if (LexFileReader.recognises(source) && !OcamllexFileReader.hasHeading(source)) {
      return read(source, TokenNotation.LEX);
    }
    return OcamllexFileReader.notationOf(source)
        .map(notation -> read(source, notation))
        .orElseGet(() -> new RuleListReader(source).read());
  }

  /** Reads a file in the notation that its extension names, or else as it looks. */
  public static TokenRules readFile(Source source, String extension) {
    OtherGenerator.refuseExtension(extension, source);
    return switch (extension) {
      case "mll" -> read(source, TokenNotation.OCAMLLEX);
      case "fsl" -> read(source, TokenNotation.FSLEX);
      default -> read(source);
    };
  }

  /** Refuses a text that shows itself to be for a tool whose notation is not read. */
  public static void refuseOtherTools(Source source) {
    OtherGenerator.refuseSigns(source);
  }

  /** The extensions of token rules, with those of other tools, whose files are refused by name. */
  public static List<String> extensions() {
    return Stream.concat(
            Stream.of("regex", "l", "lex", "flex", "mll", "fsl"),
            OtherGenerator.extensions().stream())
        .toList();
  }

  public static TokenRules read(Source source, TokenNotation notation) {
    return switch (notation) {
      case EXPRESSION -> new RuleListReader(source).readExpression();
      case RULE_LIST -> new RuleListReader(source).readRules();
      case LEX -> new LexFileReader(source).read();
      case OCAMLLEX, FSLEX -> new OcamllexFileReader(source, notation).read();
    };
  }
}
