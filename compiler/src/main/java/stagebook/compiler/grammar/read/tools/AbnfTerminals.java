package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/**
 * Chooses the terminals of an ABNF grammar. Ranges are cut wherever another range or a single
 * character begins or ends, so that no character belongs to two terminals: beside {@code "0"}, the
 * range {@code %x30-39} is {@code 0 | %x31-39}. A longer string stays whole, as a keyword does.
 */
final class AbnfTerminals {
  private static final int FIRST_VISIBLE = '!';
  private static final int LAST_VISIBLE = '~';

  /** The characters from {@code first} to {@code last}. */
  private record Range(int first, int last) {}

  private final GrammarBuilder builder;
  private final NavigableSet<Integer> cuts = new TreeSet<>();

  /** The visible characters that a grammar gives by number or as case-sensitive. */
  private final Set<Integer> exact = new HashSet<>();

  /** For a string in lower case, the spelling that names it. */
  private final Map<String, String> spellings = new HashMap<>();

  private final Set<Integer> single = new HashSet<>();
  private boolean warned;

  AbnfTerminals(List<Lexeme> lexemes, GrammarBuilder builder) {
    this.builder = builder;
    for (Lexeme lexeme : lexemes) {
      Job.checkpoint();
      if (lexeme.kind() == Kind.VALUE || lexeme.kind() == Kind.LITERAL) {
        List<Range> ranges = ranges(lexeme);
        if (!isWord(lexeme, ranges)) {
          ranges.forEach(range -> note(range, ignoresCase(lexeme)));
        }
      }
    }
  }

  private void note(Range range, boolean ignoringCase) {
    for (Range each : ignoringCase ? bothCases(range) : List.of(range)) {
      cuts.add(each.first());
      cuts.add(each.last() + 1);
      visible(each).forEach(single::add);
    }
    if (!ignoringCase) {
      visible(range).forEach(exact::add);
    }
  }

  /** What a string or a value such as {@code %x0D.0A} matches. */
  Piece of(Lexeme lexeme) {
    List<Range> ranges = ranges(lexeme);
    Span span = lexeme.span();
    if (isWord(lexeme, ranges)) {
      checkOverlap(lexeme, ranges.getFirst());
      return word(ranges, lexeme);
    }
    List<Piece> pieces = new ArrayList<>();
    for (Range range : ranges) {
      List<Range> cases = ignoresCase(lexeme) ? bothCases(range) : List.of(range);
      boolean casesAreOne =
          cases.size() == 2 && cases.stream().noneMatch(each -> exact.contains(each.first()));
      pieces.add(casesAreOne ? word(ranges, lexeme) : oneOf(cases, span));
    }
    return pieces.size() == 1 ? pieces.getFirst() : new Sequence(pieces, span);
  }

  private Word word(List<Range> characters, Lexeme lexeme) {
    StringBuilder spelling = new StringBuilder();
    characters.forEach(each -> spelling.appendCodePoint(each.first()));
    String text = spelling.toString();
    if (!ignoresCase(lexeme)) {
      return new Word(new Mention(text, true, lexeme.span()));
    }
    String name = spellings.computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> text);
    builder.alias(text.toLowerCase(Locale.ROOT), name);
    builder.alias(text.toUpperCase(Locale.ROOT), name);
    return new Word(new Mention(name, true, lexeme.span()));
  }

  private Choice oneOf(List<Range> ranges, Span span) {
    List<Sequence> alternatives = new ArrayList<>();
    for (Range range : ranges) {
      for (int first : cuts.subSet(range.first(), range.last() + 1)) {
        Range part = new Range(first, Objects.requireNonNull(cuts.higher(first)) - 1);
        String name = name(part);
        visible(part).forEach(each -> builder.alias(Character.toString(each), name));
        alternatives.add(new Sequence(List.of(new Word(new Mention(name, true, span))), span));
      }
    }
    return new Choice(alternatives, span);
  }

  private static String name(Range range) {
    if (range.first() < range.last()) {
      return "%%x%02X-%02X".formatted(range.first(), range.last());
    }
    return isVisible(range)
        ? Character.toString(range.first())
        : "%%x%02X".formatted(range.first());
  }

  private void checkOverlap(Lexeme word, Range first) {
    if (!warned && single.contains(first.first())) {
      warned = true;
      builder.warn(
          word.span(),
          "a string such as this is one terminal, though its first character is also a terminal or in a range",
          "a conflict between the two does not show; to see it, write each character on its own");
    }
  }

  private static boolean isWord(Lexeme lexeme, List<Range> ranges) {
    return ranges.size() > 1
        && (lexeme.kind() == Kind.LITERAL || ranges.stream().allMatch(AbnfTerminals::isVisible));
  }

  /** Single quotes are not standard. The tools that have them make them case-sensitive. */
  private static boolean ignoresCase(Lexeme lexeme) {
    return lexeme.text().startsWith("\"") || lexeme.text().regionMatches(true, 0, "%i", 0, 2);
  }

  private static boolean isVisible(Range range) {
    return range.first() >= FIRST_VISIBLE && range.last() <= LAST_VISIBLE;
  }

  private static IntStream visible(Range range) {
    return IntStream.rangeClosed(
        Math.max(range.first(), FIRST_VISIBLE), Math.min(range.last(), LAST_VISIBLE));
  }

  private static List<Range> bothCases(Range character) {
    int letter = character.first();
    int other =
        Character.isUpperCase(letter)
            ? Character.toLowerCase(letter)
            : Character.toUpperCase(letter);
    return other == letter || !isVisible(character)
        ? List.of(character)
        : List.of(character, new Range(other, other));
  }

  /** One range for each character that a string or a value matches in turn. */
  private static List<Range> ranges(Lexeme lexeme) {
    String text = lexeme.text();
    if (lexeme.kind() == Kind.LITERAL) {
      String inside = text.substring(text.startsWith("%") ? 3 : 1, text.length() - 1);
      return inside.codePoints().mapToObj(each -> new Range(each, each)).toList();
    }
    List<String> ends = List.of(text.substring(2).split("-", -1));
    if (ends.size() != 2) {
      return Arrays.stream(text.substring(2).split("\\.", -1))
          .map(digits -> number(digits, lexeme))
          .map(each -> new Range(each, each))
          .toList();
    }
    Range range = new Range(number(ends.getFirst(), lexeme), number(ends.getLast(), lexeme));
    if (range.first() > range.last()) {
      throw Rejected.at(lexeme.span(), "this range is empty", "put its lower end first");
    }
    return List.of(range);
  }

  private static int number(String digits, Lexeme value) {
    int radix =
        switch (Character.toLowerCase(value.text().charAt(1))) {
          case 'b' -> 2;
          case 'd' -> 10;
          default -> 16;
        };
    try {
      return (int) Math.min(Long.parseLong(digits, radix), Character.MAX_CODE_POINT);
    } catch (NumberFormatException e) {
      throw Rejected.at(
          value.span(),
          value.describe() + " does not give characters by their numbers in base " + radix,
          "write one as %x41, a range as %x41-5A, and a string as %x0D.0A");
    }
  }
}
