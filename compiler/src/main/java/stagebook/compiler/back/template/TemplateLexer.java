package stagebook.compiler.back.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The words of rules and schemes. Each entry has a line, and any indented lines that follow it. */
final class TemplateLexer extends Lexer {
  /** The text of the token that ends an entry. */
  static final String END_OF_ENTRY = "end of line";

  private static final Lexicon LEXICON =
      new Lexicon(
          "this notation",
          List.of("if", "when"),
          List.of(
              "=>", ";", ":", ",", "(", ")", "{", "}", "+", "-", "*", "/", "%", "<", "<=", ">",
              ">=", "==", "===", "!=", "=!=", "&&", "||", "!", "~"),
          "",
          BlockComments.NONE,
          Lexicon.Underscores.ANYWHERE);

  /** A line up to its comment. Each course's marker works. */
  private static final Pattern BEFORE_COMMENT = Pattern.compile("(?:\\[[^]]*+]|(?!#|--|//).)*+");

  private TemplateLexer(Source source) {
    super(LEXICON, source);
  }

  static Tokens tokens(Source source) {
    List<Span> code = new ArrayList<>();
    for (int number = 1; number <= source.lineCount(); number++) {
      Span line = source.line(number);
      Matcher before = BEFORE_COMMENT.matcher(line.code());
      code.add(source.span(line.start(), line.start() + (before.lookingAt() ? before.end() : 0)));
    }
    return new Tokens(
        withLineEnds(new TemplateLexer(source.keeping(code)).scan().whole().list()),
        Optional.empty());
  }

  /** Puts an end after each entry, and a ';' between the lines of one. */
  private static List<Token> withLineEnds(List<Token> tokens) {
    List<Token> marked = new ArrayList<>();
    int indent = Integer.MAX_VALUE;
    for (int from = 0, to; from < tokens.size() - 1; from = to) {
      Span first = tokens.get(from).span();
      for (to = from; to < tokens.size() - 1 && tokens.get(to).span().line() == first.line(); ) {
        to++;
      }
      List<Token> line = tokens.subList(from, to);
      boolean continues =
          first.column() > indent && line.stream().skip(1).noneMatch(token -> token.is("=>"));
      if (!marked.isEmpty()) {
        marked.add(after(marked.getLast(), continues ? ";" : END_OF_ENTRY));
      }
      indent = continues ? indent : first.column();
      marked.addAll(line);
    }
    if (!marked.isEmpty()) {
      marked.add(after(marked.getLast(), END_OF_ENTRY));
    }
    marked.add(tokens.getLast());
    return marked;
  }

  private static Token after(Token last, String text) {
    return new Token(Token.Kind.SYMBOL, text, last.span().after());
  }

  /** A {@code [title]} is one token, and so is a symbol in quotes, which stands for the symbol. */
  @Override
  protected Token token() {
    int start = at;
    int opening = "[\"'".indexOf(code.charAt(at));
    if (opening < 0) {
      return super.token();
    }
    char closing = "]\"'".charAt(opening);
    do {
      at++;
    } while (at < code.length() && code.charAt(at) != closing && code.charAt(at) != '\n');
    if (!lookingAt(String.valueOf(closing))) {
      throw Rejected.at(
          source.span(start, start + 1),
          "this is never closed",
          "end it with " + closing + " on the same line");
    }
    at++;
    String text = opening == 0 ? code.substring(start, at) : code.substring(start + 1, at - 1);
    if (opening > 0 && !LEXICON.symbols().contains(text)) {
      throw Rejected.at(
          source.span(start, at), "only an operator can stand in quotes", "leave the quotes out");
    }
    return new Token(Token.Kind.SYMBOL, text, source.span(start, at));
  }

  @Override
  protected Token number() {
    return digits();
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return switch (code.charAt(at)) {
      case '=' ->
          mistake(
              1,
              "a '=' cannot stand alone",
              "the two sides are parted by =>, and a condition compares with ==");
      case '|', '@' ->
          mistake(
              1,
              "instructions are not joined by " + Words.quote(code.substring(at, at + 1)),
              "put ';' between them");
      case '→', '⇒' -> mistake(1, "the arrow is written with two characters", "write =>");
      default -> Optional.empty();
    };
  }
}
