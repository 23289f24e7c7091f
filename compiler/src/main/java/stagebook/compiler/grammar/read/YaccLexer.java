package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;
import stagebook.vm.base.Words;

/** Cuts a yacc, Bison, ocamlyacc or Menhir file into lexemes, as far as its second {@code %%}. */
final class YaccLexer {
  /** The kinds of lexeme. */
  enum Kind {
    NAME,
    /** A character or a string, with its quotes. */
    LITERAL,
    NUMBER,
    DIRECTIVE,
    /** A type in angle brackets. */
    TAG,
    /** Code in braces. */
    CODE,
    SIGN,
    END
  }

  record Lexeme(Kind kind, String text, Span span) {
    boolean is(String spelling) {
      return kind != Kind.LITERAL && text.equals(spelling);
    }

    String describe() {
      return kind == Kind.END ? "the end of the grammar" : Words.quote(span.excerpt(20));
    }
  }

  private static final Pattern BISON_NAME = Pattern.compile("[\\p{L}_.][\\p{L}\\p{N}_.$-]*+");
  private static final Pattern OCAML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.']*+");
  private static final Pattern NUMBER = Pattern.compile("[0-9][0-9a-fA-FxX]*+");
  private static final Pattern DIRECTIVE = Pattern.compile("%(%|[A-Za-z][\\w-]*+)");
  private static final Pattern LITERAL =
      Pattern.compile("'(?:\\\\.|[^'\\\\\\n])++'|\"(?:\\\\.|[^\"\\\\\\n])*+\"");
  private static final Pattern SIGN = Pattern.compile("[:|;,=()?*+~]");
  private static final Pattern MENHIR_SIGN = Pattern.compile(":=|==");

  private final Source source;
  private final String code;
  private final boolean ocaml;
  private final HostCode host;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private int at;

  private YaccLexer(Source source, boolean ocaml) {
    this.source = source;
    this.code = source.code();
    this.ocaml = ocaml;
    this.host =
        new HostCode(
            source,
            ocaml,
            (opener, what, closer) ->
                Rejected.at(opener, "this " + what + " is never closed", "end it with " + closer));
  }

  static List<Lexeme> read(Source source, boolean ocaml) {
    YaccLexer lexer = new YaccLexer(source, ocaml);
    List<Lexeme> lexemes = lexer.lexemes;
    int separators = 0;
    while (separators < 2 && lexer.skipIgnored()) {
      lexer.lexeme();
      separators += lexemes.getLast().is("%%") ? 1 : 0;
    }
    if (separators == 2) {
      lexemes.removeLast();
    }
    lexemes.add(
        new Lexeme(
            Kind.END,
            "",
            lexemes.isEmpty() ? source.span(0, 0) : lexemes.getLast().span().after()));
    return lexemes;
  }

  /** Skips blanks, comments, prologues, and the names and attributes in square brackets. */
  private boolean skipIgnored() {
    for (int before = -1; before < at && at < code.length(); ) {
      Job.checkpoint();
      before = at;
      if (Character.isWhitespace(code.charAt(at))) {
        at++;
      } else if (code.startsWith("%{", at)) {
        at = host.afterPrologue(at);
      } else if (code.charAt(at) == '[' || code.startsWith("%[", at)) {
        at = host.afterBrackets(code.indexOf('[', at), '[', ']');
      } else if (code.charAt(at) == '#' && (at == 0 || code.charAt(at - 1) == '\n')) {
        at = source.line(source.lineAt(at)).end();
      } else {
        at = host.afterOcamlComment(host.afterCComment(at));
      }
    }
    return at < code.length();
  }

  private void lexeme() {
    char c = code.charAt(at);
    if (c == '{' || code.startsWith("%?{", at)) {
      add(Kind.CODE, host.afterBrackets(code.indexOf('{', at), '{', '}'));
    } else if (c == '<') {
      add(Kind.TAG, afterTag());
    } else if (!(match(Kind.NAME, ocaml ? OCAML_NAME : BISON_NAME)
        || match(Kind.LITERAL, LITERAL)
        || (ocaml && match(Kind.SIGN, MENHIR_SIGN))
        || match(Kind.SIGN, SIGN)
        || match(Kind.DIRECTIVE, DIRECTIVE)
        || match(Kind.NUMBER, NUMBER))) {
      throw c == '\'' || c == '"'
          ? Rejected.at(
              source.span(at, at + 1),
              "this quote is never closed",
              "close it on the same line, with a character inside")
          : new Rejected(
              Typography.strayCharacter(
                  source, at, ocaml ? "an ocamlyacc grammar" : "a yacc grammar"));
    }
  }

  /** A type may hold further angle brackets, arrows, and OCaml's {@code [> `A]}. */
  private int afterTag() {
    int depth = 0;
    for (int end = at; end < code.length(); end++) {
      boolean counts = end == at || "-[".indexOf(code.charAt(end - 1)) < 0;
      if (counts && code.charAt(end) == '<') {
        depth++;
      } else if (counts && code.charAt(end) == '>' && --depth == 0) {
        return end + 1;
      }
    }
    throw Rejected.at(
        source.span(at, at + 1),
        "this '<' is never closed",
        "end the type with >; as a terminal, it needs quotes: '<'");
  }

  private boolean match(Kind kind, Pattern pattern) {
    Matcher matcher = pattern.matcher(code).region(at, code.length());
    boolean found = matcher.lookingAt();
    if (found) {
      add(kind, matcher.end());
    }
    return found;
  }

  private void add(Kind kind, int end) {
    lexemes.add(
        new Lexeme(kind, kind == Kind.CODE ? "{}" : code.substring(at, end), source.span(at, end)));
    at = end;
  }
}
