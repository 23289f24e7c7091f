package stagebook.compiler.regex;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random file of flex that uses all that the reader follows, and texts for it to scan. */
final class RandomLexFile {
  private static final List<String> MODES = List.of("INITIAL", "SHARED", "ALONE", "OTHER");
  private static final List<String> CHARACTERS =
      List.of("a", "b", "c", "a", "b", "A", "B", "\\n", "\" \"", "\\141", "\\x62", "-", "]", "0");
  private static final List<String> SETS =
      List.of(
          ("[ab] [^a] [a-c] [A-B] [^\\n] [^b-c\\n] . . []a] [^]b] [a-] [-b] [\\]-a] [B-a] [$^/]"
                  + " [[:alpha:]] [[:upper:]0] [^[:lower:]] [[:^digit:]] [[:^alpha:]a] [[:^lower:]b]"
                  + " [[:space:][:punct:]] [\\101-\\x42] [a-c]{-}[b] [^a]{-}[[:space:]] [a]{+}[0B]"
                  + " [[:alnum:]]{-}[a-b]{+}[\\n]")
              .split(" ", -1));

  private final Random random;
  private final boolean reentrant;

  /** Flex builds another kind of scanner for these, so only some files have them. */
  private final boolean rejects;

  private int usableDefinitions = 3;
  private int tokens;

  RandomLexFile(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    reentrant = random.nextBoolean();
    rejects = random.nextBoolean();
  }

  /** The definitions and the rules. Token {@code Tn} has the number 300 + n. */
  String specification() {
    StringBuilder file = new StringBuilder();
    file.append("%option noyywrap stack" + (reentrant ? " reentrant" : ""))
        .append(pick("", "", " caseless", " case-insensitive", " nocaseful", " caseless caseful"))
        .append(pick("\n", "\n%e 2000\n%p 5000\n", "\n/* a\ncomment */\n", "\n  int unused;\n"))
        .append("%" + pick("s", "S", "Start") + " SHARED\n%" + pick("x", "X") + " ALONE OTHER\n")
        .append(pick("%{\n@\n%}\n", "%top{\n@\n}\n").replace("@", "#define GIVE(n) return T##n"));
    for (usableDefinitions = 2; usableDefinitions >= 0; usableDefinitions--) {
      file.append("D" + usableDefinitions + " " + pattern(1).replace('\n', ' ') + "\n");
    }
    usableDefinitions = 3;
    return file.append("FIRST ^[ab]\nLAST [bc]$\n%%\n")
        .append(pick("", "  int local = 0;\n", "%{\n  int local;\n%}\n"))
        .append(some(8, 14, () -> entry(0)))
        .append(pick("", "<ALONE><<EOF>> return T0;\n", "<SHARED,OTHER><<EOF>> return T0;\n"))
        .append(pick("", "<<EOF>> return T99;\n"))
        .append(
            random.nextInt(6) == 0 ? "" : "<*>.|\\n return " + pick("yytext[0];\n", "*yytext;\n"))
        .toString();
  }

  String text() {
    return some(
        0, 14, () -> pick("a", "a", "a", "b", "b", "c", "A", "B", "0", "\n", " ", "-", "]"));
  }

  private String entry(int depth) {
    String indent = depth > 0 ? pick("", "  ", "\t") : "";
    if (depth < 2 && random.nextInt(7) == 0) {
      return indent
          + conditions()
          + pick("{\n", "\n{\n")
          + some(1, 3, () -> entry(depth + 1))
          + "}\n";
    }
    return indent
        + (random.nextInt(3) == 0 ? conditions() : "")
        + rule()
        + pick("\n", "\n", "\n\n", "\n  /* a comment\n     goes on */\n");
  }

  private String conditions() {
    return "<" + pick("*", mode(), mode(), "ALONE,OTHER", "INITIAL,ALONE") + ">";
  }

