package stagebook.compiler.lang.slang4;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;

/**
 * The two things that the parser cannot tell from the next token. One pass over the text finds
 * both.
 *
 * @param formsEnd the dialect: whether {@code if}, {@code let} and the other forms close with
 *     {@code end}. They do if the text has more of that word than its blocks and classes need.
 * @param declarations the {@code let} tokens that no {@code in} follows
 */
record Prescan(boolean formsEnd, Set<Token> declarations) {
  static Prescan of(Tokens tokens) {
    int spareEnds = 0;
    Deque<Token> lets = new ArrayDeque<>();
    for (Token token : tokens.list()) {
      switch (token.text()) {
        case "end" -> spareEnds++;
        case "begin", "class" -> spareEnds--;
        case "let" -> lets.push(token);
        case "in" -> lets.poll();
        default -> {}
      }
    }
    return new Prescan(spareEnds > 0, Set.copyOf(lets));
  }
}
