package stagebook.kernel.jupyter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.protocol.Backend;

class PrintoutTest {
  /** What stays on the page, with each display in brackets. */
  private static final class Screen implements Backend.Outputs {
    final StringBuilder text = new StringBuilder();
    int settled;
    String html = "";

    @Override
    public void print(String printed) {
      text.append(printed);
    }

    @Override
    public void takeBackPrinted() {
      text.setLength(settled);
    }

    @Override
    public void display(Map<String, String> bundle) {
      text.append('[')
          .append(bundle.get("text/plain").replaceFirst("(?s)\\. For all.*", ""))
          .append(']');
      html = bundle.getOrDefault("text/html", "");
      settled = text.length();
    }

    @Override
    public void result(Map<String, String> bundle) {
      display(bundle);
    }

    @Override
    public void progress(String line) {}
  }

  private final Screen screen = new Screen();

  private String run(String cell) {
    new NotebookBackend(Languages.named("slang"), Path.of("")).execute(cell, screen);
    return screen.text.toString();
  }

  private static String counting(int last) {
    return "set i := 1; while " + last + " >= i do begin print i; set i := i + 1 end";
  }

  private static String lines(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(n -> n + "\n").collect(Collectors.joining());
  }

  @Test
  void outputUpToTheLimitStaysWhole() {
    assertEquals(lines(1, 1000), run(counting(1000)));
  }

  @Test
  void longerOutputKeepsItsEndsBeforeTheResult() {
    assertEquals(
        lines(1, 15) + "[… 971 lines left out]" + lines(987, 1001) + "[1002]",
        run(counting(1001) + "; i"));
  }

  @Test
  void theSettingBringsBackEveryLine() {
    assertEquals(lines(1, 5000), run("%config lines none\n" + counting(5000)));
  }

  @Test
  void theLeastLimitKeepsTheLastLine() {
    assertEquals("[… 2 lines left out]3\n", run("%config lines 1\n" + counting(3)));
  }

  @Test
  void anEndlessLineIsCutBetweenNumbersAndNotOfferedWhole() {
    assertEquals(
        "12345 ".repeat(40) + "[… 499,524 characters left out.]" + "12345 ".repeat(39),
        run("%%uc\nwhile (1) print 12345;"));
  }

  @Test
  void aRunThatIsStoppedFoldsItsMiddleAndLosesNothing() {
    assertEquals(
        lines(1, 3) + "[" + lines(4, 97).strip() + "]" + lines(98, 100),
        run("%config steps 10000\n" + counting(100) + "; while true do skip"));
    assertTrue(screen.html.contains("<summary>94 lines more</summary>"), screen.html);
  }

  @Test
  void aFaultLeavesModestOutputWhole() {
    assertEquals(
        lines(1, 300), run("%%microc\nint i; for (i = 1; i < 301; i = i + 1) print(i); 1 / 0"));
  }
}
