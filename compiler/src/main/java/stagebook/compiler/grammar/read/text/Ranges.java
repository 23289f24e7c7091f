package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stagebook.vm.base.Span;

/** Reads {@code a | b | ... | z}, {@code '0'..'9'} and their like as sets of characters. */
public final class Ranges {
  static final Pattern DOTS = Pattern.compile("\\.{2,4}|…|⋯");
  private static final Pattern ONE_WORD =
      Pattern.compile("([aA01])(?:\\.{2,3}|…|-(?=[zZ79fF]))(\\w)");

  private record Range(Token set, int end) {}

  private Ranges() {}

  public static WrittenRule in(WrittenRule rule) {
    List<Token> words = new ArrayList<>();
    for (int at = 0; at < rule.words().size(); ) {
      Range range = rangeAt(rule, at).orElse(new Range(rule.word(at), at + 1));
      words.add(range.set());
      at = range.end();
    }
    return rule.with(words);
  }

  public static boolean isDots(Token word) {
    return DOTS.matcher(word.text()).matches();
  }

  private static Optional<Range> rangeAt(WrittenRule rule, int at) {
    Token first = rule.word(at);
    Matcher word = ONE_WORD.matcher(first.text());
    if (first.isBare() && word.matches()) {
      return set(word.group(1), word.group(2), false, first.span())
          .map(set -> new Range(set, at + 1));
    }
    int mark = rule.word(at + 1).isBar() ? at + 2 : at + 1;
    int end = rule.word(mark + 1).isBar() ? mark + 2 : mark + 1;
    if (first.isBar() || end >= rule.words().size()) {
      return Optional.empty();
    }
    Token sign = rule.word(mark);
    Token last = rule.word(end);
    boolean quoted = !first.isBare() && !last.isBare();
    boolean isRange;
    if (end == at + 2) {
      boolean alone = rule.word(at - 1).isBar() && rule.word(end + 1).isBar();
      isRange = sign.isBare() && (isDots(sign) ? quoted || alone : quoted && sign.isOneOf("-–"));
    } else {
      boolean alone = startsAlternative(rule, at) && endsAlternative(rule, end);
      isRange = isDots(sign) && alone && (sign.isBare() || end == at + 4);
    }
    boolean anySigns = quoted && end == at + 2 && isDots(sign);
    return isRange
        ? set(first.text(), last.text(), anySigns, first.span().to(last.span()))
            .map(set -> new Range(set, end + 1))
        : Optional.empty();
  }

  private static boolean startsAlternative(WrittenRule rule, int at) {
    return rule.word(at - 1).isBar() || rule.word(at - 1).isOneOf("([{");
  }

  private static boolean endsAlternative(WrittenRule rule, int at) {
    return rule.word(at + 1).isBar() || rule.word(at + 1).isOneOf(")]}");
  }

  /** Unless {@code anySigns}, both ends are digits, small letters or capitals. */
  private static Optional<Token> set(String from, String to, boolean anySigns, Span span) {
    if (from.length() != 1 || to.length() != 1) {
      return Optional.empty();
    }
    char first = from.charAt(0);
    char last = to.charAt(0);
    boolean alike =
        Character.isLetterOrDigit(first) && Character.getType(first) == Character.getType(last);
    if (last <= first || last - first >= CharacterClass.LARGEST || !(alike || anySigns)) {
      return Optional.empty();
    }
    int[] members = IntStream.rangeClosed(first, last).toArray();
    return Optional.of(new Token(Token.Kind.SET, new String(members, 0, members.length), span));
  }
}
