package stagebook.compiler.lang.slang4.random;

import static stagebook.compiler.lang.slang4.random.Sort.Named.BOOL;
import static stagebook.compiler.lang.slang4.random.Sort.Named.INT;
import static stagebook.compiler.lang.slang4.random.Sort.Named.UNIT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes an expression of a given type. Each is an atom or stands in brackets. */
final class Expressions {
  final Declarations declarations;
  final Probes probes;
  private final Dice dice;
  private final Uses uses;

  Expressions(Dice dice) {
    this.dice = dice;
    this.uses = new Uses(dice, this);
    this.probes = new Probes(dice, this, uses);
    this.declarations = new Declarations(dice, this);
  }

  /** An expression whose type fits: it may be a subtype, or that of {@code raise}. */
  String fitting(Sort sort, Scope scope) {
    if (dice.level.hasHeap() && scope.depth() >= 0 && dice.below(scope.inTry() ? 25 : 400) == 0) {
      return raise(scope);
    }
    return exactly(dice.related(sort, true), scope);
  }

  String exactly(Sort sort, Scope scope) {
    if (scope.depth() <= 0) {
      return use(sort, scope, 75).orElseGet(() -> make(sort, scope.deeper()));
    }
    // Uneven depths give long paths in a small program.
    Scope inner = scope.at(scope.depth() - 1 - (dice.percent(30) ? dice.below(3) : 0));
    if ((sort == INT || sort == BOOL) && dice.percent(20)) {
      return make(sort, inner);
    }
    return switch (dice.below(dice.level.hasHeap() ? 20 : 15)) {
      case 0, 1 -> choice("if " + fitting(BOOL, inner) + " then ", " else ", sort, inner, inner);
      case 2, 3, 4 -> let(sort, inner);
      case 5, 6 ->
          "(begin "
              + String.join("; ", dice.several(1, 2, () -> effect(inner)))
              + "; "
              + exactly(sort, inner)
              + " end)";
      case 7 -> "(" + fitting(sort, inner) + " : " + sort.text() + ")";
      case 8, 9, 10 -> use(sort, scope, 100).orElseGet(() -> make(sort, inner));
      case 15 -> cases(sort, inner);
      case 16, 17 -> attempt(sort, inner);
      case 18 -> takeApart(sort, inner);
      case 19 ->
          scope.inTry()
              ? form(
                  "if "
                      + fitting(BOOL, inner.at(1))
                      + " then "
                      + raise(inner)
                      + " else "
                      + exactly(sort, inner))
              : cases(sort, inner);
      default -> make(sort, inner);
    };
  }

  /** A part of a block. Most print or assign, so that the order of evaluation shows. */
  String effect(Scope scope) {
    return dice.percent(75) ? statement(scope) : exactly(dice.sort(), scope);
  }

  String attempt(Sort sort, Scope scope) {
    return handled(exactly(sort, scope.trying()), sort, scope);
  }

  String handled(String body, Sort sort, Scope scope) {
    String name = dice.name();
    Scope arm = scope.deeper().with(name, INT);
    String answer = "begin " + probes.tally(arm) + "; " + fitting(sort, arm) + " end";
    return form("try " + body + "\nhandle (" + name + " : int) -> " + answer);
  }

