package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.regex.read.action.Way.Progress;

/** Follows all ways through C's statements at once. No condition is evaluated here. */
final class Branches {
  static final int MAX_WAYS = 32;

  private final Code code;
  private final Statements statements;

  /** The ways that enter the innermost switch, and so may arrive at each of its labels. */
  private List<Way> entering = List.of();

  private int at;

  private Branches(Code code, Statements statements) {
    this.code = code;
    this.statements = statements;
  }

  static List<Way> through(Code action, Statements statements) {
    Branches branches = new Branches(action, statements);
    List<Way> ways = List.of(Way.START);
    while (branches.at < action.size()) {
      ways = branches.block(ways);
    }
    return ways;
  }

  /** Statements up to a closing brace. */
  private List<Way> block(List<Way> before) {
    List<Way> ways = before;
    while (at < code.size() && !code.text(at).equals("}")) {
      ways = statement(ways);
    }
    at++;
    return ways;
  }

  private List<Way> statement(List<Way> ways) {
    String first = code.text(at++);
    return switch (first) {
      case "{" -> block(ways);
      case "if" -> {
        Statements.Fork fork = statements.fork(condition(), ways);
        List<Way> taken = statement(fork.yes());
        yield either(taken, skip("else") ? statement(fork.no()) : fork.no());
      }
      case "while", "for" -> {
        statements.condition(condition(), ways);
        yield either(rejoined(statement(ways), ways), ways);
      }
      case "do" -> {
        List<Way> after = rejoined(statement(ways), ways);
        if (skip("while")) {
          statements.condition(condition(), after);
          skip(";");
        }
        yield after;
      }
      case "switch" -> choice(ways);
      case "case", "default" -> {
        at = code.find(at, ":") + 1;
        yield either(ways, entering);
      }
      case "try" -> statement(ways);
      case "catch" -> {
        condition();
        yield either(ways, statement(ways.stream().map(Way::withAlarm).toList()));
      }
      case "#if", "#ifdef", "#ifndef" -> chosenByPreprocessor(ways);
      default -> first.startsWith("#") ? skipDirective(ways) : simple(ways);
    };
  }

  private List<Way> simple(List<Way> ways) {
    int start = at - 1;
    if (code.text(at).equals(":")) {
      at++; // A label.
      return ways;
    }
    // A macro from a header may bring its own semicolon, or stand before a block.
    int end =
        code.text(start).equals("return")
            ? code.find(start, ";", "}", "else")
            : code.find(start, ";", "{", "}", "if", "else", "return");
    at = Math.max(at, code.text(end).equals(";") ? end + 1 : end);
    return statements.follow(code.part(start, end), ways);
  }

  private List<Way> choice(List<Way> ways) {
    statements.condition(condition(), ways);
    boolean complete = code.part(at, code.after(at)).has("default");
    List<Way> outer = entering;
    entering = ways;
    List<Way> after = rejoined(statement(List.of()), ways);
    entering = outer;
    return complete ? after : either(after, ways);
  }

  private List<Way> chosenByPreprocessor(List<Way> before) {
    List<Way> ways = conditionalPart(before);
    if (skip("#elif")) {
      return either(ways, chosenByPreprocessor(before));
    }
    return either(ways, skip("#else") ? conditionalPart(before) : before);
  }

  private List<Way> conditionalPart(List<Way> before) {
    List<Way> ways = skipDirective(before);
    while (at < code.size() && !List.of("#else", "#elif", "#endif", "}").contains(code.text(at))) {
      ways = statement(ways);
    }
    if (code.text(at).equals("#endif")) {
      skipDirective(ways);
    }
    return ways;
  }

  private List<Way> skipDirective(List<Way> ways) {
    at = code.afterDirective(at);
    return ways;
  }

  private Code condition() {
    Code condition = code.inside(at);
    at = code.after(at);
    return condition;
  }

  private boolean skip(String text) {
    boolean seen = code.text(at).equals(text);
    at += seen ? 1 : 0;
    return seen;
  }

  /** After a loop or a switch, the ways that broke out of it go on. */
  private static List<Way> rejoined(List<Way> after, List<Way> before) {
    List<Way> ways = new ArrayList<>();
    for (Way way : after) {
      boolean brokeHere = way.progress() == Progress.BROKEN && !before.contains(way);
      ways.add(brokeHere ? way.with(Progress.GOING) : way);
    }
    return ways;
  }

  private static List<Way> either(List<Way> some, List<Way> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().limit(MAX_WAYS).toList();
  }
}
