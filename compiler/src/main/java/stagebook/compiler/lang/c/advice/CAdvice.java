package stagebook.compiler.lang.c.advice;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Words;

/** Advice on what students bring from real C and neither language has. Each adds its own. */
public abstract class CAdvice {
  protected static final String ASSIGNMENT = "assignment is written =, as in x = 1";

  private static final String NO_TEXT =
      "there are no strings or characters; only numbers are printed";

  private static final List<String> OPERATOR_WORDS = List.of("and", "or", "mod");

  private final String title;

  protected CAdvice(String title) {
    this.title = title;
  }

  /** A hint for a name that nothing declares, if C gives it a meaning. */
  public Optional<String> onName(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "break", "continue" ->
              "there is no '" + name + "'; put the test in the loop's condition, or use 'return'";
          case "exit" -> "there is no 'exit'; return from main";
          default -> null;
        });
  }

  /** What to say of a character that starts no token. */
  public Optional<Diagnostic> onCharacter(TextCursor here) {
    if (here.lookingAt("#include")) {
      return here.lacks(8, "remove the line: there are no libraries, and print is built in");
    }
    if (here.lookingAt("#define")) {
      return here.lacks(7, "there is no preprocessor; write the number itself, or use a global");
    }
    return switch (here.character()) {
      case '#' ->
          here.lacks(1, "there is no preprocessor, and a comment is written /* like this */");
      case '"', '\'' ->
          here.mistake(1, title + " has no text in quotes", textHint(here.previous()));
      case '.' ->
          here.lacks(
              1,
              here.lookingAt(".len") || here.lookingAt(".size")
                  ? "an array does not know its length; keep that in a variable of its own"
                  : "numbers are whole, and there are no structs");
      case '|', '^', '~' -> here.lacks(1, "there are no operators on bits");
      default -> Optional.empty();
    };
  }

  private String textHint(List<Token> before) {
    boolean inCall = before.size() > 1 && before.getLast().is("(");
    return inCall ? onName(before.get(before.size() - 2).text()).orElse(NO_TEXT) : NO_TEXT;
  }

  /** A better message than "expected …", in a statement that began with {@code opener}. */
  public Optional<Diagnostic> onToken(TokenCursor here, Token opener) {
    String pair = touchingPair(here);
    return switch (pair) {
      case "<<", ">>" -> lacks(here, Words.quote(pair), "multiply or divide by a power of 2");
      case "=<", "=>" -> lacks(here, Words.quote(pair), "the comparisons are written <= and >=");
      default -> otherAdvice(here, opener);
    };
  }

  /** The last token and the next as one sign, if nothing stands between them. */
  protected static String touchingPair(TokenCursor here) {
    return here.last().touches(here.peek()) ? here.last().text() + here.peek().text() : "";
  }

  private Optional<Diagnostic> otherAdvice(TokenCursor here, Token opener) {
    if (here.at("=")
        && !here.last().equals(here.peek())
        && (here.last().is(")") || here.last().kind() == Token.Kind.NUMBER)) {
      return here.mistake(
          "what stands before this '=' cannot be assigned", "to compare two values, write ==");
    }
    if (here.at(Token.Kind.NAME)
        && !here.peek().equals(opener)
        && OPERATOR_WORDS.contains(here.peek().text())) {
      return lacks(here, Words.quote(here.peek().text()), insteadOfOperator(here.peek().text()));
    }
    if (here.at("}")
        && here.peek().equals(opener)
        && !here.last().is(")")
        && !here.last().is("else")) {
      return here.mistake(
          "this '}' closes nothing", "remove it, or look for a missing '{' before it");
    }
    if (here.at("{") && here.last().is("=")) {
      return lacks(here, "lists of values", "assign each value in a statement of its own");
    }
    if (here.at(",") && opener.text().equals("print")) {
      return here.mistake(
          "'print' takes one value", "print each value with a statement of its own");
    }
    if (opener.kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    Optional<Diagnostic> afterBracket = afterBracket(here, opener);
    if (afterBracket.isPresent()) {
      return afterBracket;
    }
    if (here.at("{")
        && ofFirstWord(opener.text()).isEmpty()
        && NearMiss.of(opener.text(), List.of("while", "else", "if")).isEmpty()) {
      return here.mistake(
          "this is not how a function starts",
          "write " + heading(Words.shorten(opener.text(), 40)) + " { ... }");
    }
    return ofFirstWord(opener.text())
        .flatMap(hint -> lacks(here, Words.quote(opener.text()), hint));
  }

  /**
   * {@code name(...)} is read as a call, so a misspelt keyword or a heading fails only after it.
   */
  private Optional<Diagnostic> afterBracket(TokenCursor here, Token opener) {
    if (!here.last().is(")") || ofFirstWord(opener.text()).isPresent()) {
      return Optional.empty();
    }
    Optional<String> keyword =
        NearMiss.of(opener.text(), here.at("{") ? List.of("while", "if") : List.of("while"));
    if (keyword.isPresent()) {
      return Optional.of(
          Diagnostic.error(
              opener.span(),
              Words.quote(opener.text()) + " is not a keyword",
              "did you mean " + Words.quote(keyword.get()) + "?"));
    }
    return here.at("{")
        ? here.unclosed("{", "}")
            .map(
                brace ->
                    Diagnostic.error(
                        opener.span(),
                        title + " has no functions inside functions",
                        "look for a missing '}' before this line: the '{' on line "
                            + brace.span().line()
                            + " is still open"))
        : Optional.empty();
  }

  /** How to give a variable its first value. */
  public static String insteadOfInitialiser(String name, boolean isArray) {
    return isArray
        ? "declare it, and then assign each element in a statement: " + name + "[0] = ...;"
        : "declare it, and then assign it in a statement: " + name + " = ...;";
  }

  /** How a function of this name is headed. */
  protected abstract String heading(String function);

  /** What to write instead of {@code and}, {@code or} or {@code mod}. */
  protected abstract String insteadOfOperator(String word);

  /** What to write instead of a statement or declaration that starts with a word of C. */
  protected Optional<String> ofFirstWord(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "goto" -> "use 'while' and 'if'";
          case "struct", "union", "enum", "typedef" -> "use separate variables of type int";
          case "float", "double", "long", "short", "unsigned", "signed", "bool", "char" ->
              "use int: every value is one 32-bit word";
          case "string", "String", "boolean" -> "use int: only numbers are kept and printed";
          case "elif", "elsif", "elseif" -> "write else if";
          case "def", "function", "fun", "func" ->
              "a function starts with its heading, as in " + heading("f") + " { ... }";
          case "var" -> "declare it with int";
          case "public", "private", "class" ->
              "there are no classes; a program starts at " + heading("main") + " { ... }";
          case "const", "static", "extern", "register", "then" -> "leave the word out";
          default -> null;
        });
  }

  /** An error at the next token, for something that C has. */
  public final Optional<Diagnostic> lacks(TokenCursor here, String what, String hint) {
    return here.mistake(title + " has no " + what, hint);
  }
}
