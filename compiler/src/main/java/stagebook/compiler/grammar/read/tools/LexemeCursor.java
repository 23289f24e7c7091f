package stagebook.compiler.grammar.read.tools;

import java.util.List;
import java.util.function.Supplier;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Where a parser stands among the lexemes of a parser generator's file. */
abstract class LexemeCursor {
  private final List<Lexeme> lexemes;
  private int nesting;

  /** The index of the next lexeme. */
  int at;

  LexemeCursor(List<Lexeme> lexemes) {
    this.lexemes = lexemes;
  }

  final Lexeme peek(int ahead) {
    return lexemes.get(Math.clamp(at + ahead, 0, lexemes.size() - 1));
  }

  final boolean sees(Kind kind) {
    return peek(0).kind() == kind;
  }

  final Lexeme next() {
    Job.checkpoint();
    at++;
    return peek(-1);
  }

  final boolean accept(String spelling) {
    boolean found = peek(0).is(spelling);
    at += found ? 1 : 0;
    return found;
  }

  final boolean accept(Kind kind) {
    boolean found = sees(kind);
    at += found ? 1 : 0;
    return found;
  }

  final Lexeme expect(Kind kind, String what) {
    if (!sees(kind)) {
      throw expected(what, "write a name here");
    }
    return next();
  }

  final void expect(String sign, String hint) {
    if (!accept(sign)) {
      throw expected(Words.quote(sign), hint);
    }
  }

  /** Reads what stands between an opening bracket, which has just been passed, and its closer. */
  final <T> T bracketed(Supplier<T> inner, String closer) {
    Lexeme opener = peek(-1);
    if (++nesting > Parser.MAX_NESTING) {
      throw Parser.tooDeep(opener.span(), "give inner parts rules of their own");
    }
    T result = inner.get();
    nesting--;
    if (!accept(closer)) {
      throw LexemeCutter.unclosed(opener.span(), opener.describe(), closer);
    }
    return result;
  }

  /** From the lexeme at an index to the last one passed. If that is nothing, the one before. */
  final Span since(int first) {
    return first == at ? peek(-1).span() : peek(first - at).span().to(peek(-1).span());
  }

  final Rejected expected(String what, String hint) {
    return Rejected.at(
        peek(0).span(), "expected " + what + ", but found " + peek(0).describe(), hint);
  }

  /** The error for a rule that runs into the next one, or into the end. */
  final Rejected unended(Lexeme head) {
    return Rejected.at(
        peek(-1).span().after(),
        "the rule for " + head.describe() + " has no ';' at its end",
        "put one after its last alternative");
  }
}
