package stagebook.compiler.grammar.read.tools;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Cuts a CUP file into lexemes. */
final class CupLexer extends LexemeCutter {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*+");
  private static final Pattern SIGN = Pattern.compile("::=|%prec\\b|[:|;,.*?<>\\[\\]]");

  private final HostCode host;

  CupLexer(Source source, Consumer<String> skipped) {
    super(source, skipped);
    this.host = hostCode(source, false);
  }

  @Override
  void step() {
    if (code.startsWith("{:", at)) {
      // CUP does not look at the Java inside: even a string cannot hide the closer.
      int closer = code.indexOf(":}", at + 2);
      if (closer < 0) {
        throw unclosed(source.span(at, at + 2), "code", ":}");
      }
      add(Kind.CODE, closer + 2);
    } else if (!(skip("comment", host.afterCComment(at))
        || match(Kind.NAME, NAME)
        || match(Kind.SIGN, SIGN))) {
      throw stray();
    }
  }

  private Rejected stray() {
    Span place = source.span(at, at + 1);
    return switch (code.charAt(at)) {
      case '\'', '"' ->
          Rejected.at(
              place, "CUP has no quoted terminals", "declare a name for it, as in terminal PLUS;");
      case '{' -> Rejected.at(place, "this brace has no colon", "CUP's code stands in {: and :}");
      default -> stray("a CUP grammar");
    };
  }
}