  String arguments(List<Sort> sorts, Scope scope) {
    return sorts.stream()
        .map(sort -> fitting(sort, scope))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Closes a form in the program's dialect. */
  String form(String text) {
    return "(" + text + dice.end + ")";
  }

  private Optional<String> use(Sort sort, Scope scope, int chance) {
    return dice.percent(chance)
        ? uses.find(scope, sort::equals).map(use -> use.text().get())
        : Optional.empty();
  }

  private String raise(Scope scope) {
    return "(raise " + exactly(INT, scope.deeper()) + ")";
  }

  /** Two branches, of which one has the whole's type and the other fits it. */
  private String choice(String start, String middle, Sort sort, Scope first, Scope second) {
    return form(
        dice.percent(50)
            ? start + exactly(sort, first) + "\n" + middle + fitting(sort, second)
            : start + fitting(sort, first) + "\n" + middle + exactly(sort, second));
  }

  private String let(Sort sort, Scope scope) {
    return let(declarations.binding(scope, sort), sort, scope.depth());
  }

  String let(Declarations.Declared declared, Sort sort, int depth) {
    Scope after = declared.after().at(depth);
    String body = dice.percent(30) ? tail(sort, after) : exactly(sort, after);
    if (dice.percent(70)) {
      body = "begin " + probes.exercise(after.latest(), after) + ";\n" + body + " end";
    }
    return form("let " + declared.text() + " in\n" + body);
  }

  /** A call, if any gives the type. One in a {@code try} only looks like a tail call. */
  String tail(Sort sort, Scope scope) {
    String call =
        uses.findCall(scope.at(0), sort)
            .map(use -> use.text().get())
            .orElseGet(() -> exactly(sort, scope));
    return dice.level.hasHeap() && dice.percent(35) ? handled(call, sort, scope.at(1)) : call;
  }

  private String cases(Sort sort, Scope scope) {
    Optional<Uses.Use> known = uses.find(scope, found -> found.unfolded() instanceof Sort.Sum);
    Sort.Sum sum =
        known
            .map(use -> (Sort.Sum) use.sort().unfolded())
            .orElseGet(() -> new Sort.Sum(dice.sort(), dice.sort()));
    String subject = known.map(use -> use.text().get()).orElseGet(() -> exactly(sum, scope));
    String left = dice.name();
    String right = dice.name();
    return choice(
        "case " + subject + " of inl (" + left + " : " + sum.left().text() + ") -> ",
        "| inr (" + right + " : " + sum.right().text() + ") -> ",
        sort,
        scope.with(left, sum.left()),
        scope.with(right, sum.right()));
  }

  /** Builds something only to take one value out of it, which leaves garbage. */
  private String takeApart(Sort sort, Scope scope) {
    if (scope.mayCall() && dice.percent(50)) {
      Sort.Arrow arrow = dice.arrow(sort);
      return "(" + exactly(arrow, scope) + arguments(arrow.parameters(), scope.deeper()) + ")";
    }
    return switch (dice.below(3)) {
      case 0 -> "(!" + exactly(new Sort.Ref(sort), scope) + ")";
      case 1 -> "(" + exactly(new Sort.Tuple(List.of(dice.sort(), sort)), scope) + ").2";
      default -> "(" + exactly(new Sort.Labelled(List.of(sort, dice.sort())), scope) + ").p0";
    };
  }

  /** An expression with the type's own constructor or operator at its top. */
  private String make(Sort sort, Scope scope) {
    return switch (sort.unfolded()) {
      case Sort.Named named ->
          named == INT
              ? integer(scope)
              : named == BOOL ? truth(scope) : scope.depth() < 0 ? "()" : statement(scope);
      case Sort.Ref ref -> "(ref " + exactly(ref.content(), scope) + ")";
      case Sort.Tuple(List<Sort> parts) ->
          parts.stream()
              .map(part -> exactly(part, scope))
              .collect(Collectors.joining(", ", "(", ")"));
      case Sort.Labelled(List<Sort> parts) ->
          IntStream.range(0, parts.size())
              .mapToObj(at -> "p" + at + " = " + exactly(parts.get(at), scope))
              .collect(Collectors.joining(", ", "{", "}"));
      case Sort.Sum(Sort left, Sort right) ->
          scope.depth() < -3 || dice.percent(35)
              ? "(inl " + right.text() + " " + exactly(left, scope) + ")"
              : "(inr " + left.text() + " " + exactly(right, scope) + ")";
      case Sort.Arrow arrow -> declarations.anonymous(arrow, scope);
      case Sort.Instance object ->
          // A field's subclass could hold this class again, so at the bottom it is not chosen.
          "(new "
              + object.text()
              + object.fields.values().stream()
                  .map(field -> scope.depth() < 0 ? exactly(field, scope) : fitting(field, scope))
                  .collect(Collectors.joining(", ", "(", "))"));
    };
  }

  private String integer(Scope scope) {
    if (scope.depth() < 0) {
      return dice.percent(15) ? "?" : dice.number();
    }
    String left = fitting(INT, scope);
    if (dice.percent(20)) {
      // Many variables that are still wanted after the left side: more than the registers hold.
      Scope quiet = scope.at(0).calling(false);
      return "("
          + left
          + " + "
          + String.join(" - ", dice.several(3, 6, () -> exactly(INT, quiet)))
          + ")";
    }
    if (dice.percent(8)) {
      return "(- " + left + ")";
    }
    String op = dice.pick(List.of("+", "+", "+", "-", "-", "*", "*", "/", "mod"));
    String right = fitting(INT, scope);
    if ((op.equals("/") || op.equals("mod")) && dice.percent(70)) {
      right =
          dice.percent(50)
              ? "(" + right + " * 2 + 1)"
              : dice.pick(List.of("1", "2", "3", "8", "(-1)", "(-4)"));
    }
    return "(" + left + " " + op + " " + right + ")";
  }

  private String truth(Scope scope) {
    if (scope.depth() < 0) {
      return dice.pick(List.of("true", "false"));
    }
    if (dice.percent(10)) {
      return "(~" + fitting(BOOL, scope) + ")";
    }
    Sort operands = dice.percent(65) ? INT : BOOL;
    List<String> ops =
        operands == INT
            ? List.of("<", "<=", ">", ">=", "=", "<>")
            : List.of("&&", "||", "&&", "||", "=", "<>");
    return "("
        + fitting(operands, scope)
        + " "
        + dice.pick(ops)
        + " "
        + fitting(operands, scope)
        + ")";
  }

  private String statement(Scope scope) {
    if (scope.depth() >= 0 && dice.percent(scope.depth() == 0 ? 10 : 35)) {
      return loop(scope.deeper());
    }
    Optional<Uses.Use> target =
        dice.percent(50) ? uses.find(scope, Sort.Ref.class::isInstance) : Optional.empty();
    return target
        .map(
            use ->
                "("
                    + use.text().get()
                    + " := "
                    + fitting(((Sort.Ref) use.sort()).content(), scope)
                    + ")")
        .orElseGet(() -> "(print " + fitting(dice.percent(85) ? INT : BOOL, scope) + ")");
  }

  private String loop(Scope scope) {
    String name = dice.name();
    String more = dice.percent(25) ? " && " + fitting(BOOL, scope) : "";
    Scope inside = scope.at(Math.max(scope.depth(), 1)).with(name, INT);
    String body = form("let " + name + " = !i in " + fitting(UNIT, inside));
    if (dice.level.hasHeap() && scope.inTry() && dice.percent(50)) {
      body += "; " + form("if !i = 1 then " + raise(scope) + " else ()");
    }
    return repeat(dice.below(5), more, body);
  }

  /** No other code knows the counter's name, so the loop ends. */
  String repeat(int times, String more, String body) {
    String loop = "while !i < " + times + more + " do begin\n" + body + "; i := !i + 1 end";
    return form("let i = ref 0 in " + form(loop));
  }
}
