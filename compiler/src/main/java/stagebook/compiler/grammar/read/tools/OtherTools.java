package stagebook.compiler.grammar.read.tools;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Names the tool behind a file that has no reader here, so that it is not misread as another. */
public final class OtherTools {
  /**
   * @param what what the error calls the file
   * @param extensions those that only this tool's files have
   * @param sign what no grammar in a notation that is read would hold
   */
  private record Tool(String what, List<String> extensions, Pattern sign, String advice) {}

  /** Matches the blanks and comments at the start of a text. */
  public static final String OPENING = "\\A(?:\\s++|(?://|#|--).*+|/\\*(?s:.*?)\\*/)*+";

  private static final String COPY = "copy its rules without their code";
  private static final String ORDERED =
      "its choice is ordered and its loops are greedy, so with | for each choice it may have more sentences";
  private static final String SCANNER = "load it as token rules, with %%regex or %load";

  private static final Pattern SEPARATOR = Pattern.compile("(?<!\\S)%%(?![^\\s/])");

  /** Files with these extensions are told apart by their look alone. */
  private static final List<String> UNTELLING_EXTENSIONS = List.of("g", "grm", "cf", "jison");

  /** The tools whose files have a {@code %%}, as yacc's do. */
  private static final List<Tool> LIKE_YACC =
      List.of(
          tool("a Happy grammar", "ly", "^>? *+%tokentype\\b", COPY),
          tool("an ML-Yacc grammar", "", "^ *+%(?:nonterm|eop)\\s", COPY),
          tool(
              "a Jison grammar",
              "",
              "^ *+/lex\\b",
              "without the part from %lex to /lex, it may load as yacc"),
          tool(
              "a scanner for lex or JFlex",
              "l lex flex jflex",
              "^%(?:option|x|cup|unicode)\\s|\\A(?:(?!%%).*+\\n)*+%%(?:\\s++|/\\*(?s:.*?)\\*/)*+"
                  + "(?:[\"\\[\\\\(<](?![*@])|\\{\\w++}|\\w++[ \\t]++(?:\\{|return\\b))",
              SCANNER));

