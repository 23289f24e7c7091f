package stagebook.compiler.regex;

import java.util.List;
import java.util.stream.Collectors;

/** What an action does to the scanner itself. */
public sealed interface Effect {
  /** {@code BEGIN}: the mode takes the place of the current one. */
  record Begin(String mode) implements Effect {}

  /** {@code yy_push_state}: the current mode waits on a stack. */
  record Push(String mode) implements Effect {}

  /** {@code yy_pop_state}: back to the mode that waits. */
  record Pop() implements Effect {}

  /** {@code yyless(n)}: all but the first characters of the text are read again. */
  record Keep(int count) implements Effect {}

  /** {@code yyless(yyleng - n)}: the last characters are read again. */
  record GiveBack(int count) implements Effect {}

  /** {@code yymore}: the next match is added to this one's text. */
  record More() implements Effect {}

  /** {@code REJECT}: the next best match is taken. */
  record Reject() implements Effect {}

  /** {@code yyterminate}: the scan is over. */
  record Stop() implements Effect {}

  /** {@code depth++} or {@code depth--}, of the variable that counts nested comments. */
  record Count(int step) implements Effect {}

  /** {@code depth = 1}. */
  record SetDepth(int depth) implements Effect {}

  /** {@code if (depth == 0) … else …}. */
  record When(DepthTest test, List<Effect> yes, List<Effect> no) implements Effect {}

  /** {@code ignore (code lexbuf)}: the first entry point that the action calls gives no token. */
  record Discard() implements Effect {}

  /** Whether it does so at once, or by way of the depth. */
  default boolean changesMode() {
    return this instanceof Begin
        || this instanceof Push
        || this instanceof Pop
        || this instanceof Count
        || this instanceof SetDepth
        || this instanceof When;
  }

  /** The effect in a word or two, as a table has it. */
  default String label() {
    return switch (this) {
      case Begin(String mode) -> mode;
      case Push(String mode) -> "push " + mode;
      case Pop pop -> "pop";
      case Keep(int count) -> count == 0 ? "give back all" : "give back all but " + count;
      case GiveBack(int count) -> "give back " + count;
      case More more -> "yymore";
      case Reject reject -> "REJECT";
      case Stop stop -> "stop";
      case Count(int step) -> step > 0 ? "depth++" : "depth--";
      case SetDepth(int depth) -> "depth = " + depth;
      case When(DepthTest test, List<Effect> yes, List<Effect> no) ->
          yes.isEmpty()
              ? new When(test.negated(), no, yes).label()
              : "if " + test.label() + labels(yes) + (no.isEmpty() ? "" : " else" + labels(no));
      case Discard discard -> "drop the first call's token";
    };
  }

  private static String labels(List<Effect> effects) {
    return effects.stream().map(Effect::label).collect(Collectors.joining(", ", " {", "}"));
  }
}
