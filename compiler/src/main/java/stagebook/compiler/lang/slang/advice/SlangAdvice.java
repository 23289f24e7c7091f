package stagebook.compiler.lang.slang.advice;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Advice on the slips that students make in Slang, and on habits from other languages. */
public final class SlangAdvice {
  private static final String HIDES = "this '%' starts a comment, which hides the rest of the line";
  private static final String NO_REMAINDER = "there is no remainder; subtract in a loop instead";
  private static final List<String> STATEMENT_WORDS = List.of("set", "while", "if", "begin");

  private static final List<String> PART_STARTS =
      List.of("set", "while", "if", "do", "then", "else", "begin", ";");

  private static final Pattern REMAINDER =
      Pattern.compile(" ?(%) ?(\\d++|[a-z]) ?([);]|>=|=|then\\b|do\\b)");

  private static final Pattern REMAINDER_AT_END = Pattern.compile(" ?(%) ?(\\d++|[a-z]) ?;?$");

  private SlangAdvice() {}

  /** What to say of a character that starts no token. */
  public static Optional<Diagnostic> onCharacter(TextCursor here) {
    String equality = "the only comparison is >=; a equals b when both a >= b and b >= a";
    if (here.lookingAt("==") || here.lookingAt("!=") || here.lookingAt("<>")) {
      return here.lacks(2, equality);
    }
    if (here.lookingAt("<=")) {
      return here.lacks(2, "the only comparison is >=, so turn it round: a <= b is b >= a");
    }
    if (here.lookingAt("=>")) {
      return here.lacks(2, "the comparison is written >=");
    }
    if (here.lookingAt("//") || here.lookingAt("/*")) {
      return here.lacks(2, "a comment starts with % and runs to the end of the line");
    }
    return switch (here.character()) {
      case '=' -> equalsSign(here, equality);
      case ':' -> here.mistake(1, "a ':' cannot stand alone", colonHint(here));
      case '<' -> here.lacks(1, "the only comparison is >=, so write a < b as ~(a >= b)");
      case '>' -> here.lacks(1, "the only comparison is >=, so write a > b as ~(b >= a)");
      case '/' -> here.lacks(1, "there is no division; subtract in a loop instead");
      case '!' -> here.lacks(1, "'not' is written ~, and a variable is read by its bare name");
      case '&', '|' -> here.lacks(1, "use 'if': a and b is (if a then b else false)");
      case '{', '}' -> here.lacks(1, "group with begin ... end");
      case '#' -> here.lacks(1, "a comment starts with % and runs to the end of the line");
      case '"', '\'' -> here.lacks(1, "there are no strings; print takes an int or a bool");
      case '_' -> here.lacks(1, "a name is made of letters and digits only");
      case '.' -> here.lacks(1, "numbers are whole, and a program does not end with a full stop");
      case ',' -> here.lacks(1, "parts are separated by ';', and print takes one value");
      default -> Optional.empty();
    };
  }

  /** Python ends a condition with a colon. */
  private static String colonHint(TextCursor here) {
    String opener =
        here.previous().reversed().stream()
            .map(Token::text)
            .filter(PART_STARTS::contains)
            .findFirst()
            .orElse("");
    return switch (here.lookingAt(": =") ? "set" : opener) {
      case "while" -> "write 'do' in its place: while CONDITION do BODY";
      case "if" -> "write 'then' in its place: if CONDITION then THIS else THAT";
      case "do", "then", "else" -> "leave it out; group several parts with begin ... end";
      default -> "assignment is written set x := 1, with no space inside ':='";
    };
  }

  /** The lexer has read the first half of {@code +=} as an operator. */
  private static Diagnostic update(Token variable, Token sign) {
    Span both = sign.span().source().span(sign.span().start(), sign.span().end() + 1);
    String name = variable.kind() == Token.Kind.NAME ? Words.shorten(variable.text(), 40) : "x";
    return Diagnostic.error(
        both,
        "Slang.1 has no " + Words.quote(both.code()),
        "write set %s := %1$s %s ...".formatted(name, sign.text()));
  }

  private static Optional<Diagnostic> equalsSign(TextCursor here, String equality) {
    List<Token> before = here.previous();
    if (before.size() > 1
        && List.of("+", "-", "*").contains(before.getLast().text())
        && isFollowedBy(before.getLast(), "=")) {
      return Optional.of(update(before.get(before.size() - 2), before.getLast()));
    }
    if (before.isEmpty() || before.getLast().kind() != Token.Kind.NAME) {
      return here.lacks(1, equality);
    }
    String assignment = "set " + before.getLast().text() + " := ...";
    Token lead = before.get(Math.max(0, before.size() - 2));
    if (lead.is("set")) {
      return here.mistake(1, "assignment is written ':=', not '='", "write " + assignment);
    }
    return here.lacks(
        1, lead.is("if") || lead.is("while") ? equality : "to assign, write " + assignment);
  }

