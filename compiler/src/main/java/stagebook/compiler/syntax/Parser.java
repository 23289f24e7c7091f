package stagebook.compiler.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * What every recursive-descent parser shares. A subclass has a method for each grammar rule, which
 * builds the abstract tree directly and brackets its work with {@link #enter} and {@link #leave}.
 * The parse tree is a record of those calls, so it is exactly what the parser did.
 *
 * @param <T> the abstract tree of a whole program
 */
public abstract class Parser<T> extends TokenCursor {
  /** How deep expressions and statements may be nested. */
  public static final int MAX_NESTING = 10_000;

  private @Nullable ParseTreeBuilder recorder;

  private int nesting;

  /** A rule in progress. */
  protected record Rule(Token first, int height, int nesting) {}

  protected Parser(Tokens tokens) {
    super(tokens);
  }

  /** The start rule. It must read up to the end of the input. */
  protected abstract T program();

  public final T parse() {
    return program();
  }

  public final Tree parseTree() {
    ParseTreeBuilder builder = new ParseTreeBuilder();
    recorder = builder;
    program();
    return new Tree("Parse tree", builder.root());
  }

  protected final Rule enter(String name) {
    Rule rule = new Rule(lookAhead(0), recorder == null ? 0 : recorder.height(), nesting);
    enterTail(name);
    return rule;
  }

  /** Enters a rule that can hold itself, and so counts towards the limit on nesting. */
  protected final Rule enterNested(String name) {
    Rule rule = enter(name);
    nest(rule.first());
    return rule;
  }

  /** Counts the innermost rule towards the limit on nesting, until it is left. */
  protected final void nest(Token place) {
    if (++nesting > MAX_NESTING) {
      throw tooDeep(place.span(), "put inner parts in variables");
    }
  }

  /** The error for going past {@link #MAX_NESTING}, in a language or in a notation. */
  public static Rejected tooDeep(Span span, String advice) {
    return Rejected.limit(
        span,
        "this is nested more than " + Words.number(MAX_NESTING) + " deep",
        "this limit is fixed; " + advice);
  }

  /** Enters a rule that ends with the one around it: a loop's way to follow right recursion. */
  protected final void enterTail(String name) {
    if (recorder != null) {
      recorder.open(name);
    }
  }

  /** Enters a rule that began with the part just read: a loop's way to follow left recursion. */
  protected final Rule enterAround(String name, Token first) {
    Rule rule = new Rule(first, recorder == null ? 0 : recorder.height(), nesting);
    if (recorder != null) {
      recorder.openAround(name);
    }
    return rule;
  }

  /** Gives the innermost rule another name, for when only its end tells which rule it was. */
  protected final void rename(String name) {
    if (recorder != null) {
      recorder.rename(name);
    }
  }

  protected final <N> N leave(Rule rule, N node) {
    nesting = rule.nesting();
    if (recorder != null) {
      Span read = last().span();
      recorder.closeTo(
          rule.height(), next == 0 ? read.source().span(read.start(), read.start()) : read.after());
    }
    return node;
  }

  /** The span from a rule's first token to the last one read. */
  protected final Span spanOf(Rule rule) {
    return rule.first().span().to(last().span());
  }

  protected final Token advance() {
    Job.checkpoint();
    Token token = peek();
    if (recorder != null) {
      recorder.add(token);
    }
    next++;
    return token;
  }

  /** Reads the given keyword or symbol if it comes next. */
  protected final boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      advance();
    }
    return found;
  }

  /** Reads the given keyword or symbol; {@code where} finishes the sentence "expected ';' …". */
  protected final Token expect(String spelling, String where, String hint) {
    if (!at(spelling)) {
      throw expected(Words.quote(spelling) + " " + where, hint);
    }
    return advance();
  }

  protected final Token expectName(String where, String hint) {
    if (!at(Token.Kind.NAME)) {
      boolean reserved = at(Token.Kind.KEYWORD);
      throw expected(
          "a name " + where,
          reserved ? peek().describe() + " is a keyword, so it cannot be a name" : hint);
    }
    return advance();
  }

  /** Reads the bracket or keyword that closes {@code opening}. */
  protected final Token expectClosing(String spelling, Token opening) {
    if (!at(spelling)) {
      throw expected(
          Words.quote(spelling),
          "the " + opening.describe() + " on line " + opening.span().line() + " is still open");
    }
    return advance();
  }

  /** The error for a next token that cannot continue the program. */
  protected final Rejected expected(String what, String hint) {
    Token found = peek();
    return stuck(
        advice()
            .orElseGet(
                () ->
                    Diagnostic.error(
                        found.span(),
                        "expected " + what + ", but found " + found.describe(),
                        hint)));
  }

  /** The error for a parser that cannot go on. At the end of the text, more text might help. */
  protected final Rejected stuck(Diagnostic why) {
    return new Rejected(at(Token.Kind.END) ? why.withCause(Diagnostic.Cause.UNFINISHED_TEXT) : why);
  }

  /** A better message than "expected …" for the next token, if it shows a known mistake. */
  protected Optional<Diagnostic> advice() {
    return Optional.empty();
  }
}
