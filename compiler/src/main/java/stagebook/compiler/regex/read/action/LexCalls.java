package stagebook.compiler.regex.read.action;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.regex.Effect;

/** The calls with which an action steers lex's scanner. */
final class LexCalls {
  /** These are followed where they are a statement with a plain argument. */
  private static final Set<String> FOLLOWED =
      Set.of("BEGIN", "yy_push_state", "yy_pop_state", "yyless", "yymore", "REJECT");

  /** These change the text that is yet to be read. */
  private static final Set<String> NEVER_FOLLOWED =
      Set.of(
          "unput",
          "yyunput",
          "input",
          "yyinput",
          "yy_set_bol",
          "yyrestart",
          "yy_switch_to_buffer",
          "yypush_buffer_state",
          "yypop_buffer_state",
          "yy_scan_string",
          "yy_scan_bytes",
          "yy_scan_buffer",
          "yylex");

  private static final Pattern COUNT =
      Pattern.compile("((?:yyleng|YYLeng\\(\\)|strlen\\(yytext\\))-)?(0|[1-9][0-9]{0,5})");

  private LexCalls() {}

  static boolean isControl(String name) {
    return FOLLOWED.contains(name) || NEVER_FOLLOWED.contains(name);
  }

  /** Whether one is made here. A token or a variable may have the same name. */
  static boolean isMade(Code code, int at) {
    boolean startsStatement =
        List.of("", ";", "{", "}", ")", "else", ":", "?", ",").contains(code.text(at - 1));
    return switch (code.text(at)) {
      case "BEGIN" -> startsStatement && code.text(at + 1).matches("\\(|\\w++");
      case "REJECT" -> startsStatement && !List.of(")", ",").contains(code.text(at + 1));
      case String name -> isControl(name) && code.isCall(at);
    };
  }

  /**
   * What a statement does that is one such call, if its argument is plain.
   *
   * @param modes the start conditions, in the order in which lex numbers them
   */
  static Optional<Effect> effect(Code call, List<String> modes) {
    Code argument = call.from(1).withoutBrackets().split(",").getFirst().withoutBrackets();
    return switch (call.text(0)) {
      case "BEGIN" -> mode(argument.joined(), modes).map(Effect.Begin::new);
      case "yy_push_state" -> mode(argument.joined(), modes).map(Effect.Push::new);
      case "yy_pop_state" -> Optional.of(new Effect.Pop());
      case "yyless" -> less(argument.joined());
      case "yymore" -> Optional.of(new Effect.More());
      case "REJECT" -> Optional.of(new Effect.Reject());
      default -> Optional.empty();
    };
  }

  private static Optional<String> mode(String written, List<String> modes) {
    if (written.matches("[0-9]{1,5}") && Integer.parseInt(written) < modes.size()) {
      return Optional.of(modes.get(Integer.parseInt(written)));
    }
    return Optional.of(written).filter(modes::contains);
  }

  private static Optional<Effect> less(String written) {
    Matcher count = COUNT.matcher(written);
    if (!count.matches()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(count.group(2));
    return Optional.of(
        count.group(1) == null ? new Effect.Keep(number) : new Effect.GiveBack(number));
  }

  /** The call that has an effect. */
  static String name(Effect effect) {
    return switch (effect) {
      case Effect.Begin begin -> "BEGIN";
      case Effect.Push push -> "yy_push_state";
      case Effect.Pop pop -> "yy_pop_state";
      case Effect.Keep keep -> "yyless";
      case Effect.GiveBack giveBack -> "yyless";
      case Effect.More more -> "yymore";
      case Effect.Reject reject -> "REJECT";
      case Effect.Stop stop -> "yyterminate";
      default -> effect.label();
    };
  }
}
