package stagebook.compiler.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Source;

/** Random scanners must cut random texts as those do that flex makes of the same files. */
@Tag("slow")
class RealFlexTest {
  private static final int TEXTS = 60;
  private static final StateLimit LIMIT = new StateLimit(100_000, "");

  /** It turns each way in which a scan can fail into a word. */
  private static final String PROLOGUE =
      """
      %{
      #include <setjmp.h>
      enum { @ };
      static jmp_buf failure;
      static int actions;
      static void fail(const char *how) { fputs(how, stdout); longjmp(failure, 1); }
      #define ECHO fail("REFUSED")
      #define YY_FATAL_ERROR(message) fail("UNDERFLOW")
      #define YY_USER_ACTION if (++actions > 2000) fail("ENDLESS");
      %}
      """
          .replace(
              "@",
              IntStream.range(0, 100)
                  .mapToObj(n -> "T" + n + " = " + (300 + n))
                  .collect(Collectors.joining(", ")));

  /** It scans each argument, and prints a line of tokens for it. T0 and T99 end the input. */
  private static final String DRIVER =
      """
      %%
      #ifdef yyin
      #define ONLY scanner
      #define LAST , scanner
      #define START yylex_init(&scanner)
      static yyscan_t scanner;
      #else
      #define ONLY
      #define LAST
      #define START
      #endif
      static void scan(void) {
        for (int token; (token = yylex(ONLY)) != 0; ) {
          if (token == T0 || token == T99) { printf("T%d:", token - T0); return; }
          if (token > T0) printf("T%d:", token - T0);
          else printf(token == '\\n' ? "'\\\\n':" : "'%c':", token);
          for (char *c = yyget_text(ONLY); *c; c++) putchar(*c == '\\n' ? 'N' : *c);
          putchar(',');
        }
      }
      int main(int count, char **texts) {
        for (int at = 1; at < count; at++) {
          START;
          yy_scan_string(texts[at] LAST);
          actions = 0;
          if (!setjmp(failure)) scan();
          putchar('\\n');
          yylex_destroy(ONLY);
        }
      }
      """;

  @TempDir Path folder;

  @BeforeAll
  static void findTools() {
    boolean found =
        Stream.of("flex", "cc")
            .allMatch(
                tool ->
                    Stream.of(System.getenv("PATH").split(":", -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, tool))));
    boolean maySkip = System.getenv().getOrDefault("STAGEBOOK_NO_SKIP", "").isEmpty();
    assertTrue(found || maySkip, "this test needs flex and cc");
    assumeTrue(found, "this test needs flex and cc");
  }

  /** {@code -Dscanners=2000} tries more. */
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("scanners", 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void scansAsFlexDoes(long seed) throws IOException, InterruptedException {
    RandomLexFile random = new RandomLexFile(seed);
    String specification = random.specification();
    List<String> texts = Stream.generate(random::text).limit(TEXTS).toList();
    Files.writeString(folder.resolve("scanner.l"), PROLOGUE + specification + DRIVER);
    run(List.of("flex", "-w", "scanner.l"), specification);
    run(List.of("cc", "-O0", "-w", "-o", "scanner", "lex.yy.c"), specification);
    List<String> command = Stream.concat(Stream.of("./scanner"), texts.stream()).toList();
    List<String> expected = run(command, specification).lines().toList();

    TokenRules rules = TokenRulesReader.read(Source.of("scanner.l", specification));
    assertEquals(List.of(), rules.warnings(), specification);
    for (int at = 0; at < TEXTS; at++) {
      String line = expected.get(at);
      assertEquals(
          line.endsWith("ENDLESS") ? "ENDLESS" : line,
          printed(new Scan(rules, texts.get(at), LIMIT)),
          specification + "on: " + texts.get(at).replace('\n', 'N'));
    }
  }

  /** What the driver would print. */
  private static String printed(Scan scan) {
    if (scan.ending() == Scan.Ending.ENDLESS) {
      return "ENDLESS";
    }
    boolean failed = List.of(Scan.Ending.REFUSED, Scan.Ending.UNDERFLOW).contains(scan.ending());
    StringBuilder line = new StringBuilder();
    for (Scan.Lexeme lexeme : scan.lexemes().subList(0, scan.lexemes().size() - (failed ? 1 : 0))) {
      if (lexeme.to() == scan.input().length) {
        line.append(lexeme.token() + ":");
      } else if (!lexeme.token().isEmpty()) {
        String text = new String(scan.input(), lexeme.from(), lexeme.to() - lexeme.from());
        line.append(lexeme.token() + ":" + text.replace('\n', 'N') + ",");
      }
    }
    return line + (failed ? scan.ending().name() : "");
  }

  private String run(List<String> command, String specification)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output + specification);
    return output;
  }
}
