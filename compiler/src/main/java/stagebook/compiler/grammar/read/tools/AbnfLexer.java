package stagebook.compiler.grammar.read.tools;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Cuts ABNF into lexemes. */
final class AbnfLexer extends LexemeCutter {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]*+");
  private static final Pattern STRING =
      Pattern.compile("(?i:%[si])?(?:\"[^\"\\n]*+\"|'[^'\\n]*+')");
  private static final Pattern VALUE = Pattern.compile("(?i)%[xdb][\\w.-]*+");
  private static final Pattern PROSE = Pattern.compile("<[^>]*+>");
  private static final Pattern REPEAT = Pattern.compile("[0-9]*+[*#][0-9]*+|[0-9]++");

  /** Older standards write {@code |} for the slash, and some write the arrow with colons. */
  private static final Pattern SIGN = Pattern.compile("=/|:{0,2}=|[/|()\\[\\]]");

  /** The last and the first line of an RFC's page. */
  private static final Pattern PAGE_MARGIN =
      Pattern.compile("(?m)\\S.{0,80}? {2}\\[Page \\d++] *+$|RFC \\d++ {2}.{0,80} \\d{4} *+$");

  AbnfLexer(Source source, Consumer<String> skipped) {
    super(source, skipped);
  }

  @Override
  void step() {
    boolean startsLine = at == 0 || code.charAt(at - 1) == '\n';
    if (code.charAt(at) == ';') {
      skip("comment", endOfLine());
    } else if (!((startsLine && skip("page heading", after(PAGE_MARGIN, at)))
        || match(Kind.NAME, NAME)
        || match(Kind.LITERAL, STRING)
        || match(Kind.VALUE, VALUE)
        || match(Kind.TAG, PROSE)
        || match(Kind.NUMBER, REPEAT)
        || match(Kind.SIGN, SIGN))) {
      throw stray();
    }
  }

  private Rejected stray() {
    Span place = source.span(at, at + 1);
    return switch (code.charAt(at)) {
      case '<' -> unclosed(place, "'<'", ">");
      case '{', '+', '?' ->
          Rejected.at(
              place,
              "ABNF has no " + Words.quote(place.code()),
              "it writes *x for any number of x, 1*x for one or more, and [x] for an option");
      default -> stray("ABNF");
    };
  }
}
