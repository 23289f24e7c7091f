package stagebook.compiler.lang.slang.advice;

import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.TokenCursor;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;

/** Words of other languages. Slang reads them as variables, and fails on them or just after. */
final class ForeignWords {
  private ForeignWords() {}

  static Optional<Diagnostic> near(TokenCursor here) {
    boolean lastIsOperand = !here.lookAhead(-2).is("set");
    return ofToken(here.peek(), ForeignWords::afterOperand)
        .or(() -> ofToken(here.last(), ForeignWords::beforeOperand).filter(found -> lastIsOperand));
  }

  private static Optional<Diagnostic> ofToken(
      Token token, Function<String, Optional<String>> hints) {
    return hints
        .apply(token.text())
        .map(
            hint ->
                Diagnostic.error(
                    token.span(), "Slang.1 has no " + Words.quote(token.text()), hint));
  }

  private static Optional<String> afterOperand(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "and" -> "use 'if': a and b is (if a then b else false)";
          case "or" -> "use 'if': a or b is (if a then true else b)";
          case "mod", "div" -> "there is no division; subtract in a loop instead";
          case "fi", "od", "done", "endif", "endwhile" ->
              "leave it out; group several parts with begin ... end";
          case "elif", "elsif", "elseif" -> "write else if";
          default -> null;
        });
  }

  private static Optional<String> beforeOperand(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "not" -> "it is written ~, as in ~(a >= b)";
          case "for", "repeat" -> "the only loop is while CONDITION do BODY";
          case "var", "int", "bool" -> "nothing is declared; just assign, as in set x := 1";
          case "write", "writeln", "println", "printf", "echo" -> "a value is shown with print";
          case "return", "def", "function" ->
              "there are no functions; a program's value is that of its last part";
          default -> null;
        });
  }
}
