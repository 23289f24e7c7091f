package stagebook.kernel.magic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Words;

/** What textbooks, debuggers and IPython call the magics and the options. */
public final class OtherNames {
  /** What to type, and the other names for it. */
  private record Line(String meant, List<String> names) {}

  private static final List<Line> TABLE =
      Resources.text(OtherNames.class, "other-names.txt")
          .lines()
          .filter(line -> !line.startsWith("#") && !line.isBlank())
          .map(line -> line.split(":", 2))
          .map(sides -> new Line(sides[0], Words.split(sides[1])))
          .toList();

  private OtherNames() {}

  /** What to type in place of {@code %word}, with its options: {@code %lr --lalr}. */
  public static Optional<String> magic(String word) {
    return meanings(word).filter(meant -> meant.startsWith("%")).findFirst();
  }

  /** The one of these options that a word names, by its own name or by another. */
  public static Optional<Option> option(String word, List<Option> known) {
    return Stream.concat(Stream.of("--" + word.replaceFirst("^-+", "")), meanings(word))
        .flatMap(meant -> known.stream().filter(option -> option.isSpelt(meant)))
        .findFirst();
  }

  /** A name without its case and punctuation, so that {@code LR(1)} is {@code lr1}. */
  public static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static Stream<String> meanings(String word) {
    String name = plain(word);
    return TABLE.stream().filter(line -> line.names().contains(name)).map(Line::meant);
  }
}
