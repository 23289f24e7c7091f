package stagebook.compiler.lang.slang.random;

import static stagebook.compiler.parts.random.RandomPrograms.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import stagebook.compiler.lang.slang.Expr;
import stagebook.compiler.parts.random.ProgramFragment;
import stagebook.compiler.parts.random.RandomPrograms;

/** Random well-typed Slang programs. Their operands may have effects, so that order matters. */
public final class RandomSlang implements RandomPrograms {
  private static final String INT = "int";
  private static final String BOOL = "bool";
  private static final String UNIT = "unit";
  private static final List<String> VARIABLES = List.of("x", "y", "z");

  /** Each depth of loop has a counter that only the loop itself sets, so that it must end. */
  private static final List<String> COUNTERS = List.of("i", "j", "k");

  private static final List<String> EDGES = List.of("2147483647", "1073741824", "65536", "46341");

  @Override
  public ProgramFragment fragment(Random random, int size) {
    ProgramFragment last = expression(pick(random, List.of(INT, BOOL, UNIT)), random, 3, 0);
    ProgramFragment program = then(expression(UNIT, random, size, 0), last);
    for (String name : VARIABLES.reversed()) {
      if (random.nextInt(3) > 0) {
        program = then(set(name, number(random.nextInt(9))), program);
      }
    }
    return program;
  }

  @Override
  public List<ProgramFragment> basics() {
    List<ProgramFragment> programs = new ArrayList<>();
    List<ProgramFragment> operands =
        List.of(
            number(0),
            number(1),
            number(3),
            ProgramFragment.of(INT, "-@", number(2)),
            number(Integer.MAX_VALUE));
    for (ProgramFragment left : operands) {
      programs.add(print(ProgramFragment.of(INT, "-@", left)));
      for (Expr.Infix op : Expr.Infix.values()) {
        operands.forEach(right -> programs.add(print(operation(op, left, right))));
      }
    }
    for (String truth : List.of("true", "false")) {
      programs.add(print(ProgramFragment.of(BOOL, "~@", ProgramFragment.of(BOOL, truth))));
    }
    return programs;
  }

  @Override
  public List<ProgramFragment> simplest() {
    return List.of(
        number(0),
        number(1),
        number(2),
        number("x"),
        ProgramFragment.of(BOOL, "true"),
        ProgramFragment.of(BOOL, "false"),
        ProgramFragment.of(UNIT, "skip"),
        print(number(0)),
        set("x", number(1)));
  }

  private ProgramFragment expression(String type, Random random, int size, int depth) {
    if (size < 2) {
      return leaf(type, random, depth);
    }
    int part = 1 + random.nextInt(size - 1);
    int choice = random.nextInt(12);
    if (size > 3 && choice < 2) {
      return ProgramFragment.of(
          type,
          "if $ then $ else $",
          expression(BOOL, random, 1 + random.nextInt(4), depth),
          expression(type, random, part - 1, depth),
          expression(type, random, size - part - 1, depth));
    }
    if (size > 3
        && (choice == 2 || (type.equals(UNIT) && (choice < 7 || (size > 12 && choice < 10))))) {
      return then(
          expression(UNIT, random, part, depth), expression(type, random, size - part, depth));
    }
    if (type.equals(UNIT)) {
      return statement(random, size, depth);
    }
    if (choice == 3 || size == 2) {
      return ProgramFragment.of(
          type, type.equals(INT) ? "-@" : "~@", expression(type, random, size - 1, depth));
    }
    Expr.Infix op =
        type.equals(BOOL)
            ? Expr.Infix.AT_LEAST
            : pick(random, List.of(Expr.Infix.PLUS, Expr.Infix.MINUS, Expr.Infix.TIMES));
    return operation(
        op, expression(INT, random, part, depth), expression(INT, random, size - 1 - part, depth));
  }

  private ProgramFragment statement(Random random, int size, int depth) {
    if (size > 4 && depth < COUNTERS.size() && random.nextBoolean()) {
      String name = COUNTERS.get(depth);
      ProgramFragment body =
          then(
              expression(UNIT, random, size - 4, depth + 1),
              set(name, operation(Expr.Infix.MINUS, number(name), number(1))));
      ProgramFragment loop =
          ProgramFragment.of(
              UNIT, "while $ do $", operation(Expr.Infix.AT_LEAST, number(name), number(1)), body);
      return then(set(name, number(random.nextInt(4))), loop);
    }
    return random.nextBoolean()
        ? set(pick(random, VARIABLES), expression(INT, random, size - 1, depth))
        : print(expression(random.nextInt(3) == 0 ? BOOL : INT, random, size - 1, depth));
  }

  private static ProgramFragment leaf(String type, Random random, int depth) {
    if (type.equals(UNIT)) {
      return random.nextInt(3) == 0
          ? ProgramFragment.of(UNIT, "skip")
          : print(leaf(INT, random, depth));
    }
    if (type.equals(BOOL)) {
      return ProgramFragment.of(BOOL, Boolean.toString(random.nextBoolean()));
    }
    return switch (random.nextInt(12)) {
      case 0 -> number(pick(random, EDGES));
      case 1, 2 -> number(COUNTERS.get(random.nextInt(Math.max(1, depth))));
      case 3, 4, 5, 6 -> number(pick(random, VARIABLES));
      default -> number(random.nextInt(random.nextBoolean() ? 3 : 12));
    };
  }

  private static ProgramFragment number(Object text) {
    return ProgramFragment.of(INT, text.toString());
  }

  private static ProgramFragment operation(
      Expr.Infix op, ProgramFragment left, ProgramFragment right) {
    return ProgramFragment.of(
        op == Expr.Infix.AT_LEAST ? BOOL : INT, "@ " + op.symbol + " @", left, right);
  }

  private static ProgramFragment set(String name, ProgramFragment value) {
    return ProgramFragment.of(UNIT, "set " + name + " := $", value);
  }

  private static ProgramFragment print(ProgramFragment value) {
    return ProgramFragment.of(UNIT, "print @", value);
  }

  private static ProgramFragment then(ProgramFragment first, ProgramFragment second) {
    return ProgramFragment.of(second.sort(), "begin $; $ end", first, second);
  }
}
