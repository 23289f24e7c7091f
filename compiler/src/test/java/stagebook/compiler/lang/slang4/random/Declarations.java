package stagebook.compiler.lang.slang4.random;

import static stagebook.compiler.lang.slang4.random.Sort.Named.INT;
import static stagebook.compiler.lang.slang4.random.Sort.Named.UNIT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes variables, functions and classes. Refs and methods can tie any function to any other, so a
 * function that calls first takes one from the global {@code fuel}, and calls nothing once that is
 * spent. This is why every program ends.
 */
final class Declarations {
  /** A declaration's text, and the scope that follows it. */
  record Declared(String text, Scope after) {}

  private final Dice dice;
  private final Expressions expressions;

  Declarations(Dice dice, Expressions expressions) {
    this.dice = dice;
    this.expressions = expressions;
  }

  /** What follows {@code let}. A function's result is often the {@code useful} type. */
  Declared binding(Scope scope, Sort useful) {
    return dice.percent(50)
        ? variable(scope)
        : dice.percent(80) ? functions(scope, useful) : countdown(scope, useful);
  }

  Declared variable(Scope scope) {
    String name = dice.name();
    Sort sort = dice.percent(25) ? INT : dice.sort();
    if (dice.percent(45)) {
      Sort ref = new Sort.Ref(sort);
      String declared = dice.percent(50) ? " : " + ref.text() : "";
      return new Declared(
          name + declared + " = ref " + expressions.exactly(sort, scope.deeper()),
          scope.with(name, ref));
    }
    String rest =
        dice.percent(50)
            ? " : " + sort.text() + " = " + expressions.fitting(sort, scope)
            : " = " + expressions.exactly(sort, scope);
    return new Declared(name + rest, scope.with(name, sort));
  }

  /** Functions that may call themselves and each other. */
  Declared functions(Scope scope, Sort useful) {
    List<String> names = dice.distinctNames(dice.percent(75) ? 1 : 2 + dice.below(2));
    Scope after = scope;
    for (String name : names) {
      after = after.with(name, dice.arrow(dice.percent(65) ? useful : dice.sort()));
    }
    List<String> texts = new ArrayList<>();
    for (String name : names) {
      texts.add(function(name, (Sort.Arrow) after.names().get(name), after));
    }
    return new Declared(String.join("\nand ", texts), after);
  }

  /** A loop of tail calls between two functions with different numbers of parameters. */
  private Declared countdown(Scope scope, Sort result) {
    Sort.Arrow ping = dice.arrow(result);
    Sort.Arrow pong = dice.percent(50) ? ping : dice.arrow(result);
    String second = ping.equals(pong) && dice.percent(50) ? "ping" : "pong";
    String functions =
        hop("ping", ping, second, pong, scope) + "\nand " + hop("pong", pong, "ping", ping, scope);
    String start =
        "ping("
            + dice.below(8)
            + ", "
            + expressions.arguments(ping.parameters(), scope.at(0)).substring(1);
    String name = dice.name();
    return new Declared(
        name + " = " + expressions.form("let " + functions + " in " + start),
        scope.with(name, result));
  }

  private String hop(String name, Sort.Arrow own, String next, Sort.Arrow target, Scope scope) {
    Declared parameters = parameters(own, scope.at(Math.min(scope.depth(), 1)));
    String arguments = expressions.arguments(target.parameters(), parameters.after().deeper());
    String body =
        "if n <= 0 then "
            + expressions.fitting(own.result(), parameters.after())
            + " else "
            + next
            + "(n - 1, "
            + arguments.substring(1);
    return name
        + "(n : int, "
        + parameters.text()
        + ") : "
        + own.result().text()
        + " = "
        + expressions.form(body);
  }

  String anonymous(Sort.Arrow arrow, Scope scope) {
    Declared parameters = parametersOrNone(arrow, scope);
    return expressions.form(
        "fun (" + parameters.text() + ") -> " + body(arrow.result(), parameters.after()));
  }

  private String function(String name, Sort.Arrow arrow, Scope scope) {
    Declared parameters = parametersOrNone(arrow, scope);
    String heading = name + "(" + parameters.text() + ") : " + arrow.result().text();
    return heading + " =\n" + body(arrow.result(), parameters.after());
  }

