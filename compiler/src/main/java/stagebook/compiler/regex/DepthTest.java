package stagebook.compiler.regex;

import java.util.List;

/** A comparison of the depth of nested comments with a number. The sign is one of C's. */
public record DepthTest(String sign, int number) {
  /** Each stands as far from one end as its opposite from the other. */
  private static final List<String> SIGNS = List.of("==", "<", ">", "<=", ">=", "!=");

  public DepthTest negated() {
    return new DepthTest(SIGNS.reversed().get(SIGNS.indexOf(sign)), number);
  }

  boolean holds(int depth) {
    return switch (sign) {
      case "==" -> depth == number;
      case "<" -> depth < number;
      case ">" -> depth > number;
      default -> !negated().holds(depth);
    };
  }

  String label() {
    return "depth " + sign + " " + number;
  }
}
