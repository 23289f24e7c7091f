package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.read.action.Way.Progress;
import stagebook.vm.base.Words;

/** What the simple statements of one action do, and which of them cannot be followed. */
final class Statements {
  private static final Pattern ALARM =
      Pattern.compile("(?i)error|fatal|invalid|illegal|overflow|too[ _]?long");
  private static final Pattern FATAL =
      Pattern.compile("(?i)(\\w{1,20}_)?(exit|abort|fatal|fatal_error)|throw|LexerError");
  private static final Pattern HARMLESS =
      Pattern.compile("ECHO|YY_USER_ACTION|ASSERT|\\w{0,3}(printf|scanf|puts)|(str|mem)[a-z]++");

  private final Declarations declared;
  private final List<String> modes;
  private final Counter counter;
  private final List<Doubt> doubts = new ArrayList<>();

  /** Uses of what the file does not define, and what looks like a macro or is given a token. */
  private final List<Code> unknown = new ArrayList<>();

  /** The ways on which a condition holds, and those on which it does not. */
  record Fork(List<Way> yes, List<Way> no) {}

  Statements(Declarations declared, List<String> modes, Counter counter) {
    this.counter = counter;
    this.declared = declared;
    this.modes = modes;
  }

  List<Doubt> doubts() {
    return doubts;
  }

  List<Code> unknown() {
    return unknown;
  }

  /** The ways that go on where a condition holds. One that tests a limit seldom does. */
  List<Way> condition(Code condition, List<Way> ways) {
    doubtCalls(condition);
    boolean atLimit = condition.joined().matches("(?s).*>=?\\w{0,20}(MAX|max|Max|SIZE).*");
    return atLimit ? each(ways, Way::withAlarm) : ways;
  }

  Fork fork(Code condition, List<Way> ways) {
    return counter
        .test(condition)
        .map(test -> new Fork(each(ways, test.assuming(true)), each(ways, test.assuming(false))))
        .orElseGet(() -> new Fork(condition(condition, ways), ways));
  }

  List<Way> follow(Code statement, List<Way> before) {
    List<Way> ways =
        ALARM.matcher(statement.joined()).find() ? each(before, Way::withAlarm) : before;
    if (statement.text(0).equals("return")) {
      return each(ways, returning(statement));
    }
    for (Code part : statement.split(",")) {
      boolean qualified = List.of("this->", "std::").contains(part.part(0, 2).joined());
      ways = each(ways, meaning(qualified ? part.from(2) : part));
    }
    return ways;
  }

  private UnaryOperator<Way> returning(Code statement) {
    Code value = statement.from(1);
    doubtCalls(value);
    if (value.isCall(0) && value.text(0).equals("yylex")) {
      return way -> way.with(Progress.LEFT);
    }
    ReturnedToken token = ReturnedToken.of(value, declared);
    if (token.source().isPresent()) {
      String source = token.source().get();
      String claim =
          source.equals("?:") ? "chooses its token with ?:" : "takes its token from " + source;
      doubts.add(new Doubt(Doubt.Kind.TOKEN, statement.get(0).span(), source, claim));
    }
    return way -> way.returning(token.name());
  }

  private UnaryOperator<Way> meaning(Code statement) {
    String first = statement.text(0);
    if (statement.size() > 0 && LexCalls.isMade(statement, 0)) {
      return steering(statement);
    }
    Optional<Effect> counting = counter.change(statement);
    if (counting.isPresent()) {
      return way -> way.then(counting.get());
    }
    doubtCalls(statement);
    if (statement.isCall(0) && declared.neverReturns(first)) {
      return way -> way.with(Progress.DEAD);
    }
    if (FATAL.matcher(first).matches() && (first.equals("throw") || statement.isCall(0))) {
      // A program that ends with status 0 has met no error.
      return statement.joined().matches("exit\\((0|EXIT_SUCCESS)\\)")
          ? way -> way.then(new Effect.Stop()).with(Progress.LEFT)
          : way -> way.with(Progress.DEAD);
    }
    return switch (first) {
      case "yyterminate" -> way -> way.then(new Effect.Stop()).with(Progress.LEFT);
      case "break", "continue", "YY_BREAK" -> way -> way.with(Progress.BROKEN);
      case "goto" -> {
        doubt(statement.get(0), "goto", "jumps with goto, which is not followed");
        yield way -> way.with(Progress.LEFT);
      }
      default -> {
        noteUnknown(statement);
        yield way -> way;
      }
    };
  }

  private UnaryOperator<Way> steering(Code call) {
    CToken name = call.get(0);
    String argument = Words.shorten(call.from(1).withoutBrackets().joined(), 30);
    if (name.is("BEGIN") && List.of("YY_START", "YYSTATE").contains(argument)) {
      return way -> way;
    }
    Optional<Effect> effect = LexCalls.effect(call, modes);
    if (effect.isPresent()) {
      return way -> way.then(effect.get()).with(name.is("REJECT") ? Progress.LEFT : way.progress());
    }
    if (name.is("BEGIN") || name.is("yy_push_state")) {
      doubt(
          name,
          name.text(),
          "calls %s(%s), which names no start condition".formatted(name.text(), argument));
      String first = modes.getFirst();
      return way -> way.then(name.is("BEGIN") ? new Effect.Begin(first) : new Effect.Push(first));
    }
    if (name.is("yyless")) {
      doubt(name, "yyless", "calls yyless with a length that it computes, which is not followed");
    } else {
      doubtCalls(call);
    }
    return way -> way;
  }

  /** Any call that steers the scanner from within an expression or a function is lost. */
  private void doubtCalls(Code code) {
    for (int at = 0; at < code.size(); at++) {
      CToken name = code.get(at);
      Optional<CToken> inner =
          code.isCall(at) ? declared.steeringIn(name.text()) : Optional.empty();
      if (LexCalls.isMade(code, at)) {
        doubt(name, name.text(), "calls " + name.text() + ", which is not followed");
      } else if (inner.isPresent()) {
        doubt(
            name,
            inner.get().text() + " in " + name.text(),
            "calls %s(), whose %s on line %d is not followed"
                .formatted(name.text(), inner.get().text(), inner.get().span().line()));
      }
    }
  }

  /** A macro from a header may hide a return or a change of mode. A function can hide neither. */
  private void noteUnknown(Code statement) {
    boolean isCall = statement.size() > 1 && statement.isCall(0);
    if ((statement.size() != 1 && !isCall)
        || HARMLESS.matcher(statement.text(0)).matches()
        || declared.function(statement.text(0)).isPresent()) {
      return;
    }
    if (statement.get(0).isInCapitals()
        || (isCall
            && tokenIn(statement).isPresent()
            && !ALARM.matcher(statement.joined()).find())) {
      unknown.add(statement);
    }
  }

  /** The first argument of a call, if that looks like a token. */
  static Optional<String> tokenIn(Code call) {
    return ReturnedToken.constantAmong(call.inside(1).split(",").subList(0, 1))
        .filter(name -> call.get(0).isInCapitals() || !name.startsWith("'"));
  }

  private void doubt(CToken place, String cause, String claim) {
    doubts.add(new Doubt(Doubt.Kind.CALL, place.span(), cause, claim));
  }

  private static List<Way> each(List<Way> ways, UnaryOperator<Way> step) {
    return ways.stream()
        .map(way -> way.progress() == Progress.GOING ? step.apply(way) : way)
        .toList();
  }
}
