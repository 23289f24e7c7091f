package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;
import stagebook.vm.base.Words;

/** Reads what all notations for patterns share: choice, sequence, repetition and brackets. */
abstract class PatternReader {
  /** What slides put in place of quotes, stars, bars and dashes. */
  private static final String TYPESET = "‘’“”„∗∣–—\u200b\u00ad\ufeff";

  private static final Pattern HEXADECIMAL =
      Pattern.compile(
          "x([0-9a-fA-F]{1,2})|u([0-9a-fA-F]{4})|u\\{(10[0-9a-fA-F]{4}|[0-9a-fA-F]{1,5})}");

  protected final RuleCursor text;
  protected final Map<String, Regex> definitions = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private int nesting;

  PatternReader(RuleCursor text) {
    this.text = text;
  }

  /** Skips layout, and tells whether the pattern goes on after it. */
  protected abstract boolean goesOn();

  /** A pattern with no operator outside brackets or quotes. */
  protected abstract Regex atom();

  /** {@code pattern = sequence { "|" sequence }}. */
  final Regex pattern() {
    List<Regex> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (goesOn() && text.skip("|"));
    if (nesting == 0 && text.sees(")")) {
      throw text.error("this ) closes nothing", "for the character itself, put it in quotes");
    }
    return options.size() == 1 ? options.getFirst() : new Regex.Choice(options);
  }

  /** {@code sequence = { atom { "*" | "+" | "?" } }}. */
  protected Regex sequence() {
    List<Regex> parts = new ArrayList<>();
    while (goesOn() && !text.sees("|") && !text.sees(")")) {
      if (text.sees("*") || text.sees("+") || text.sees("?")) {
        String sign = text.here().code();
        throw text.error(
            "this " + sign + " has nothing to repeat",
            "for the character itself, write \"" + sign + "\"");
      }
      Regex part = text.sees("(") ? group() : atom();
      for (Optional<Regex> more = suffix(part); more.isPresent(); more = suffix(part)) {
        part = more.get();
      }
      parts.add(part);
    }
    return parts.size() == 1 ? parts.getFirst() : new Regex.Sequence(parts);
  }

  /** The body under the operator that follows it, if one does. */
  protected Optional<Regex> suffix(Regex body) {
    if (!goesOn() || !(text.sees("*") || text.sees("+") || text.sees("?"))) {
      return Optional.empty();
    }
    int sign = text.take();
    return Optional.of(
        new Regex.Repeat(body, sign == '+' ? 1 : 0, sign == '?' ? 1 : Regex.Repeat.UNBOUNDED));
  }

  protected final Regex group() {
    int start = text.at();
    if (++nesting > Parser.MAX_NESTING) {
      throw Parser.tooDeep(text.here(), "leave out the brackets that are not needed");
    }
    text.take();
    Regex inner = bracketed();
    if (!text.skip(")")) {
      throw text.unclosed(start, "(", ")");
    }
    nesting--;
    return inner;
  }

  /** What follows an opening bracket. */
  protected Regex bracketed() {
    if (!text.skip("?:") && (text.sees("?=") || text.sees("?!") || text.sees("?<"))) {
      throw text.error(
          "a regular expression cannot look around it, or name a group",
          "that belongs to search libraries; here brackets only group");
    }
    return pattern();
  }

  protected final boolean inBrackets() {
    return nesting > 0;
  }

  /** A string in double quotes. */
  protected final Regex string() {
    int start = text.at();
    text.take();
    List<Regex> parts = new ArrayList<>();
    while (!text.skip("\"")) {
      if (text.atLineEnd()) {
        throw Rejected.at(
            text.source().span(start, start + 1),
            "this \" is never closed",
            "close it on the same line; for the character itself, write \"\\\"\"");
      }
      parts.add(literal());
    }
    return parts.size() == 1 ? parts.getFirst() : new Regex.Sequence(parts);
  }

  /** One character; or, for a ligature from a slide, its letters. */
  protected final Regex literal() {
    int c = character();
    if (!Character.isBmpCodePoint(c) || !Typography.isLigature((char) c)) {
      return oneOf(CharSet.of(c));
    }
    return new Regex.Sequence(
        Typography.withoutLigatures(Character.toString(c))
            .chars()
            .mapToObj(letter -> oneOf(CharSet.of(letter)))
            .toList());
  }

  protected Regex oneOf(CharSet set) {
    return new Regex.OneOf(set);
  }

  /** One character, which may be written with a backslash. */
  protected final int character() {
    if (!text.skip("\\")) {
      return text.take();
    }
    if (text.atLineEnd()) {
      throw text.error("a character must follow the backslash", "a backslash itself is \\\\");
    }
    Optional<Integer> number =
        text.take(HEXADECIMAL)
            .map(digits -> Integer.parseInt(digits.group().replaceAll("[xu{}]", ""), 16))
            .or(this::numericEscape);
    if (number.isPresent()) {
      return number.get();
    }
    int c = text.take();
    int named = "ntrfbav".indexOf(c);
    return named < 0 ? c : "\n\t\r\f\b\u0007\u000b".charAt(named);
  }

  /** The character that digits after a backslash stand for, if digits follow. */
  protected abstract Optional<Integer> numericEscape();

  protected final CharSet range(int first, int last, int start) {
    if (last < first) {
      throw Rejected.at(
          text.since(start),
          "this range runs backwards",
          "write " + CharSet.spell(last) + " first; for a minus sign itself, put it last");
    }
    return CharSet.range(first, last);
  }

  protected final Regex defined(String name, Span span, String advice) {
    Regex pattern = definitions.get(name);
    if (pattern == null) {
      throw Rejected.at(
          span,
          "nothing above is called " + Words.quote(name),
          NearMiss.hint(name, definitions.keySet(), advice));
    }
    used.add(name);
    return pattern;
  }

  final boolean hasUsed(String name) {
    return used.contains(name);
  }

  /** Refuses a typeset character, which would otherwise quietly stand for itself. */
  protected final void refuseTypeset() {
    if (TYPESET.indexOf(text.peek()) >= 0) {
      throw stray();
    }
  }

  protected final Rejected stray() {
    return new Rejected(Typography.strayCharacter(text.source(), text.at(), "a pattern"));
  }

  final void define(String name, Regex pattern) {
    definitions.put(name, pattern);
  }
}
