package stagebook.compiler.grammar.read.tools;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Cuts a file of one of yacc's dialects into lexemes, as far as its second {@code %%}. */
final class YaccLexer extends LexemeCutter {
  private static final Pattern BISON_NAME = Pattern.compile("[\\p{L}_.][\\p{L}\\p{N}_.$-]*+");
  private static final Pattern OCAML_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.']*+");
  private static final Pattern NUMBER = Pattern.compile("[0-9][0-9a-fA-FxX]*+");
  private static final Pattern DIRECTIVE = Pattern.compile("%(%|[A-Za-z][\\w-]*+)");
  private static final Pattern LITERAL =
      Pattern.compile("'(?:\\\\.|[^'\\\\\\n])++'|\"(?:\\\\.|[^\"\\\\\\n])*+\"");
  private static final Pattern SIGN = Pattern.compile("[:|;,=()?*+~]");
  private static final Pattern MENHIR_SIGN = Pattern.compile(":=|==");

  private final YaccDialect dialect;
  private final HostCode host;
  private boolean inRules;

  YaccLexer(Source source, YaccDialect dialect, Consumer<String> skipped) {
    super(source, skipped);
    this.dialect = dialect;
    // fsyacc finds the end of its F# by strings, braces and // alone, much as one would in C.
    this.host = hostCode(source, dialect == YaccDialect.OCAMLYACC);
  }

  @Override
  void step() {
    char c = code.charAt(at);
    if (code.startsWith("%{", at)) {
      skip("code section", host.afterPrologue(at));
    } else if (c == '[' || code.startsWith("%[", at)) {
      // Bison's named references and Menhir's attributes.
      at = host.afterBrackets(code.indexOf('[', at), '[', ']');
    } else if (c == '#' && (at == 0 || code.charAt(at - 1) == '\n')) {
      skip("directive", endOfLine());
    } else if (inRules && code.startsWith("%%", at)) {
      at += 2;
      if (!code.substring(at).isBlank()) {
        skipped.accept("code section");
      }
      at = code.length();
    } else if (!skip("comment", afterComment())) {
      lexeme(c);
      inRules |= lexemes.getLast().is("%%");
    }
  }

  private int afterComment() {
    if (dialect == YaccDialect.FSYACC && code.startsWith("/*", at)) {
      return afterNestedComment();
    }
    return code.charAt(at) == '(' ? host.afterOcamlComment(at) : host.afterCComment(at);
  }

  private int afterNestedComment() {
    int depth = 0;
    for (int end = at; end < code.length(); ) {
      int change = code.startsWith("/*", end) ? 1 : code.startsWith("*/", end) ? -1 : 0;
      end += change == 0 ? 1 : 2;
      depth += change;
      if (depth == 0) {
        return end;
      }
    }
    throw unclosed(source.span(at, at + 2), "comment", "*/; in fsyacc, comments nest");
  }

  private void lexeme(char c) {
    if (c == '{' || code.startsWith("%?{", at)) {
      add(Kind.CODE, host.afterBrackets(code.indexOf('{', at), '{', '}'));
    } else if (c == '<') {
      add(Kind.TAG, afterTag());
    } else if (!(match(Kind.NAME, dialect == YaccDialect.YACC ? BISON_NAME : OCAML_NAME)
        || match(Kind.LITERAL, LITERAL)
        || (dialect == YaccDialect.OCAMLYACC && match(Kind.SIGN, MENHIR_SIGN))
        || match(Kind.SIGN, SIGN)
        || match(Kind.DIRECTIVE, DIRECTIVE)
        || match(Kind.NUMBER, NUMBER))) {
      throw stray(dialect.phrase);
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
}