  private String rule() {
    String anchor = pick("", "", "", "^");
    return switch (random.nextInt(14)) {
      case 0 -> anchor + atom() + pattern(1) + "$" + action("");
      // Flex puts no brackets round a definition that ends a trailing context.
      case 1 -> anchor + some(1, 2, this::atom) + "/(" + pattern(1) + ")" + action("");
      // After REJECT and then an empty token, flex no longer knows that a line starts there.
      case 2 ->
          anchor
              + (rejects ? atom() + "(" + pattern(1) + ")" : pattern(1))
              + "/"
              + some(1, 2, this::atom)
              + action("");
      // Where both halves vary, flex finds their border only if they cannot overlap.
      case 3 -> anchor + pick("[ab]+", "a|bb") + "/" + pick("0+", "[c0]a*", "-|c0") + action("");
      case 4 -> pick("{FIRST}" + atom(), atom() + "{LAST}", "a^", "$a") + action("");
      case 5, 6 -> anchor + atom() + atom() + "(" + pattern(1) + ")?" + action(giveBack());
      // After a bar, flex 2.6.4 loses track of the line's start in an action between %{ and %}.
      case 7 -> pattern(1) + " |\n" + pattern(1) + action("").replace("%", "");
      default -> anchor + pattern(2) + action("");
    };
  }

  private String giveBack() {
    return pick("yyless(1);", "yyless(2);", "yyless(yyleng - 1);", "yyless(0); BEGIN OTHER;");
  }

  private String action(String first) {
    String scanner = reentrant ? "yyscanner" : "";
    String steering =
        switch (random.nextInt(16)) {
          case 0, 1 -> pick("BEGIN " + mode() + ";", "BEGIN(" + mode() + ");", "BEGIN 0;");
          case 2, 3, 4 -> "yy_push_state(" + mode() + (reentrant ? ", " : "") + scanner + ");";
          case 5 -> "yy_pop_state(" + scanner + ");";
          case 6 -> "yymore();";
          default -> "";
        };
    int token = ++tokens;
    String last =
        rejects && first.isEmpty() && !steering.startsWith("yymore") && random.nextInt(5) == 0
            ? "REJECT;"
            : pick(
                "return T" + token + ";",
                "return (T" + token + ");",
                "GIVE(" + token + ");",
                "if (yyleng > 1) return T" + token + "; else { GIVE(" + token + "); }",
                "return '}';",
                pick(";", ";", "/* return T0; */;", "break; return T0;", "yyterminate();"));
    return pick(" @", "\t{ @ }", " {\n@\n}", " %{\n@\n%}").replace("@", first + steering + last);
  }

  private String pattern(int depth) {
    if (depth == 0) {
      return usableDefinitions > 0 && random.nextInt(6) == 0
          ? "{D" + random.nextInt(usableDefinitions) + "}"
          : atom();
    }
    Supplier<String> part = () -> pattern(depth - 1);
    return switch (random.nextInt(9)) {
      case 0 -> part.get() + "|" + part.get();
      case 1, 2 -> "(" + part.get() + ")" + pick("*", "+", "+", "?", "{2}", "{1,2}", "{2,}");
      case 3 -> "(?" + pick("i", "s", "-i", "is", "i-s", "") + ":" + part.get() + ")";
      case 4 -> "(?x: " + atom() + pick(" ", " /* c */ ", "\n  ", " | ") + atom() + " )";
      case 5 -> atom() + pick("(?# note )", "\"ab\"", "+") + part.get();
      default -> part.get() + part.get();
    };
  }

  private String atom() {
    List<String> atoms = random.nextInt(5) < 3 ? CHARACTERS : SETS;
    return atoms.get(random.nextInt(atoms.size()));
  }

  private String mode() {
    return MODES.get(random.nextInt(MODES.size()));
  }

  private String some(int least, int most, Supplier<String> piece) {
    return Stream.generate(piece)
        .limit(random.nextInt(least, most + 1))
        .collect(Collectors.joining());
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
