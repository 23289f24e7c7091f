package stagebook.compiler.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.vm.base.Words;

/**
 * A set of characters. The end of the input counts as one, beyond all of Unicode; and so does the
 * start of a line, before it.
 *
 * @param bounds ascending; each pair is a range's first member and the first one after it
 */
public record CharSet(List<Integer> bounds) {
  public static final int END = Character.MAX_CODE_POINT + 1;
  public static final int LINE_START = -1;
  public static final CharSet NONE = new CharSet(List.of());
  public static final CharSet ANY = range(0, END - 1);

  public static CharSet of(int c) {
    return range(c, c);
  }

  public static CharSet range(int first, int last) {
    return new CharSet(List.of(first, last + 1));
  }

  /** The ranges whose first and last members stand in pairs: {@code "09az"}. */
  public static CharSet ranges(String pairs) {
    return union(
        IntStream.range(0, pairs.length() / 2)
            .mapToObj(at -> range(pairs.charAt(2 * at), pairs.charAt(2 * at + 1)))
            .toList());
  }

  public static CharSet union(List<CharSet> sets) {
    List<int[]> ranges = new ArrayList<>();
    for (CharSet set : sets) {
      for (int at = 0; at < set.bounds.size(); at += 2) {
        ranges.add(new int[] {set.bounds.get(at), set.bounds.get(at + 1)});
      }
    }
    ranges.sort(Comparator.comparingInt(range -> range[0]));
    List<Integer> bounds = new ArrayList<>();
    for (int[] range : ranges) {
      if (bounds.isEmpty() || bounds.getLast() < range[0]) {
        bounds.add(range[0]);
        bounds.add(range[1]);
      } else if (bounds.getLast() < range[1]) {
        bounds.set(bounds.size() - 1, range[1]);
      }
    }
    return new CharSet(List.copyOf(bounds));
  }

  /** Every other character, without the end of the input. */
  public CharSet complement() {
    TreeSet<Integer> flipped =
        new TreeSet<>(bounds.stream().map(bound -> Math.min(bound, END)).toList());
    if (bounds.size() >= 2 && bounds.get(bounds.size() - 2) == END) {
      flipped.remove(END);
    }
    for (int edge : new int[] {0, END}) {
      if (!flipped.remove(edge)) {
        flipped.add(edge);
      }
    }
    return new CharSet(List.copyOf(flipped));
  }

  public CharSet minus(CharSet other) {
    return union(List.of(complement(), other)).complement();
  }

  /** This set with both cases of each of its letters from a to z. */
  public CharSet inBothCases() {
    List<CharSet> sets = new ArrayList<>(List.of(this));
    for (int c = 'a'; c <= 'z'; c++) {
      if (contains(c) || contains(Character.toUpperCase(c))) {
        sets.add(of(c));
        sets.add(of(Character.toUpperCase(c)));
      }
    }
    return union(sets);
  }

  boolean contains(int c) {
    int found = Collections.binarySearch(bounds, c);
    return found >= 0 ? found % 2 == 0 : (-found - 1) % 2 == 1;
  }

  /** A member for examples, which is legible if any is. */
  public int sample() {
    return "aA0!: "
        .chars()
        .flatMap(
            from ->
                IntStream.rangeClosed(
                    from, from == 'a' ? 'z' : from == 'A' ? 'Z' : from == '0' ? '9' : '~'))
        .filter(this::contains)
        .findFirst()
        .orElse(bounds.getFirst());
  }

  /** The set as a label: {@code a}, {@code [0-9_]}, {@code [^*]}, {@code any}. */
  public String label() {
    if (contains(LINE_START)) {
      List<Integer> rest = new ArrayList<>(bounds);
      rest.set(0, 0);
      CharSet others = new CharSet(rest.subList(rest.get(1) == 0 ? 2 : 0, rest.size()));
      return spell(LINE_START) + (others.equals(NONE) ? "" : " " + others.label());
    }
    if (contains(END)) {
      CharSet others = complement().complement();
      return others.equals(NONE) ? spell(END) : others.label() + " " + spell(END);
    }
    if (equals(ANY)) {
      return "any";
    }
    if (bounds.size() == 2 && bounds.get(0) + 1 == bounds.get(1)) {
      return spell(bounds.getFirst());
    }
    return contains(END - 1) ? "[^" + complement().members() + "]" : "[" + members() + "]";
  }

  private String members() {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < bounds.size(); at += 2) {
      int first = bounds.get(at);
      int last = bounds.get(at + 1) - 1;
      text.append(member(first))
          .append(last > first + 1 ? "-" : "")
          .append(last > first ? member(last) : "");
    }
    return Words.shorten(text.toString(), 60);
  }

  private static String member(int c) {
    return ("-]^\\".indexOf(c) >= 0 ? "\\" : "") + spell(c);
  }

  /** A character so that it can be seen. */
  public static String spell(int c) {
    return switch (c) {
      case END -> "<eof>";
      case LINE_START -> "<bol>";
      case ' ' -> "␣";
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      case '\r' -> "\\r";
      case 'ε' -> "\\ε";
      default ->
          switch (Character.getType(c)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED ->
                String.format(Locale.ROOT, c < 256 ? "\\x%02x" : "\\u{%x}", c);
            default -> Character.toString(c);
          };
    };
  }

  /** A text so that it can be seen; the empty one is ε. */
  public static String spell(int[] text, int from, int to) {
    return from == to
        ? "ε"
        : Arrays.stream(text, from, to).mapToObj(CharSet::spell).collect(Collectors.joining());
  }

  public static String spell(int[] text) {
    return spell(text, 0, text.length);
  }
}
