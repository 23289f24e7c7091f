package stagebook.compiler.lang.c.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random programs in MicroC, with types or without, or micro-C. Each one ends, and does nothing
 * that its language leaves open: no address is printed, and every pointer leads to a living
 * variable. A few divide by zero.
 */
public final class RandomC {
  private static final List<String> INTS = List.of("x", "y", "z");
  private static final List<String> FUNCTIONS = List.of("f", "g", "h");
  private static final List<String> COUNTERS = List.of("i", "j");
  private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/");
  private static final List<String> COMPARISONS = List.of("==", "!=", "<", "<=", ">", ">=");

  private final boolean uc;
  private final boolean typed;
  private final Random random;
  private final int size;
  private boolean mayReturn;
  private boolean mayPointIntoFrame = true;

  private RandomC(boolean uc, long seed, int size) {
    this.uc = uc;
    this.typed = !uc && seed % 2 != 0;
    this.random = new Random(seed);
    this.size = size;
  }

  /**
   * A source of programs in {@code microc} or {@code uc}, with functions of about this size. An odd
   * seed gives MicroC its types.
   */
  public static RandomC of(String language, long seed, int size) {
    return new RandomC(language.equals("uc"), seed, size);
  }

  /** A whole program, which also reads as a cell. */
  public String program() {
    String body = body(true) + print("x") + print("y") + print("z");
    return String.join("\n", globals())
        + "\n"
        + functions()
        + (uc || typed ? "void " : "")
        + "main() {\n"
        + locals()
        + start()
        + body
        + "}\n";
  }

  /** A notebook: cells of globals, one of functions, and then cells of statements. */
  public List<String> cells() {
    List<String> cells = new ArrayList<>(globals());
    cells.add("int i; int j;");
    cells.add(functions());
    cells.add(start());
    mayReturn = false;
    mayPointIntoFrame = true;
    for (int count = 0; count < 4; count++) {
      cells.add(statement(size / 2, 0));
    }
    cells.add(
        print("x")
            + print("y")
            + print("z")
            + (uc ? print("a[0]") + print("a[2]") + print("*p") : ""));
    return cells;
  }

  private List<String> globals() {
    return uc
        ? List.of("int fuel; int x;", "int a[3]; int y;", "int *p; int z;")
        : List.of("int fuel; int x;", "int y; int z;" + (typed ? " bool b;" : ""));
  }

  private String start() {
    return "fuel = 12; x = "
        + constant()
        + ";"
        + (uc ? " p = &" + pick(List.of("a[1]", "y", "z")) + ";\n" : "\n");
  }

  /** Any function may call any other, because each call uses up some of the global fuel. */
  private String functions() {
    StringBuilder text = new StringBuilder();
    for (String name : FUNCTIONS) {
      // The others are safe for tail calls.
      mayPointIntoFrame = random.nextBoolean();
      text.append(uc || typed ? "int " : "")
          .append(name)
          .append(parameters(name))
          .append(" {\n")
          .append(locals());
      text.append("if (fuel < 1) return ")
          .append(constant())
          .append("; fuel = fuel - 1;\n")
          .append(body(false));
      text.append(!uc && random.nextInt(4) == 0 ? "" : "return " + result() + ";\n").append("}\n");
    }
    return text + (typed ? typedFunctions() : "");
  }

  /** A local hides a parameter, and each may run off its end. */
  private String typedFunctions() {
    String guard = "if (fuel < 1) return%s; fuel = fuel - 1;\n";
    return "bool t(bool b, int x) {\nint i; int j; int x;\n"
        + guard.formatted(" !b")
        + "if ("
        + condition(5)
        + ") return "
        + condition(5)
        + ";\n}\n"
        + "void v(int y) {\nint i; int j; bool b;\n"
        + guard.formatted("")
        + "printb("
        + condition(7)
        + ");\n}\n";
  }

  private String parameters(String function) {
    return switch (function) {
      case "f" -> "()";
      case "g" -> uc ? "(int x, int *p)" : typed ? "(int x)" : "(x)";
      default -> uc ? "(int a[], char y, int x)" : typed ? "(int y, int x)" : "(y, x)";
    };
  }

  private String locals() {
    return "int i; int j;" + (random.nextBoolean() ? " int z;\n" : "\n");
  }

  private String body(boolean isMain) {
    mayReturn = !isMain;
    mayPointIntoFrame |= isMain;
    return statement(size / 2, 0) + statement(size / 2, 0);
  }

  private String statement(int room, int loops) {
    if (room < 5) {
      return switch (random.nextInt(typed ? 15 : 12)) {
        case 12 -> "printb(" + condition(7) + ");\n";
        case 13 -> "b = " + condition(5) + ";\n";
        case 14 -> "v(" + expression(3) + ");\n";
        case 0 -> "{ }\n";
        case 1 -> mayReturn ? "if (" + condition(3) + ") return " + result() + ";\n" : "1;\n";
        case 2, 3 -> expression(5) + ";\n";
        case 4, 5, 6, 7 -> print(expression(7));
        default -> place(3) + " = " + expression(5) + ";\n";
      };
    }
    int part = 1 + random.nextInt(room - 1);
    if (uc && random.nextInt(8) == 0) {
      return cases(room, loops);
    }
    return switch (random.nextInt(loops < COUNTERS.size() ? 7 : 5)) {
      case 0 -> "if (" + condition(5) + ") " + statement(room - 3, loops);
      case 1 ->
          "if ("
              + condition(5)
              + ") "
              + statement(part, loops)
              + "else "
              + statement(room - part - 1, loops);
      case 2, 3, 4 ->
          "{ "
              + declaration()
              + statement(part, loops)
              + declaration()
              + statement(room - part, loops)
              + "}\n";
      default -> loop(COUNTERS.get(loops), statement(room - 3, loops + 1));
    };
  }

