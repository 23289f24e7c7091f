package stagebook.compiler.lang.uc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * The course's exercises add words to a language whose programs may already have them as names. So
 * each is a keyword only where no name could stand, and {@code a--1} still subtracts -1.
 */
final class ExerciseWords {
  private static final List<String> BEFORE_STATEMENT = List.of(";", "{", "}", ")", "else", "do");

  /** These can start the body of a 'do', and can follow a name too. */
  private static final List<String> EITHER_WAY = List.of("(", "*", "-", "++", "--");

  private static final List<String> NEVER_AFTER_OPERAND = List.of("{", "!", "&");

  private final List<Token> cut;
  private final List<Token> settled = new ArrayList<>();

  /** For each '(', the index of its ')' or else of the end. */
  private final int[] closers;

  /** For each token, the index of the next ';' or else of the end. */
  private final int[] semicolons;

  /** For each open brace, whether it holds cases. */
  private final Deque<Boolean> braces = new ArrayDeque<>();

  private int braceOfSwitch = -1;

  /** Where the outermost round brackets that have been met close. */
  private int endOfBrackets = -1;

  private ExerciseWords(List<Token> cut) {
    this.cut = cut;
    int end = cut.size() - 1;
    closers = new int[cut.size()];
    semicolons = new int[cut.size()];
    Arrays.fill(closers, end);
    semicolons[end] = end;
    Deque<Integer> unmatched = new ArrayDeque<>();
    for (int at = end - 1; at >= 0; at--) {
      semicolons[at] = cut.get(at).is(";") ? at : semicolons[at + 1];
      if (cut.get(at).is(")")) {
        unmatched.push(at);
      } else if (cut.get(at).is("(") && !unmatched.isEmpty()) {
        closers[at] = unmatched.pop();
      }
    }
  }

  static List<Token> settle(List<Token> cut) {
    ExerciseWords words = new ExerciseWords(cut);
    for (int at = 0; at < cut.size(); at++) {
      Job.checkpoint();
      words.settle(at);
    }
    return words.settled;
  }

  private void settle(int at) {
    Token token = cut.get(at);
    Span span = token.span();
    if (token.is("--") && get(at + 1).kind() == Token.Kind.NUMBER) {
      settled.add(minus(span, span.start()));
      settled.add(minus(span, span.start() + 1));
      return;
    }
    if (token.kind() == Token.Kind.KEYWORD && isName(at)) {
      token = new Token(Token.Kind.NAME, token.text(), span);
    } else if (token.is("switch") && get(at + 1).is("(")) {
      braceOfSwitch = closers[at + 1] + 1;
    } else if (token.is("(")) {
      endOfBrackets = Math.max(endOfBrackets, closers[at]);
    } else if (token.is("{")) {
      braces.push(at == braceOfSwitch);
    } else if (token.is("}")) {
      braces.poll();
    }
    settled.add(token);
  }

  private static Token minus(Span both, int start) {
    return new Token(Token.Kind.SYMBOL, "-", both.source().span(start, start + 1));
  }

  private boolean isName(int at) {
    return switch (cut.get(at).text()) {
      case "case", "default" -> !Boolean.TRUE.equals(braces.peek());
      case "for", "switch" -> !startsStatement(at) || startsExpression(at);
      case "do" ->
          !startsStatement(at)
              || (isAny(get(at + 1), EITHER_WAY)
                  ? !endsDo(semicolons[at] + 1)
                  : goesOn(get(at + 1)));
      default -> false;
    };
  }

  private boolean startsStatement(int at) {
    return at == 0 || (at > endOfBrackets && isAny(settled.getLast(), BEFORE_STATEMENT));
  }

  /** Whether what follows a word shows it to be a variable or a call. */
  private boolean startsExpression(int at) {
    if (!get(at + 1).is("(")) {
      return goesOn(get(at + 1));
    }
    int closer = closers[at + 1];
    return semicolons[at] >= closer && goesOn(get(closer + 1));
  }

  /** Whether a token can follow an operand. */
  private static boolean goesOn(Token token) {
    return token.kind() == Token.Kind.END
        || (token.kind() == Token.Kind.SYMBOL && !isAny(token, NEVER_AFTER_OPERAND));
  }

  /** There is no empty statement, so {@code while (…);} can only be the end of a 'do'. */
  private boolean endsDo(int at) {
    return get(at).is("while") && get(at + 1).is("(") && get(closers[at + 1] + 1).is(";");
  }

  private Token get(int at) {
    return cut.get(Math.min(at, cut.size() - 1));
  }

  private static boolean isAny(Token token, List<String> spellings) {
    return spellings.stream().anyMatch(token::is);
  }
}
