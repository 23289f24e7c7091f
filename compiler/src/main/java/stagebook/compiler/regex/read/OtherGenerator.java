package stagebook.compiler.regex.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * The tools whose files are not token rules that can be read, though a reader might make something
 * of them. Each is known by a line that the notation which it resembles cannot well have.
 */
enum OtherGenerator {
  YACC(
      "yacc",
      "",
      Like.LEX_DEFINITIONS,
      "^%(token|left|right|nonassoc|union|type)\\b"
          + "|^%%\\s{1,99}+\\w++(\\s{1,99}+:\\s|:[^;\"|]{0,999}\\n[ \\t]++\\|[ \\t]++\\w)"),
  JISON("Jison", "jisonlex", Like.LEX_DEFINITIONS, "^%lex[ \\t]*+$"),
  ML_LEX(
      "ML-Lex",
      "",
      Like.LEX_RULES,
      "^%(header[ \\t]*+\\(|structure \\w)|^[ \\t]*+(<[\\w,]++>[ \\t]*+)?"
          + "(\"[^\"\\n]{0,99}+\"|\\\\.|\\[[^]\\n]{0,99}+]|(?!=>|//|/?\\*\\s)\\S){1,200}+[ \\t]*+=>[ \\t]*+\\("),
  JFLEX(
      "JFlex or JLex",
      "jflex jlex",
      Like.LEX_RULES,
      "^[ \\t]*+%(class|cup|cupsym|unicode|line|column|char|public|final|type|function|implements|extends|x?states?"
          + "|standalone|int|integer|byaccj|ignorecase|caseless|full|yyeof|notunix|(eofval|eof|init)\\{)"
          + "([ \\t]++(?!return|ECHO|BEGIN)[\\w.,<> \\t]++)?[ \\t]*+$"
          + "|^[A-Za-z_]\\w*+[ \\t]++=[ \\t]*+([\\[(\"\\\\]|\\{\\w++})|^[ \\t]*+<YYINITIAL>|\\byytext\\(\\)"),
  MOSMLLEX("Moscow ML's mosmllex", "", Like.OCAMLLEX, "^[ \\t]*+(\\|[ \\t]*+)?\\[\\^?`\\\\?.`"),
  ML_ULEX("ml-ulex", "", Like.NONE, "^%(let \\w++[ \\t]*+=|defs[ \\t]*+\\(|name \\w++;)"),
  ALEX("Alex", "x", Like.NONE, "^%wrapper[ \\t]++\"|^\\w*+[ \\t]*+:-[ \\t]*+$|^\\$\\w++[ \\t]*+="),
  RE2C("re2c", "re re2c", Like.NONE, "/\\*!(\\w++:)?re2c|^[ \\t]*+re2c:\\w"),
  RAGEL("Ragel", "rl", Like.NONE, "^[ \\t]*+(%%\\{|machine \\w++;)|:=[ \\t]*+\\|\\*"),
  JAVACC(
      "JavaCC",
      "",
      Like.NONE,
      "^PARSER_BEGIN\\(|^[ \\t]*+(TOKEN|SKIP)[ \\t]*+:\\s{0,99}+\\{\\s{0,99}+[<\"]"),
  ANTLR(
      "ANTLR",
      "",
      Like.NONE,
      "^((lexer|parser) )?grammar \\w++[ \\t]*+;|^fragment\\s++[A-Z]\\w*+\\s*+:"
          + "|->[ \\t]*+(skip|channel\\(\\w++\\))[ \\t]*+;"
          + "|^[ \\t]*+[A-Z]\\w*+\\s{0,99}+:[ \\t]*+[\\['(~][^\\n]{0,200}[ '+*];[ \\t]*+$"),
  SABLECC("SableCC", "sablecc", Like.NONE, "^(Helpers|Tokens|Ignored Tokens)[ \\t]*+$"),
  COCO("Coco/R", "", Like.NONE, "^(CHARACTERS|TOKENS)[ \\t]*+$"),
  LEEX("leex", "xrl", Like.NONE, "^(Definitions|Rules)\\.[ \\t]*+$"),
  PLY("PLY", "", Like.NONE, "^[ \\t]*+(def t_\\w++\\(|\\w++[ \\t]*+=[ \\t]++r['\"])"),
  LARK("Lark", "", Like.NONE, "^%(import common|ignore )"),
  SEDLEX("sedlex", "", Like.NONE, "match%sedlex|\\[%sedlex\\.regexp");

  /** Which notation a tool's files resemble, and in which part of them its sign stands. */
  private enum Like {
    LEX_DEFINITIONS,
    LEX_RULES,
    OCAMLLEX,
    NONE
  }

  private static final Pattern DIVIDER = Pattern.compile("^%%", Pattern.MULTILINE);
  private static final Pattern LEX_CODE =
      Pattern.compile("^%option\\b|^#include", Pattern.MULTILINE);

  private final String title;
  private final String extensions;
  private final Like like;
  private final String sign;

  OtherGenerator(String title, String extensions, Like like, String sign) {
    this.title = title;
    this.extensions = extensions;
    this.like = like;
    this.sign = sign;
  }

  static List<String> extensions() {
    return Arrays.stream(values()).flatMap(tool -> Words.split(tool.extensions).stream()).toList();
  }

  /** Refuses a file whose extension is one of these tools'. */
  static void refuseExtension(String extension, Source source) {
    for (OtherGenerator tool : values()) {
      if (Words.split(tool.extensions).contains(extension)) {
        throw tool.refusal(source.line(1));
      }
    }
  }

  /** Refuses a text that has the sign of one of these tools. */
  static void refuseSigns(Source source) {
    boolean isMl = OcamllexFileReader.hasHeading(source);
    boolean isLex = !isMl && LexFileReader.recognises(source);
    boolean lacksLexCode = isLex && !LEX_CODE.matcher(source.code()).find();
    int rules =
        DIVIDER.matcher(source.code()).results().findFirst().map(it -> it.start()).orElse(0);
    for (OtherGenerator tool : values()) {
      boolean possible =
          switch (tool.like) {
            case LEX_DEFINITIONS, LEX_RULES -> tool == YACC ? isLex : lacksLexCode;
            case OCAMLLEX -> isMl;
            case NONE -> !isLex && !isMl;
          };
      Optional<Span> sign = possible ? tool.signIn(source, rules) : Optional.empty();
      if (sign.isPresent()) {
        throw tool.refusal(sign.get());
      }
    }
  }

  /** {@code rules} is where the first {@code %%} stands, or else 0. */
  private Optional<Span> signIn(Source source, int rules) {
    Matcher found = Pattern.compile(sign, Pattern.MULTILINE).matcher(source.code());
    return found.find(like == Like.LEX_RULES ? rules : 0)
            && (like != Like.LEX_DEFINITIONS || found.start() <= rules)
        ? Optional.of(source.line(source.lineAt(found.end() - 1)))
        : Optional.empty();
  }

  private Rejected refusal(Span sign) {
    if (this == YACC) {
      return Rejected.at(
          sign,
          "this looks like a grammar for yacc, not token rules",
          "read it with %%grammar or stagebook grammar; its scanner is in a file of lex, ocamllex or FsLex");
    }
    return Rejected.at(
        sign,
        "this looks like a scanner for " + title + ", whose notation is not read",
        "lex, flex, ocamllex and FsLex are read, and so is a rule on each line: [0-9]+ NUM; --notation chooses one");
  }
}
