package stagebook.compiler.lang.minila.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.program.VariableUses;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Advice on the slips that students make in Minila, and on habits from other languages. */
public final class MinilaAdvice {
  private static final String COMMENTS = "a comment starts with -- and runs to the end of the line";

  private MinilaAdvice() {}

  /** What to say of an operator of another language that starts like one of Minila's. */
  public static Optional<Diagnostic> onOperator(TextCursor here) {
    if (here.lookingAt("<=")) {
      return here.lacks(2, "write a <= b as a < b || a === b, or as a < b + 1");
    }
    if (here.lookingAt(">=")) {
      return here.lacks(2, "write a >= b as a > b || a === b, or as a + 1 > b");
    }
    if (here.lookingAt("<>") || here.lookingAt("!==")) {
      return here.lacks(here.lookingAt("<>") ? 2 : 3, "'not equal' is written =!=");
    }
    if (here.lookingAt("//") || here.lookingAt("/*")) {
      return here.lacks(2, COMMENTS);
    }
    if (here.lookingAt("**")) {
      return here.lacks(2, "there are no powers; multiply in a loop instead");
    }
    char sign = here.character();
    if (here.lookingAt("++") || ("+-*/%".indexOf(sign) >= 0 && here.lookingAt(sign + "="))) {
      String name = lastName(here);
      return here.lacks(
          2,
          "write "
              + name
              + " := "
              + name
              + " "
              + sign
              + (here.lookingAt("++") ? " 1 ;" : " ... ;"));
    }
    return Optional.empty();
  }

  /** What to say of a character that starts no token. */
  public static Optional<Diagnostic> onCharacter(TextCursor here) {
    return switch (here.character()) {
      case '=' -> here.lacks(1, "assign with " + lastName(here) + " := ... ; and compare with ===");
      case ':' ->
          here.mistake(
              1,
              "a ':' cannot stand alone",
              "assignment is written x := 1 ; with no space inside ':=', and a block stands in { }");
      case '!', '~' -> here.lacks(1, "there is no 'not'; write e === 0");
      case '&' -> here.lacks(1, "'and' is written &&");
      case '|' -> here.lacks(1, "'or' is written ||");
      case '^' -> here.lacks(1, "there are no powers; multiply in a loop instead");
      case '#' -> here.lacks(1, COMMENTS);
      case '"', '\'' -> here.lacks(1, "there are no strings; every value is a natural number");
      case '[', ']' -> here.lacks(1, "there are no arrays; every value is a natural number");
      case '.' -> here.lacks(1, "numbers are whole, and a program does not end with a full stop");
      case ',' ->
          here.lacks(1, "a loop is written for i 1 10 { ... }, and a number has only digits");
      case '_' -> here.mistake(1, "a name cannot start with '_'", "start it with a letter");
      default -> Optional.empty();
    };
  }

  private static String lastName(TextCursor here) {
    List<Token> before = here.previous();
    return !before.isEmpty() && before.getLast().kind() == Token.Kind.NAME
        ? Words.shorten(before.getLast().text(), 40)
        : "x";
  }

  public static String statementHint(TokenCursor here) {
    if (here.at(";")) {
      return "remove the ';': only an assignment ends with one";
    }
    if (here.at("}") || here.at(")") || here.at("else")) {
      return "nothing before it is waiting for this " + here.peek().describe();
    }
    return "a statement starts with a name, 'if', 'while', 'for' or 'estm'";
  }

  public static String assignmentHint(TokenCursor here, Token name, Lexicon lexicon) {
    if (name.span().source().code().startsWith("--", name.span().end())) {
      return "-- starts a comment; write " + name.text() + " := " + name.text() + " - 1 ;";
    }
    return switch (name.text()) {
      case "print", "printf", "println", "return" ->
          "there is no " + name.text() + ": a run ends by showing every variable";
      case "int", "var", "let", "set", "nat" -> "nothing is declared; just assign, as in x := 1 ;";
      case "skip", "pass" -> "the statement that does nothing is estm";
      default ->
          NearMiss.hint(
              name.text(),
              lexicon.keywords(),
              here.at("(") ? callHint(here) : "the form is: NAME := VALUE ;");
    };
  }

  /**
   * Warns of names that look like slips for variables of {@code earlier} cells. The run's own error
   * cannot suggest those, since a program carries only the values that it reads.
   */
  public static List<Diagnostic> onEarlierNames(VariableUses uses, Set<String> earlier) {
    List<Diagnostic> warnings = new ArrayList<>();
    uses.neverAssigned()
        .forEach(
            (name, span) -> {
              Job.checkpoint();
              NearMiss.of(name, earlier)
                  .filter(
                      near -> !earlier.contains(name) && !uses.firstMentions().containsKey(near))
                  .ifPresent(
                      near ->
                          warnings.add(
                              Diagnostic.warning(
                                  span,
                                  "nothing assigns to " + Words.quote(name),
                                  "did you mean "
                                      + Words.quote(near)
                                      + ", from an earlier cell?")));
            });
    return warnings;
  }

  public static String semicolonHint(TokenCursor here) {
    Span after = here.last().span().after();
    if (after.to(after.wholeLine()).code().matches("\\s*--.*;\\s*")) {
      return "the -- on line " + after.line() + " starts a comment, which hides the ';'";
    }
    return here.at("(") ? callHint(here) : "every assignment ends with ';'";
  }

  /** Whether a word such as {@code to} or {@code in} has been read as a bound of a {@code for}. */
  public static boolean headingGoesOn(TokenCursor here) {
    return here.at("(")
        || here.at(Token.Kind.NUMBER)
        || (here.at(Token.Kind.NAME)
            && !here.lookAhead(1).is(":=")
            && !here.peek().text().equals("do"));
  }

  private static String callHint(TokenCursor here) {
    return here.last().text().equals("n") || here.last().text().equals("s")
        ? "a number is written 5 or n(5), with only digits in the brackets"
        : "there are no functions, and a product needs its '*'";
  }

  public static String blockHint(TokenCursor here) {
    if (here.at("if") && here.last().is("else")) {
      return "there is no 'else if'; write else { if ... }";
    }
    if (here.at(":=")) {
      return "':=' assigns; compare with ===";
    }
    return switch (here.peek().text()) {
      case "then", "do" ->
          "there is no " + Words.quote(here.peek().text()) + "; the block follows at once, in { }";
      case "and" -> "'and' is written &&";
      case "or" -> "'or' is written ||";
      default -> "a block needs its braces, even around one statement";
    };
  }
}