  private String cases(int room, int loops) {
    StringBuilder text = new StringBuilder("switch (" + expression(3) + " % 3) {\n");
    int count = random.nextInt(4);
    for (int at = 0; at <= count; at++) {
      if (at < count || random.nextBoolean()) {
        text.append(at < count ? "case " + (random.nextInt(4) - 1) : "default")
            .append(": { ")
            .append(declaration())
            .append(statement(room / (count + 2), loops))
            .append("}\n");
      }
    }
    return text + "}\n";
  }

  private String loop(String counter, String body) {
    String first = counter + " = " + random.nextInt(4);
    String step =
        (uc ? pick(List.of("%s = %1$s - 1", "%s--", "--%s", "%s -= 1")) : "%s = %1$s - 1")
            .formatted(counter);
    String test =
        pick(
            List.of(
                typed ? "!(" + counter + " == 0)" : counter,
                counter + " > 0",
                counter + " != 0",
                "1 <= " + counter,
                uc || typed ? counter + " > 0 && " + condition(3) : "0"));
    return switch (random.nextInt(uc ? 4 : 2)) {
      case 0 -> "for (" + first + "; " + test + "; " + step + ") " + body;
      case 1 -> "{ " + first + "; while (" + test + ") { " + body + step + "; } }\n";
      case 2 -> "{ " + first + "; for (; " + test + ";) { " + body + step + "; } }\n";
      default -> "{ " + first + " + 1; do { " + body + step + "; } while (" + test + "); }\n";
    };
  }

  private String condition(int room) {
    if (!typed) {
      return expression(room);
    }
    if (room < 3) {
      return pick(List.of("true", "false", "b", "b"));
    }
    return switch (random.nextInt(9)) {
      case 0 -> "!" + condition(room - 1);
      case 1 -> "(b = " + condition(room - 1) + ")";
      case 2 -> "t(" + condition(room / 2) + ", " + expression(room / 2) + ")";
      case 3, 4, 5 ->
          operation(
              condition(room / 2), pick(List.of("&&", "||", "==", "!=")), condition(room / 2));
      default -> operation(expression(room / 2), pick(COMPARISONS), expression(room / 2));
    };
  }

  private String declaration() {
    return switch (uc ? random.nextInt(mayPointIntoFrame ? 7 : 5) : 0) {
      case 4 -> "int " + pick(INTS) + "; ";
      case 5 -> "int a[3]; ";
      case 6 -> "int *p; p = &" + pick(List.of("x", "z", "a[0]", "a[2]")) + "; ";
      default -> "";
    };
  }

  private String print(String value) {
    return uc ? "print " + value + ";\n" : "print(" + value + ");\n";
  }

  private String result() {
    return random.nextBoolean() ? call(3) : expression(5);
  }

  private String expression(int room) {
    if (room < 3) {
      return random.nextBoolean() ? constant() : random.nextInt(6) == 0 ? pick(COUNTERS) : place(0);
    }
    int part = 1 + random.nextInt(room - 2);
    String left = expression(part);
    String right = expression(room - 1 - part);
    return switch (random.nextInt(uc ? 18 : 9)) {
      case 0 -> call(room - 1);
      case 1 -> "(" + place(part) + " = " + right + ")";
      case 2 -> typed ? "-(" + left + ")" : uc ? "(print " + left + ")" : "print(" + left + ")";
      case 9, 10 -> "!" + expression(room - 1);
      case 11 -> "(" + left + " && " + right + ")";
      case 12 -> "(" + left + " || " + right + ")";
      case 14, 15 -> "(" + expression(3) + " ? " + left + " : " + right + ")";
      case 16 -> operation(place(part), arithmetic() + "=", right);
      case 17 -> pick(List.of("++%s", "--%s", "(%s)++", "(%s)--")).formatted(place(part));
      default ->
          operation(left, typed || random.nextInt(5) < 2 ? arithmetic() : pick(COMPARISONS), right);
    };
  }

  private String arithmetic() {
    return uc && random.nextInt(5) == 0 ? "%" : pick(ARITHMETIC);
  }

  private String operation(String left, String sign, String right) {
    boolean guarded = sign.matches("[/%]=?") && random.nextInt(25) > 0;
    return "(" + left + " " + sign + " " + (guarded ? "(" + right + " * 2 + 1)" : right) + ")";
  }

  private String call(int room) {
    String value = expression(room / 2);
    return switch (pick(FUNCTIONS)) {
      case "f" -> "f()";
      case "g" ->
          "g("
              + value
              + (uc
                  ? ", "
                      + pick(List.of("p", "a + 2", "&a[1]", mayPointIntoFrame ? "&z" : "&*p"))
                      + ")"
                  : ")");
      default -> "h(" + (uc ? "a, " : "") + value + ", " + expression(room / 2) + ")";
    };
  }

  private String place(int room) {
    return switch (uc ? random.nextInt(7) : 0) {
      case 4 -> pick(List.of("*p", "p[0]", "*(a + 1)"));
      case 5 -> "a[" + random.nextInt(3) + "]";
      case 6 -> room < 1 ? "*a" : "a[(" + expression(room - 1) + " % 3 + 3) % 3]";
      default -> pick(INTS);
    };
  }

  private String constant() {
    return switch (random.nextInt(12)) {
      case 0 -> pick(List.of("2147483647", "65536", "(0 - 2147483647 - 1)"));
      case 1 -> uc ? pick(List.of("-1", "-7", "true", "false", "null")) : typed ? "-1" : "(0 - 1)";
      default -> Integer.toString(random.nextInt(random.nextBoolean() ? 2 : 10));
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