  private String body(Sort result, Scope scope) {
    Scope quiet = scope.calling(false);
    if (scope.depth() < 0 || dice.percent(10)) {
      return expressions.exactly(result, quiet);
    }
    String start = "fuel := !fuel - 1; " + expressions.probes.stir(scope);
    if (dice.percent(70)) {
      start += expressions.probes.tally(scope) + "; ";
    }
    if (dice.level.hasHeap() && dice.percent(25)) {
      start += expressions.form("if !fuel mod 3 = 0 then raise !fuel else ()") + "; ";
    }
    String spent = expressions.exactly(result, quiet.at(0));
    return expressions.form(
        "if !fuel <= 0 then "
            + spent
            + "\nelse begin "
            + start
            + work(result, scope.calling(true))
            + " end");
  }

  private String work(Sort result, Scope scope) {
    return switch (dice.below(scope.depth() > 0 ? 7 : 4)) {
      case 0 -> expressions.tail(result, scope);
      case 1 ->
          expressions.form(
              "let t = "
                  + expressions.exactly(result, scope)
                  + " in begin "
                  + expressions.probes.tally(scope)
                  + "; t end");
      case 2, 3 -> expressions.exactly(result, scope);
      default -> nested(result, scope);
    };
  }

  /** Declares more functions at once, since chance alone seldom nests them deeply. */
  private String nested(Sort result, Scope scope) {
    Declared local = variable(scope.at(1));
    Declared inner = functions(local.after().at(scope.depth() - 1), result);
    return expressions.form("let " + local.text() + " in\n" + expressions.let(inner, result, 1));
  }

  private Declared parametersOrNone(Sort.Arrow arrow, Scope scope) {
    return arrow.parameters().equals(List.of(UNIT))
        ? new Declared("", scope)
        : parameters(arrow, scope);
  }

  private Declared parameters(Sort.Arrow arrow, Scope scope) {
    List<Sort> sorts = arrow.parameters();
    List<String> names = dice.distinctNames(sorts.size());
    Scope after = scope;
    for (int at = 0; at < sorts.size(); at++) {
      after = after.with(names.get(at), sorts.get(at));
    }
    return new Declared(
        IntStream.range(0, sorts.size())
            .mapToObj(at -> names.get(at) + " : " + sorts.get(at).text())
            .collect(Collectors.joining(", ")),
        after);
  }

  /** A class, most often a subclass that overrides methods with ones of other types that fit. */
  String classItem(Scope scope) {
    Optional<Sort.Instance> parent =
        dice.classes.isEmpty() || dice.percent(20)
            ? Optional.empty()
            : Optional.of(dice.pick(dice.classes));
    Sort.Instance own = new Sort.Instance("C" + dice.classes.size(), parent);
    List<String> fields = new ArrayList<>();
    for (Sort sort : dice.several(0, 2, dice::sort)) {
      String field = "w" + own.fields.size();
      own.fields.put(field, sort);
      fields.add(field + " : " + sort.text());
    }
    dice.classes.add(own);
    Scope inside = scope;
    List<String> methods = new ArrayList<>();
    for (Map.Entry<String, Sort.Arrow> inherited : new LinkedHashMap<>(own.methods).entrySet()) {
      inside = inside.with("super." + inherited.getKey(), inherited.getValue());
      if (dice.percent(60)) {
        own.methods.put(inherited.getKey(), (Sort.Arrow) dice.related(inherited.getValue(), true));
        methods.add(inherited.getKey());
      }
    }
    for (Sort result :
        dice.several(parent.isEmpty() ? 1 : 0, 2, () -> dice.percent(60) ? INT : dice.sort())) {
      methods.add("m" + own.methods.size());
      own.methods.put(methods.getLast(), dice.arrow(result));
    }
    StringBuilder text =
        new StringBuilder("class " + own.text() + "(" + String.join(", ", fields) + ")");
    parent.ifPresent(above -> text.append(" extends ").append(above.text()));
    for (String method : methods) {
      text.append("\nmethod ")
          .append(function(method, own.methods.get(method), inside.with("self", own)));
    }
    return text + "\nend";
  }
}
