package stagebook.kernel.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Short, seeded runs of every fuzz target. */
@Tag("slow")
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 40);
  private static final Pattern WORD = Pattern.compile("\\w+ ?|\\W ?");
  private static final List<String> AWKWARD =
      List.of(
          "0",
          "-1",
          "255",
          "65536",
          "2147483647",
          "-2147483648",
          "99999999999999999999",
          "\n",
          "\t",
          "’",
          "😀",
          "\u00a0",
          "ﬁ");

  static List<FuzzTarget> targets() {
    return FuzzTarget.all();
  }

  /** Jazzer changes bytes. Changing whole words gets more inputs past the parsers. */
  @ParameterizedTest
  @MethodSource("targets")
  void damagedWordsGiveAResultOrADiagnostic(FuzzTarget target) {
    List<List<String>> seeds =
        target.seeds().get().map(FuzzTest::words).filter(words -> !words.isEmpty()).toList();
    assertFalse(seeds.isEmpty(), "no cell of a transcript or a lecture is a seed for " + target);
    SplittableRandom random = new SplittableRandom(Long.getLong("fuzz.seed", 1));
    Map<String, String> findings = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      byte[] input = damage(seeds, random);
      try {
        target.check().accept(input);
      } catch (AssertionError | RuntimeException finding) {
        String report = finding + "\non the input:\n" + new String(input, UTF_8) + "\n";
        findings.merge(
            report.lines().findFirst().orElseThrow().replaceAll("[0-9]", ""),
            report,
            (old, other) -> old.length() <= other.length() ? old : other);
      }
    }
    assertTrue(findings.isEmpty(), String.join("\n", findings.values()));
  }

  private static List<String> words(byte[] seed) {
    return WORD.matcher(new String(seed, ISO_8859_1)).results().map(MatchResult::group).toList();
  }

  private static byte[] damage(List<List<String>> seeds, SplittableRandom random) {
    List<String> words = new ArrayList<>(seeds.get(random.nextInt(seeds.size())));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !words.isEmpty(); edits--) {
      List<String> donor =
          random.nextBoolean() ? List.copyOf(words) : seeds.get(random.nextInt(seeds.size()));
      int at = random.nextInt(words.size());
      int from = random.nextInt(donor.size());
      switch (random.nextInt(6)) {
        case 0 -> words.subList(at, Math.min(words.size(), at + 1 + random.nextInt(4))).clear();
        case 1 ->
            words.addAll(
                at, donor.subList(from, Math.min(donor.size(), from + 1 + random.nextInt(12))));
        case 2 ->
            words.set(
                at,
                new String(
                    AWKWARD.get(random.nextInt(AWKWARD.size())).getBytes(UTF_8), ISO_8859_1));
        default -> words.set(at, ofOneKind(words.get(at), donor, from));
      }
    }
    return String.join("", words).getBytes(ISO_8859_1);
  }

  /** Another name for a name, number for a number or sign for a sign, which often still parses. */
  private static String ofOneKind(String word, List<String> donor, int from) {
    return donor.stream()
        .skip(from)
        .filter(
            other ->
                !other.equals(word)
                    && Character.getType(other.charAt(0)) == Character.getType(word.charAt(0)))
        .findFirst()
        .orElse(word);
  }

  @Test
  void jazzerFindsNothingInAShortRun(@TempDir Path folder)
      throws IOException, InterruptedException {
    int status =
        Fuzzer.run(
            targets().stream().map(FuzzTarget::name).toList(),
            folder,
            3,
            "-seed=1",
            "-runs=300",
            "-timeout=600");
    String log = new String(Files.readAllBytes(folder.resolve("log")), UTF_8);
    assertEquals(0, status, log);
    assertTrue(log.contains("Done 300 runs"), log);
  }
}
