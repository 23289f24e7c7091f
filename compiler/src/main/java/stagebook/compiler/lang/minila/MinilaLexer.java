package stagebook.compiler.lang.minila;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** Minila's words, and advice on the characters that students bring from other languages. */
public final class MinilaLexer extends Lexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "Minila",
          List.of("else", "estm", "for", "if", "while"),
          List.of(
              "(", ")", "{", "}", ";", ":=", "+", "-", "*", "/", "%", "===", "=!=", "==", "!=", "<",
              ">", "&&", "||"),
          "--",
          Lexicon.BlockComments.NONE,
          Lexicon.Underscores.NOT_FIRST);

  private static final String COMMENTS = "a comment starts with -- and runs to the end of the line";

  public MinilaLexer(Source source) {
    super(LEXICON, source);
  }

  @Override
  protected Token token() {
    // Each of these starts with a real token, but can never be part of a program.
    Optional<Diagnostic> habit = habit();
    if (habit.isPresent()) {
      throw new Rejected(habit.get());
    }
    return lookingAt("n(") ? wrappedNumber().orElseGet(super::token) : super.token();
  }

  @Override
  protected Token number() {
    return digits();
  }

  /** The slides write 5 as {@code n(5)}. That is one token, whose text is just the digits. */
  private Optional<Token> wrappedNumber() {
    int start = at;
    at = afterBlanks(at + 2);
    String digits = digits().text();
    at = afterBlanks(at);
    if (digits.isEmpty() || !lookingAt(")")) {
      at = start;
      return Optional.empty();
    }
    return Optional.of(new Token(Token.Kind.NUMBER, digits, source.span(start, ++at)));
  }

  private int afterBlanks(int from) {
    int end = from;
    while (end < code.length() && " \t\n".indexOf(code.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private Optional<Diagnostic> habit() {
    if (lookingAt("<=")) {
      return lacks(2, "write a <= b as a < b || a === b, or as a < b + 1");
    }
    if (lookingAt(">=")) {
      return lacks(2, "write a >= b as a > b || a === b, or as a + 1 > b");
    }
    if (lookingAt("<>") || lookingAt("!==")) {
      return lacks(lookingAt("<>") ? 2 : 3, "'not equal' is written =!=");
    }
    if (lookingAt("//") || lookingAt("/*")) {
      return lacks(2, COMMENTS);
    }
    if (lookingAt("**")) {
      return lacks(2, "there are no powers; multiply in a loop instead");
    }
    char sign = code.charAt(at);
    if (lookingAt("++") || ("+-*/%".indexOf(sign) >= 0 && code.startsWith("=", at + 1))) {
      String name = lastName();
      return lacks(
          2, "write " + name + " := " + name + " " + sign + (lookingAt("++") ? " 1 ;" : " ... ;"));
    }
    return Optional.empty();
  }

  @Override
  protected Optional<Diagnostic> advice() {
    return switch (code.charAt(at)) {
      case '=' -> lacks(1, "assign with " + lastName() + " := ... ; and compare with ===");
      case ':' ->
          mistake(
              1,
              "a ':' cannot stand alone",
              "assignment is written x := 1 ; with no space inside ':=', and a block stands in { }");
      case '!', '~' -> lacks(1, "there is no 'not'; write e === 0");
      case '&' -> lacks(1, "'and' is written &&");
      case '|' -> lacks(1, "'or' is written ||");
      case '^' -> lacks(1, "there are no powers; multiply in a loop instead");
      case '#' -> lacks(1, COMMENTS);
      case '"', '\'' -> lacks(1, "there are no strings; every value is a natural number");
      case '[', ']' -> lacks(1, "there are no arrays; every value is a natural number");
      case '.' -> lacks(1, "numbers are whole, and a program does not end with a full stop");
      case ',' -> lacks(1, "a loop is written for i 1 10 { ... }, and a number has only digits");
      case '_' -> mistake(1, "a name cannot start with '_'", "start it with a letter");
      default -> Optional.empty();
    };
  }

  private String lastName() {
    List<Token> before = previous();
    return !before.isEmpty() && before.getLast().kind() == Token.Kind.NAME
        ? Words.shorten(before.getLast().text(), 40)
        : "x";
  }
}