  private static final List<Tool> UNLIKE_YACC =
      List.of(
          tool(
              "a JavaCC grammar",
              "jj jjt",
              "^ *+PARSER_BEGIN *+\\(|^void \\w++\\(\\) *+:\\s*+\\{",
              COPY),
          tool(
              "an ANTLR 2 grammar",
              "",
              "^class \\w++ extends (?:Parser|Lexer|TreeParser)\\b",
              COPY),
          tool(
              "an Xtext grammar",
              "xtext",
              "^grammar \\w++\\.[\\w.]++\\s++(?:with|hidden)\\b",
              COPY),
          tool("a LALRPOP grammar", "lalrpop", "^grammar(?:[<(].*[>)])?;", COPY),
          tool(
              "a Lark grammar",
              "lark",
              "^%(?:import|ignore|declare) \\S|^\\?[a-z_]++ *+:\\s|^[A-Z_]++ *+: *+/(?=\\S*?[\\[\\\\])\\S+/",
              COPY),
          tool(
              "a tree-sitter grammar",
              "",
              "^(?:module\\.exports *+=|export default) *+grammar\\(",
              COPY),
          tool(
              "a Python program for PLY or SLY",
              "",
              "^[ \\t]*+(?:def p_\\w++ *+\\(|@_\\([\"'])",
              COPY),
          tool("a Racc grammar", "ry racc", OPENING + "class [A-Z](?=(?s:.*?)\\srule\\s)", COPY),
          tool(
              "a Lemon grammar",
              "lemon",
              "^%(?:token_type|token_prefix|syntax_error|extra_argument|include *+\\{)"
                  + "|^\\w++\\([A-Z]\\w*+\\) *+::=[^.\\n]*+\\.\\s*+\\{",
              COPY),
          tool(
              "an LBNF grammar for BNFC",
              "lbnf",
              "^(?:coercions \\w++ \\d|(?:separator|terminator)(?: nonempty)? \\w++ \")"
                  + "|^ *+[A-Z][A-Za-z]{2,}+ *+\\. ++[A-Z]\\w*+ *+::=.*; *+$",
              "copy its rules without their labels, and write out its lists and coercions"),
          tool(
              "a SableCC grammar",
              "sablecc",
              "^ *+(?:Ignored Tokens\\b|Package [\\w.]++ *+;|Productions\\s++\\w++\\s*+=\\s*+\\{\\w++})",
              "copy its productions without the names in braces and brackets"),
          tool("a Coco/R grammar", "atg", "^ *+COMPILER ++\\w++[ \\t]*+(?:$|/)", COPY),
          tool(
              "a GOLD grammar",
              "",
              "(?i)^ *+\"Start Symbol\" *+=",
              "copy just its rules, which are BNF"),
          tool(
              "a nearley grammar",
              "ne",
              "^@(?:\\{%|builtin |lexer )|\\{%\\s*+(?:id *+%}|function *+\\(|(?:\\([^()\\n]*+\\)|\\w++) *+=>)",
              COPY),
          tool(
              "a parsing expression grammar for pest",
              "pest",
              "^\\w++ *+= *+(?:[_@$!]\\{|\\{.*[\\w\")] ~ [\\w\"(!])",
              ORDERED),
          tool(
              "a parsing expression grammar for PEG.js or Peggy",
              "pegjs peggy",
              "^[\\w \\t]*+[=/](?=.*\\w:[\\w(\"\\[$]).*\\{\\s*+return\\b|"
                  + OPENING
                  + "\\w++\\s*+=(?=[^|]*+\\z)(?=(?s:.*?)\\s/\\s)(?=(?s:.*?)[\\w\"]-\\w][+*])",
              ORDERED),
          tool(
              "a parsing expression grammar (PEG)",
              "peg leg",
              OPENING + "\\w++\\s*+(?:<-|←)\\s(?!(?s:.*?)\\s\\|\\s)(?=(?s:.*?)\\s[/!&])",
              ORDERED),
          tool(
              "a scanner for ocamllex or FsLex",
              "mll fsl",
              "^rule \\w[\\w ]*+=\\s*+parse\\s",
              SCANNER));

  private OtherTools() {}

  private static Tool tool(String what, String extensions, String sign, String advice) {
    return new Tool(
        what,
        extensions.isEmpty() ? List.of() : Words.split(extensions),
        Pattern.compile(sign, Pattern.MULTILINE),
        advice);
  }

  private static Stream<Tool> all() {
    return Stream.concat(LIKE_YACC.stream(), UNLIKE_YACC.stream());
  }

  /** The extensions of files that hold grammars, though perhaps not ones that can be read. */
  public static Stream<String> extensions() {
    return Stream.concat(
        UNTELLING_EXTENSIONS.stream(),
        all()
            .filter(tool -> !tool.advice().equals(SCANNER))
            .flatMap(tool -> tool.extensions().stream()));
  }

  /** Throws if the file's name or its text shows one of these tools. */
  public static void refuse(Source source, String extension) {
    Optional<Tool> named = all().filter(tool -> tool.extensions().contains(extension)).findFirst();
    if (named.isPresent()) {
      throw refusal(named.get(), source.line(1));
    }
    for (Tool tool : SEPARATOR.matcher(source.code()).find() ? LIKE_YACC : UNLIKE_YACC) {
      Job.checkpoint();
      Matcher sign = tool.sign().matcher(source.code());
      if (sign.find()) {
        throw refusal(tool, source.line(source.lineAt(sign.end() - 1)));
      }
    }
  }

  private static Rejected refusal(Tool tool, Span place) {
    return Rejected.at(
        place,
        "this looks like " + tool.what() + ", which is not read as a grammar",
        tool.advice()
            + ". What is read is BNF, EBNF, ABNF, yacc, Bison, ocamlyacc, Menhir, fsyacc, CUP and ANTLR;"
            + " if this is one of them, name it with --notation");
  }
}
