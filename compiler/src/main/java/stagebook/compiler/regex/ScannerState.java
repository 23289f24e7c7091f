package stagebook.compiler.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.syntax.StateLimit;

/** What a scanner remembers from one match to the next, and how actions change that. */
final class ScannerState {
  /** All that decides what the scanner does next, as long as it pops no mode. */
  private record Situation(int at, boolean startsLine, String mode, int depth) {}

  private final int[] input;
  private final String firstMode;
  private final StateLimit limit;
  private final Map<Integer, TrailingContext> contexts = new HashMap<>();

  /** The current mode is on top. */
  private final Deque<String> modes = new ArrayDeque<>();

  /** Where giving back has led since the text last moved on, and how many modes there were. */
  private final Map<Situation, Integer> seen = new HashMap<>();

  /** The value of the variable that counts nested comments. */
  private int depth;

  /** No token gets out while there are at least so many modes. */
  private int discardingFrom = Integer.MAX_VALUE;

  private int textStart;
  private int at;
  private boolean startsLine = true;
  private Optional<Scan.Ending> ending = Optional.empty();

  ScannerState(int[] input, String firstMode, StateLimit limit) {
    this.input = input;
    this.firstMode = firstMode;
    this.limit = limit;
    modes.push(firstMode);
  }

  int at() {
    return at;
  }

  boolean startsLine() {
    return startsLine;
  }

  String mode() {
    return modes.element();
  }

  /** Why the scan cannot go on, if it cannot. */
  Optional<Scan.Ending> ending() {
    return ending;
  }

  /** Does what the rules of a match say. */
  Scan.Lexeme act(Scan.Match match) {
    int from = textStart;
    match.rejections().forEach(passed -> passed.rule().action().effects().forEach(this::apply));
    if (match.length() == 0) {
      end(Scan.Ending.REFUSED);
      return new Scan.Lexeme(match, TokenAction.ERROR, match.start(), match.start(), mode());
    }
    TokenAction action = match.winner().action();
    at = tokenEnd(match);
    // As in flex, this is settled before the action, so yyless does not change it.
    startsLine = at > from ? input[at - 1] == '\n' : startsLine;
    if (match.isError()) {
      end(Scan.Ending.REFUSED);
    }
    String token = modes.size() >= discardingFrom && !match.isError() ? "" : action.token();
    if (!action.next().equals(List.of(match.mode()))) {
      modes.pop();
      action.next().reversed().forEach(modes::push);
    }
    if (at == input.length && handsOnTheEnd(match)) {
      at--;
      seen.values().removeIf(size -> size > modes.size());
    }
    if (modes.size() < discardingFrom) {
      discardingFrom = Integer.MAX_VALUE;
    }
    if (modes.isEmpty()) {
      modes.push(firstMode);
    }
    action.effects().forEach(this::apply);
    if (at > from && !action.effects().contains(new Effect.More())) {
      textStart = at;
      seen.clear();
    } else if (at <= match.start()
        && seen.put(new Situation(at, startsLine, mode(), depth), modes.size()) != null) {
      end(Scan.Ending.ENDLESS);
    }
    boolean byCharacter = token.equals(TokenAction.FIRST_CHARACTER) && at > from;
    return new Scan.Lexeme(match, byCharacter ? constant(input[from]) : token, from, at, mode());
  }

  /** A comment that the end of the input closes leaves that end for its caller to see. */
  private boolean handsOnTheEnd(Scan.Match match) {
    TokenAction action = match.winner().action();
    return action.token().isEmpty()
        && !modes.isEmpty()
        && (match.length() > 1 || !action.next().contains(match.mode()));
  }

  private int tokenEnd(Scan.Match match) {
    TokenRule rule = match.winner();
    int end = match.start() + match.length();
    if (rule.context().trailing().isEmpty()) {
      return end;
    }
    return contexts
        .computeIfAbsent(rule.number(), number -> TrailingContext.of(rule, limit))
        .boundary(input, match.start(), end);
  }

  private void apply(Effect effect) {
    switch (effect) {
      case Effect.Begin(String mode) -> {
        modes.pop();
        modes.push(mode);
      }
      case Effect.Push(String mode) -> modes.push(mode);
      case Effect.Pop pop -> {
        if (modes.size() == 1) {
          end(Scan.Ending.UNDERFLOW);
        } else {
          modes.pop();
          seen.values().removeIf(size -> size > modes.size());
        }
      }
      case Effect.Keep(int count) -> at = Math.min(at, textStart + count);
      case Effect.GiveBack(int count) -> at = Math.max(textStart, at - count);
      case Effect.Stop stop -> end(Scan.Ending.STOPPED);
      case Effect.Count(int step) -> depth += step;
      case Effect.SetDepth(int value) -> depth = value;
      case Effect.When when ->
          (when.test().holds(depth) ? when.yes() : when.no()).forEach(this::apply);
      case Effect.Discard discard -> discardingFrom = Math.min(discardingFrom, modes.size());
      // The first has a say in where the next text starts, the second in which rule wins.
      case Effect.More more -> {}
      case Effect.Reject reject -> {}
    }
  }

  private void end(Scan.Ending cause) {
    ending = Optional.of(ending.orElse(cause));
  }

  /** A character as C writes it, so that it is the token of {@code return '+'}. */
  private static String constant(int c) {
    return "'" + (c == ' ' ? " " : (c == '\'' || c == '\\' ? "\\" : "") + CharSet.spell(c)) + "'";
  }
}
