package stagebook.compiler.regex.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Source;

/**
 * Runs the cases in {@code src/test/scanners/ml.txt}. Below a case's {@code ---} stand its
 * notation, its warnings, and lines {@code text ⇒ tokens}, where {@code ⏎} is a line feed.
 */
class MlScannersTest {
  private static final StateLimit LIMIT = new StateLimit(100_000, "");
  private static final String GIVES = " ⇒ ";

  @TestFactory
  Stream<DynamicTest> eachScannerGivesItsTokens() throws IOException {
    String cases = Files.readString(Path.of("src/test/scanners/ml.txt")).replace("\r\n", "\n");
    return Arrays.stream(cases.split("(?m)^=== "))
        .skip(1)
        .map(text -> text.split("\n", 2))
        .map(parts -> dynamicTest(parts[0], () -> check(parts[0], parts[1].split("\n---\n", 2))));
  }

  private static void check(String name, String[] parts) {
    TokenRules rules = read(parts[0]);
    List<String> wanted = parts[1].strip().lines().toList();
    List<String> got = new ArrayList<>(List.of(rules.reading().notation().key()));
    rules.warnings().forEach(it -> got.add("line " + it.span().line() + ": " + it.hint()));
    for (String line : wanted) {
      if (line.contains(GIVES)) {
        String text = line.substring(0, line.indexOf(GIVES));
        got.add(text + GIVES + String.join(" ", rules.tokens(text.replace('⏎', '\n'), LIMIT)));
      }
    }
    assertEquals(wanted, got, name);
  }

  @Test
  void codeThatIsEndlessOrTooDeepGetsAWarning() {
    for (String action :
        List.of("(fun f -> f f) (fun f -> f f)", "(".repeat(5000) + "A" + ")".repeat(5000))) {
      assertEquals(1, read("rule token = parse 'a' { " + action + " }").warnings().size());
    }
  }

  private static TokenRules read(String text) {
    return TokenRulesReader.read(Source.of("test", text));
  }
}
