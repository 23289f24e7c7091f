package stagebook.compiler.lang.c.advice;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.syntax.Token;

/** Advice on what students bring from real C and neither language has. */
public final class CAdvice {
  private static final String NO_TEXT =
      "there are no strings or characters; only numbers are printed";

  private CAdvice() {}

  /** A hint for a name that nothing declares, if C gives it a meaning. */
  public static Optional<String> ofName(String name, Dialect dialect) {
    boolean uc = dialect.equals(Dialect.UC);
    return Optional.ofNullable(
        switch (name) {
          case "printf", "puts", "putchar" -> printing(dialect);
          case "scanf", "getchar" ->
              uc
                  ? "there is no input but the arguments of main: void main(int n)"
                  : "there is no input; put the numbers in the program";
          case "break", "continue" ->
              "there is no '" + name + "'; put the test in the loop's condition, or use 'return'";
          case "malloc", "calloc", "free", "sizeof" ->
              uc
                  ? "there is no heap; declare an array of a fixed size"
                  : "there is no heap; every variable is one int";
          case "exit" -> "there is no 'exit'; return from main";
          case "true", "false" -> "write 1 for true and 0 for false";
          case "NULL" -> uc ? "the null pointer is written null" : "there are no pointers";
          case "println" -> "print(x) ends the line itself";
          default -> null;
        });
  }

  /** What to say of a character that starts no token. */
  public static Optional<String> ofCharacter(char c, List<Token> before, Dialect dialect) {
    boolean inCall = before.size() > 1 && before.getLast().is("(");
    return Optional.ofNullable(
        switch (c) {
          case '"', '\'' ->
              inCall
                  ? ofName(before.get(before.size() - 2).text(), dialect).orElse(NO_TEXT)
                  : NO_TEXT;
          case '?' -> "there is no ?: operator; use 'if' and 'else'";
          case ':' -> "there are no labels and no 'switch'; use 'if' and 'else'";
          case '.' -> "numbers are whole, and there are no structs";
          case '|', '^', '~' -> "there are no operators on bits";
          default -> null;
        });
  }

  /** What to write instead of a statement or declaration that starts with a word of C. */
  public static Optional<String> ofFirstWord(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "for" -> "write for (A; B; C) S as A; while (B) { S C; }";
          case "do" -> "use 'while', and write the body once before it if it must run once";
          case "switch" -> "use 'if' and 'else if'";
          case "goto" -> "use 'while' and 'if'";
          case "struct", "union", "enum", "typedef" -> "use separate variables of type int";
          case "float", "double", "long", "short", "unsigned", "signed", "bool", "char" ->
              "use int: every value is one 32-bit word";
          case "const", "static", "extern", "register" -> "leave the word out";
          default -> null;
        });
  }

  private static String printing(Dialect dialect) {
    return dialect.equals(Dialect.UC)
        ? "there is no printf; 'print x;' writes a number, and 'println;' ends the line"
        : "there is no printf; print(x) writes a number on a line of its own";
  }
}
