package stagebook.compiler.lang.minila.random;

import static stagebook.compiler.parts.random.RandomPrograms.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import stagebook.compiler.lang.minila.Operator;
import stagebook.compiler.parts.random.ProgramFragment;
import stagebook.compiler.parts.random.RandomPrograms;

/** Random Minila programs. A few of them divide by zero or read a variable that has no value. */
public final class RandomMinila implements RandomPrograms {
  private static final String EXPRESSION = "expression";
  private static final String STATEMENT = "statement";
  private static final List<String> VARIABLES = List.of("x", "y", "z");

  /** Each depth of loop has a counter that only the loop itself assigns, so that it must end. */
  private static final List<String> COUNTERS = List.of("i", "j", "k");

  private static final List<String> EDGES =
      List.of(
          "2147483647",
          "4294967296",
          "3037000500",
          "9223372036854775807",
          "9223372036854775808",
          "100000000000000000000");

  private final boolean bigNumbers;
  private final boolean forLoops;

  /** Programs whose literals are small. */
  public RandomMinila() {
    this(false, true);
  }

  private RandomMinila(boolean bigNumbers, boolean forLoops) {
    this.bigNumbers = bigNumbers;
    this.forLoops = forLoops;
  }

  /** Programs in which some literals lie at the edges of 32 and 64 bits, and beyond. */
  public static RandomMinila withBigNumbers() {
    return new RandomMinila(true, true);
  }

  public static RandomMinila withoutFor() {
    return new RandomMinila(false, false);
  }

  @Override
  public ProgramFragment fragment(Random random, int size) {
    ProgramFragment program = statement(random, size, 0);
    for (String name : VARIABLES.reversed()) {
      if (random.nextInt(30) > 0) {
        program = then(assign(name, word(random.nextInt(8))), program);
      }
    }
    return program;
  }

  @Override
  public List<ProgramFragment> basics() {
    List<ProgramFragment> operands =
        List.of(word(0), word(1), word(2), word(5), operation("/", word(1), word(0)));
    List<ProgramFragment> programs = new ArrayList<>();
    for (Operator op : Operator.values()) {
      for (ProgramFragment left : operands) {
        operands.forEach(right -> programs.add(assign("x", operation(op.symbol(), left, right))));
      }
      programs.add(
          assign("x", operation(op.symbol(), word(EDGES.getLast()), word(EDGES.getFirst()))));
    }
    return programs;
  }

  @Override
  public List<ProgramFragment> simplest() {
    return List.of(
        word(0),
        word(1),
        word(2),
        word(3),
        word("x"),
        ProgramFragment.of(STATEMENT, "estm"),
        assign("x", word(0)),
        assign("x", word(1)));
  }

  private ProgramFragment statement(Random random, int size, int depth) {
    if (size < 5) {
      return random.nextInt(10) == 0
          ? ProgramFragment.of(STATEMENT, "estm")
          : assignment(random, size, depth);
    }
    int part = 1 + random.nextInt(size - 1);
    return switch (random.nextInt(depth < COUNTERS.size() ? 8 : 6)) {
      case 0, 1, 2 -> then(statement(random, part, depth), statement(random, size - part, depth));
      case 3 ->
          then(
              assignment(random, Math.min(part, 9), depth),
              statement(random, size - Math.min(part, 9), depth));
      case 4, 5 ->
          ProgramFragment.of(
              STATEMENT,
              "if $ { $ } else { $ }",
              expression(random, 1 + random.nextInt(5), depth),
              statement(random, part - 1, depth),
              statement(random, size - part - 1, depth));
      case 6 -> whileLoop(random, size, depth);
      default -> forLoops ? forLoop(random, size, depth) : whileLoop(random, size, depth);
    };
  }

  private ProgramFragment assignment(Random random, int size, int depth) {
    ProgramFragment value = expression(random, size, depth);
    // Multiplying again and again would soon make numbers of a million digits.
    boolean tamed = value.text().contains("*") && (depth > 0 || random.nextBoolean());
    return assign(pick(random, VARIABLES), tamed ? operation("%", value, word(97)) : value);
  }

  private ProgramFragment whileLoop(Random random, int size, int depth) {
    String name = COUNTERS.get(depth);
    ProgramFragment counter = word(name);
    ProgramFragment test =
        pick(
            random,
            List.of(
                counter,
                operation(">", counter, word(0)),
                operation("=!=", counter, word(0)),
                operation("<", word(0), counter),
                operation("&&", counter, expression(random, 3, depth))));
    ProgramFragment body =
        then(
            statement(random, size - 4, depth + 1), assign(name, operation("-", counter, word(1))));
    return then(
        assign(name, word(random.nextInt(4))),
        ProgramFragment.of(STATEMENT, "while $ { $ }", test, body));
  }

  /** The body may hurry the counter on, or change a variable that the last value depends on. */
  private ProgramFragment forLoop(Random random, int size, int depth) {
    String name = COUNTERS.get(depth);
    ProgramFragment last =
        random.nextBoolean()
            ? word(random.nextInt(4))
            : operation("%", expression(random, 1, depth), word(4));
    ProgramFragment body = statement(random, size - 4, depth + 1);
    if (random.nextInt(5) == 0) {
      body = then(body, assign(name, operation("+", word(name), word(1))));
    }
    return ProgramFragment.of(
        STATEMENT, "for " + name + " @ @ { $ }", word(random.nextInt(3)), last, body);
  }

  private ProgramFragment expression(Random random, int size, int depth) {
    if (size < 3) {
      return leaf(random, depth);
    }
    int part = 1 + random.nextInt(size - 2);
    String symbol = pick(random, List.of(Operator.values())).symbol();
    ProgramFragment right = expression(random, size - 1 - part, depth);
    if ("/%".contains(symbol) && random.nextInt(10) > 0) {
      right = operation("+", right, word(1));
    }
    return operation(symbol, expression(random, part, depth), right);
  }

  private ProgramFragment leaf(Random random, int depth) {
    if (bigNumbers && random.nextInt(8) == 0) {
      return word(pick(random, EDGES));
    }
    if (depth > 0 && random.nextInt(4) == 0) {
      return word(COUNTERS.get(random.nextInt(depth)));
    }
    return random.nextBoolean()
        ? word(pick(random, VARIABLES))
        : word(random.nextInt(random.nextBoolean() ? 3 : 12));
  }

  private static ProgramFragment word(Object text) {
    return ProgramFragment.of(EXPRESSION, text.toString());
  }

  private static ProgramFragment operation(
      String symbol, ProgramFragment left, ProgramFragment right) {
    return ProgramFragment.of(EXPRESSION, "@ " + symbol + " @", left, right);
  }

  private static ProgramFragment assign(String name, ProgramFragment value) {
    return ProgramFragment.of(STATEMENT, name + " := $ ;", value);
  }

  private static ProgramFragment then(ProgramFragment first, ProgramFragment second) {
    return ProgramFragment.of(STATEMENT, "$ $", first, second);
  }
}
