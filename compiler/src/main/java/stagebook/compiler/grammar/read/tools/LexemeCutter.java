package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/** What the lexers of parser generators' files have in common. */
abstract class LexemeCutter {
  final Source source;
  final String code;
  final List<Lexeme> lexemes = new ArrayList<>();

  /** Is told of each thing that plays no part in the grammar, by a noun such as "comment". */
  final Consumer<String> skipped;

  /** The offset of the next character. */
  int at;

  LexemeCutter(Source source, Consumer<String> skipped) {
    this.source = source;
    this.code = source.code();
    this.skipped = skipped;
  }

  /** Moves past one lexeme, or one thing that is ignored. */
  abstract void step();

  /** All lexemes, the last of which is the end. */
  final List<Lexeme> cut() {
    while (at < code.length()) {
      Job.checkpoint();
      if (Character.isWhitespace(code.charAt(at))) {
        at++;
      } else {
        step();
      }
    }
    Span end = lexemes.isEmpty() ? source.span(0, 0) : lexemes.getLast().span().after();
    lexemes.add(new Lexeme(Kind.END, "", end));
    return lexemes;
  }

  /** Moves to {@code end}, and says whether there was anything to skip. */
  final boolean skip(String noun, int end) {
    boolean moves = end > at;
    if (moves) {
      skipped.accept(noun);
      at = end;
    }
    return moves;
  }

  final int endOfLine() {
    return source.line(source.lineAt(at)).end();
  }

  /** Where a match that begins at {@code from} ends. Without a match, that is {@code from}. */
  final int after(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(code).region(from, code.length());
    return matcher.lookingAt() ? matcher.end() : from;
  }

  final boolean match(Kind kind, Pattern pattern) {
    int end = after(pattern, at);
    boolean found = end > at;
    if (found) {
      add(kind, end);
    }
    return found;
  }

  final void add(Kind kind, int end) {
    lexemes.add(
        new Lexeme(kind, kind == Kind.CODE ? "{}" : code.substring(at, end), source.span(at, end)));
    at = end;
  }

  /** The error for a character that begins no lexeme of a notation that has literals. */
  final Rejected stray(String notation) {
    return code.charAt(at) == '\'' || code.charAt(at) == '"'
        ? Rejected.at(
            source.span(at, at + 1),
            "this quote is never closed",
            "close it on the same line, with a character inside")
        : new Rejected(Typography.strayCharacter(source, at, notation));
  }

  static HostCode hostCode(Source source, boolean ocaml) {
    return new HostCode(source, ocaml, LexemeCutter::unclosed);
  }

  static Rejected unclosed(Span opener, String what, String closer) {
    return Rejected.at(opener, "this " + what + " is never closed", "end it with " + closer);
  }
}
