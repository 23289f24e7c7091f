package stagebook.compiler.lang.slang4.advice;

import java.util.Optional;
import stagebook.compiler.syntax.TextCursor;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Diagnostic;

/** What the lexer says of characters that other languages have. */
public final class CharacterAdvice {
  private static final String COMMENT = "a comment is written (* like this *)";
  private static final String LISTS =
      "there are no arrays or built-in lists; Slang.3 can declare type list = unit + int * list";

  private CharacterAdvice() {}

  public static Optional<Diagnostic> on(TextCursor here) {
    return switch (here.character()) {
      case '%' -> here.lacks(1, "the remainder is written a mod b, and " + COMMENT);
      case '/' -> here.lacks(2, COMMENT);
      case '#' -> here.lacks(1, COMMENT + ", and a method is called as o.m()");
      case '"', '\'' ->
          here.lacks(1, "there are no strings or characters; print takes an int or a bool");
      case '[' ->
          here.lacks(
              1, indexes(here) ? "a tuple's parts are p.1, p.2 and so on, and " + LISTS : LISTS);
      case ']', '@' -> here.lacks(1, LISTS);
      case '&' -> here.lacks(1, "'and' is written &&, and a ref is made by 'ref'");
      case '^' -> here.lacks(1, "there are no powers or strings; multiply in a loop or a function");
      case '\\', 'λ' -> here.lacks(1, "a function with no name is written fun (x : int) -> BODY");
      case '≠' -> here.lacks(1, "type <> in its place");
      case '¬' -> here.lacks(1, "type ~ in its place");
      case '_' ->
          here.mistake(
              1,
              "a name cannot start with '_'",
              "start it with a letter, even if it is never used");
      default -> Optional.empty();
    };
  }

  private static boolean indexes(TextCursor here) {
    return !here.previous().isEmpty() && here.previous().getLast().kind() == Token.Kind.NAME;
  }
}