  /** A better message than "expected …" for the next token. */
  public static Optional<Diagnostic> onToken(TokenCursor here) {
    if (here.at(":=") && here.last().kind() == Token.Kind.NAME && !here.lookAhead(-2).is("set")) {
      return here.mistake(
          "an assignment starts with 'set'", "write set " + here.last().text() + " := ...");
    }
    return ForeignWords.near(here).or(() -> missingOperator(here)).or(() -> remainder(here));
  }

  private static Optional<Diagnostic> missingOperator(TokenCursor here) {
    if (!here.last().touches(here.peek())) {
      return Optional.empty();
    }
    if (here.at("(")
        && here.last().kind() == Token.Kind.NAME
        && NearMiss.of(here.last().text(), List.of("print", "while", "if")).isEmpty()) {
      return here.mistake(
          "Slang.1 has no functions", "a product needs its '*'; functions come with %%slang2");
    }
    return here.last().kind() == Token.Kind.NUMBER && (here.at("(") || here.at(Token.Kind.NAME))
        ? here.mistake(
            "an operator is missing after " + Words.quote(here.last().text()),
            "a product needs its '*'")
        : Optional.empty();
  }

  /** In {@code print (a % 2)}, the comment takes the closing bracket with it. */
  private static Optional<Diagnostic> remainder(TokenCursor here) {
    return percentAfter(here.last(), REMAINDER)
        .map(sign -> Diagnostic.error(sign, HIDES, NO_REMAINDER));
  }

  /** In {@code print a % 2}, what the comment leaves is still a program. */
  public static List<Diagnostic> hiddenRemainders(List<Token> tokens) {
    return tokens.stream()
        .filter(
            token ->
                token.kind() == Token.Kind.NAME
                    || token.kind() == Token.Kind.NUMBER
                    || token.is(")"))
        .flatMap(operand -> percentAfter(operand, REMAINDER_AT_END).stream())
        .map(
            sign ->
                Diagnostic.warning(
                    sign,
                    HIDES,
                    NO_REMAINDER + ". If a comment is meant, put two spaces before it"))
        .toList();
  }

  private static Optional<Span> percentAfter(Token token, Pattern rest) {
    Span after = token.span().after();
    Matcher sign =
        rest.matcher(after.source().code()).region(after.start(), after.wholeLine().end());
    return sign.lookingAt()
        ? Optional.of(after.source().span(sign.start(1), sign.end(1)))
        : Optional.empty();
  }

  private static boolean isFollowedBy(Token token, String text) {
    return token.span().source().code().startsWith(text, token.span().end());
  }

  public static String elseHint(TokenCursor here) {
    if (here.at(";") && here.lookAhead(1).is("else")) {
      return "remove the ';' before 'else'";
    }
    return "every 'if' needs an 'else'; write 'else skip' if there is nothing to do";
  }

  public static String operandHint(TokenCursor here) {
    if (here.last().is(";") && (here.at("end") || here.at(Token.Kind.END))) {
      return "';' stands between two parts, so remove the last one";
    }
    if (here.at(Token.Kind.KEYWORD) && STATEMENT_WORDS.contains(here.peek().text())) {
      return "as an operand, " + here.peek().describe() + " needs brackets around it";
    }
    return here.at("end") || here.at(")") || here.at("else")
        ? "write 'skip' where there is nothing to do"
        : "an expression starts with a number, a name, '(' or a word such as 'set' or 'print'";
  }

  public static String strayHint(TokenCursor here, Lexicon lexicon) {
    if (here.at("end")) {
      return "no 'begin' is open; a body of several parts is written begin A; B end";
    }
    if (here.at(")") || here.at("else") || here.at("then") || here.at("do")) {
      return "nothing before it is waiting for this " + here.peek().describe();
    }
    if (here.at("+") || here.at("-") || here.at("*") || here.at(">=")) {
      return "as an operand, begin ... end needs brackets around it";
    }
    String otherwise = "put ';' between two parts";
    return here.last().kind() == Token.Kind.NAME && here.last().text().length() > 2
        ? NearMiss.hint(here.last().text(), lexicon.keywords(), otherwise)
        : otherwise;
  }
}
