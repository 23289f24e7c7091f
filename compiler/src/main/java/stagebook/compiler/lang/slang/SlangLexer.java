package stagebook.compiler.lang.slang;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** Slang's words, and advice on the characters that students bring from other languages. */
public final class SlangLexer extends Lexer {
  public static final Lexicon LEXICON =
      new Lexicon(
          "Slang.1",
          List.of(
              "begin", "do", "else", "end", "false", "if", "print", "set", "skip", "then", "true",
              "while"),
          List.of("(", ")", ";", ":=", "+", "-", "*", "~", ">="),
          "%",
          Lexicon.BlockComments.NONE,
          Lexicon.Underscores.NOWHERE);

  public SlangLexer(Source source) {
    super(LEXICON, source);
  }

  @Override
  protected Optional<Diagnostic> advice() {
    String equality = "the only comparison is >=; a equals b when both a >= b and b >= a";
    if (lookingAt("==") || lookingAt("!=") || lookingAt("<>")) {
      return lacks(2, equality);
    }
    if (lookingAt("<=")) {
      return lacks(2, "the only comparison is >=, so turn it round: a <= b is b >= a");
    }
    if (lookingAt("=>")) {
      return lacks(2, "the comparison is written >=");
    }
    if (lookingAt("//") || lookingAt("/*")) {
      return lacks(2, "a comment starts with % and runs to the end of the line");
    }
    return switch (code.charAt(at)) {
      case '=' -> equalsSign(equality);
      case ':' ->
          mistake(
              1,
              "a ':' cannot stand alone",
              "assignment is written set x := 1, with no space inside ':='");
      case '<' -> lacks(1, "the only comparison is >=, so write a < b as ~(a >= b)");
      case '>' -> lacks(1, "the only comparison is >=, so write a > b as ~(b >= a)");
      case '/' -> lacks(1, "there is no division; subtract in a loop instead");
      case '!' -> lacks(1, "'not' is written ~, and a variable is read by its bare name");
      case '&', '|' -> lacks(1, "use 'if': a and b is (if a then b else false)");
      case '{', '}' -> lacks(1, "group with begin ... end");
      case '#' -> lacks(1, "a comment starts with % and runs to the end of the line");
      case '"', '\'' -> lacks(1, "there are no strings; print takes an int or a bool");
      case '_' -> lacks(1, "a name is made of letters and digits only");
      case '.' -> lacks(1, "numbers are whole, and a program does not end with a full stop");
      case ',' -> lacks(1, "parts are separated by ';', and print takes one value");
      default -> Optional.empty();
    };
  }

  private Optional<Diagnostic> equalsSign(String equality) {
    List<Token> before = previous();
    if (before.isEmpty() || before.getLast().kind() != Token.Kind.NAME) {
      return lacks(1, equality);
    }
    String assignment = "set " + before.getLast().text() + " := ...";
    Token lead = before.get(Math.max(0, before.size() - 2));
    if (lead.is("set")) {
      return mistake(1, "assignment is written ':=', not '='", "write " + assignment);
    }
    return lacks(
        1, lead.is("if") || lead.is("while") ? equality : "to assign, write " + assignment);
  }
}
