package stagebook.kernel.workspace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;

/** A limit that {@code %config} changes. */
public enum Setting {
  STEPS("steps", 2_000_000_000L, Limits.UNLIMITED, "the most steps in a run"),
  SECONDS("seconds", 10, Limits.UNLIMITED, "the longest run, in seconds"),
  OUTPUT("output", 500_000, Limits.UNLIMITED, "the most characters that a run prints"),
  LINES("lines", 1_000, Limits.UNLIMITED, "the most printed lines that a cell keeps whole"),
  VIEW_STEPS("view-steps", 50_000_000, 50_000_000, "the most steps in a run that a view makes"),
  HEAP(
      "heap",
      HeapOptions.USUAL_WORDS,
      HeapOptions.USUAL_WORDS,
      "the words in a run's heap, unless --heap is given"),
  STATES("states", 10_000, 10_000, "the most states in a scanner's or a parser's automaton"),
  ROWS("rows", 500, Limits.UNLIMITED, "the most rows that a table shows");

  private final String key;
  private final long inNotebook;
  private final long onCommandLine;
  private final String summary;

  Setting(String key, long inNotebook, long onCommandLine, String summary) {
    this.key = key;
    this.inNotebook = inNotebook;
    this.onCommandLine = onCommandLine;
    this.summary = summary;
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(Setting::key).toList();
  }

  public static Setting named(String key) {
    for (Setting setting : values()) {
      if (setting.key.equals(key)) {
        return setting;
      }
    }
    throw Rejected.usage(
        "there is no setting called " + Words.quote(key),
        NearMiss.hint(key, keys(), "the settings are " + Words.list(keys(), "and")));
  }

  public String key() {
    return key;
  }

  public String summary() {
    return summary;
  }

  public long initial(Host host) {
    return host == Host.NOTEBOOK ? inNotebook : onCommandLine;
  }

  /** Reads a value: {@code 5000}, {@code 5,000}, {@code 5_000}, {@code 5e3} or {@code none}. */
  public long parse(String text) {
    long value = numberIn(text);
    boolean fits =
        this == HEAP
            ? value >= HeapOptions.MIN_WORDS && value <= HeapOptions.MAX_WORDS
            : value >= 1;
    if (!fits) {
      String range =
          this == HEAP
              ? HeapOptions.MIN_WORDS + " to " + Words.number(HeapOptions.MAX_WORDS)
              : "1 up, or 'none'";
      throw Rejected.usage(
          Words.quote(text) + " is not a value for " + key, "give a whole number from " + range);
    }
    return value;
  }

  /** The number that a text spells, or else 0. */
  private static long numberIn(String text) {
    if (text.equalsIgnoreCase("none")) {
      return Limits.UNLIMITED;
    }
    String digits = text.replaceAll("[_,]", "");
    if (!digits.matches("0*[1-9][0-9]{0,30}([eE][0-9]{1,2})?")) {
      return 0;
    }
    return new BigDecimal(digits)
        .toBigInteger()
        .min(BigInteger.valueOf(Limits.UNLIMITED))
        .longValueExact();
  }

  public static String show(long value) {
    return value == Limits.UNLIMITED ? "none" : Words.number(value);
  }
}
