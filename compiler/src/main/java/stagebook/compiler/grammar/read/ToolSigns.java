package stagebook.compiler.grammar.read;

import java.util.List;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.tools.OtherTools;
import stagebook.vm.base.Source;

/** Tells by their look the texts of CUP, ANTLR and fsyacc, and ABNF. */
final class ToolSigns {
  private static final Pattern CUP_DECLARATION =
      Pattern.compile(
          OtherTools.OPENING
              + "(?:(?:package|import)\\s[\\w\\s.*]++;|class\\s++\\w++\\s*+;"
              + "|\\w++\\s++(?:code|with)\\s*+\\{:"
              + "|(?:terminal|non\\s*+terminal|precedence|start\\s++with)\\s++\\w[^;:=→|-]*+;)");
  private static final Pattern CUP_ACTION = Pattern.compile("\\{:\\s*+RESULT\\s*+=");
  private static final Pattern ANTLR_HEADING =
      Pattern.compile(
          OtherTools.OPENING + "(?:(?:lexer|parser|tree)\\s++)?grammar\\s++\\p{L}\\w*+\\s*+;");
  private static final Pattern ANTLR_LEXER_RULE =
      Pattern.compile(
          "(?m)^ *+(?:fragment\\s++[A-Z]\\w*+\\s*+:[^:=]"
              + "|[A-Z]\\w*+\\s*+:[^:=].*[\\]')+*?] *+-> *+(?:skip|channel\\(\\w++\\)) *+;)");
  private static final Pattern OPEN = Pattern.compile("\\bopen [A-Z]");
  private static final Pattern F_SHARP =
      Pattern.compile("\\bopen (?:System|FSharp|Microsoft)\\b|\\w\\.fsy\\b|\\bparseState\\.");

  private static final Pattern ABNF_TEXT =
      Pattern.compile("\"[^\"\\n]*+\"|'[^'\\n]*+'|<[^<>\\n]*+>|;.*+");
  private static final Pattern ABNF_RULE = Pattern.compile("\\A\\s*+[A-Za-z][\\w-]*+\\s*+=");
  private static final Pattern ABNF_VALUE_OR_ADDITION =
      Pattern.compile("(?m)[\\s(\\[/*=]%(?:x\\p{XDigit}{2}|d\\d)|^ *+[\\w-]++ *+=/\\s");
  private static final Pattern ABNF_REPEAT =
      Pattern.compile("[\\s(\\[=](?:\\d++[*#]\\d*+[A-Za-z(\"]|\\*(?:[\\d(\"]|[A-Za-z]{3}))");
  private static final Pattern ABNF_CHOICE = Pattern.compile("\"\\s*+/|/\\s*+\"");
  private static final Pattern NOT_ABNF = Pattern.compile("[{}+?,.:]|[A-Za-z)\"\\]]\\*");

  private ToolSigns() {}

  /**
   * The notations to try if a text plainly has one of these, and otherwise none. A file of one of
   * the {@link OtherTools} is refused.
   */
  static List<GrammarNotation> candidates(Source source, String extension) {
    // Of the tools' extensions, only yacc's is also used by others.
    if (GrammarNotation.ALL.stream()
        .filter(notation -> notation.compareTo(GrammarNotation.YACC) > 0)
        .anyMatch(notation -> notation.extensions().contains(extension))) {
      return List.of();
    }
    String code = source.code();
    if (ANTLR_HEADING.matcher(code).lookingAt()) {
      return List.of(GrammarNotation.ANTLR);
    }
    if (code.contains("::=") && CUP_DECLARATION.matcher(code).lookingAt()) {
      return List.of(GrammarNotation.CUP);
    }
    OtherTools.refuse(source, extension);
    if (code.contains("%%")) {
      return OPEN.matcher(code).find() && F_SHARP.matcher(code).find()
          ? List.of(GrammarNotation.FSYACC, GrammarNotation.OCAMLYACC)
          : List.of();
    }
    if (CUP_ACTION.matcher(code).find()) {
      return List.of(GrammarNotation.CUP);
    }
    if (ANTLR_LEXER_RULE.matcher(code).find()) {
      return List.of(GrammarNotation.ANTLR);
    }
    return isAbnf(code, extension.equals("ebnf")) ? List.of(GrammarNotation.ABNF) : List.of();
  }

  /** A slash or a star alone proves little: both are terminals in many a grammar. */
  private static boolean isAbnf(String code, boolean ebnf) {
    String bare = ABNF_TEXT.matcher(code).replaceAll(text -> standIn(text.group()));
    if (!ABNF_RULE.matcher(bare).lookingAt()) {
      return false;
    }
    return ABNF_VALUE_OR_ADDITION.matcher(bare).find()
        || (!ebnf
            && !NOT_ABNF.matcher(bare).find()
            && (ABNF_REPEAT.matcher(bare).find()
                || (!bare.contains("|") && ABNF_CHOICE.matcher(bare).find())));
  }

  /** What strings, prose and comments hold is no sign of anything. */
  private static String standIn(String text) {
    return switch (text.charAt(0)) {
      case ';' -> "";
      case '<' -> "(prose)";
      default -> "\"\"";
    };
  }
}
