package stagebook.compiler.grammar.read.tools;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Cuts a grammar of ANTLR 3 or 4 into lexemes. */
final class AntlrLexer extends LexemeCutter {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");
  private static final Pattern NUMBER = Pattern.compile("[0-9]++");
  private static final Pattern LITERAL =
      Pattern.compile("'(?:\\\\.|[^'\\\\\\n])*+'|\"(?:\\\\.|[^\"\\\\\\n])*+\"");
  private static final Pattern CHARACTER_SET = Pattern.compile("\\[(?:\\\\.|[^\\]\\\\\\n])*+]");
  private static final Pattern SIGN =
      Pattern.compile("::|\\+=|->|=>|\\.\\.|[:;|,.=()?*+~#@^!$<>{}]");

  private final HostCode host;
  private boolean inLexerRule;

  AntlrLexer(Source source, Consumer<String> skipped) {
    super(source, skipped);
    this.host = hostCode(source, false);
  }

  /** Lexer rules and tokens have a capital first letter, and parser rules do not. */
  static boolean isTokenName(Lexeme word) {
    return word.kind() == Kind.NAME && Character.isUpperCase(word.text().codePointAt(0));
  }

  @Override
  void step() {
    char c = code.charAt(at);
    if (c == '{' && !behind(1).is("tokens")) {
      add(Kind.CODE, afterCode('{', '}'));
    } else if (c == '[' && !inLexerRule) {
      add(Kind.BRACKETS, afterCode('[', ']'));
    } else if (match(Kind.SIGN, SIGN)) {
      followRules();
    } else if (!(skip("comment", host.afterCComment(at))
        || match(Kind.NAME, NAME)
        || match(Kind.LITERAL, LITERAL)
        || match(Kind.BRACKETS, CHARACTER_SET)
        || match(Kind.NUMBER, NUMBER))) {
      throw c == '['
          ? unclosed(source.span(at, at + 1), "set of characters", "]")
          : stray("an ANTLR grammar");
    }
  }

  /** Square brackets hold characters in a lexer rule, and code anywhere else. */
  private void followRules() {
    if (behind(1).is(":")) {
      inLexerRule |= isTokenName(behind(behind(3).is("options") ? 4 : 2));
    } else if (behind(1).is(";")) {
      inLexerRule = false;
    }
  }

  private Lexeme behind(int distance) {
    return distance > lexemes.size()
        ? new Lexeme(Kind.END, "", Span.NONE)
        : lexemes.get(lexemes.size() - distance);
  }

  /** The code may be in any language, so either quote makes a string. A backslash hides a brace. */
  private int afterCode(char open, char close) {
    int depth = 0;
    for (int end = at; end < code.length(); ) {
      char c = code.charAt(end);
      depth += c == open ? 1 : c == close ? -1 : 0;
      if (depth == 0) {
        return end + 1;
      }
      end =
          switch (c) {
            case '\\' -> end + 2;
            case '\'' -> Math.max(end + 1, after(LITERAL, end));
            default -> host.afterPiece(end);
          };
    }
    throw unclosed(source.span(at, at + 1), "code", String.valueOf(close));
  }
}
