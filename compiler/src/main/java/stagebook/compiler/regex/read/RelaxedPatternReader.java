package stagebook.compiler.regex.read;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.vm.base.Span;

/**
 * Reads lex's patterns as people write them in a cell: with blanks for layout, a textbook's ε and
 * ∅, the {@code \d} of search libraries and the {@code ['a'-'z']} of ocamllex.
 */
final class RelaxedPatternReader extends LexPatternReader {
  private static final Pattern SHORTHAND = Pattern.compile("\\\\([dwsDWS])");
  private static final Pattern BACK_REFERENCE = Pattern.compile("[1-9](?![0-7]{2})");
  private static final Pattern QUOTED = Pattern.compile("'(\\\\.|[^'\\\\\n])'");

  private final Predicate<RuleCursor> atAction;
  private final boolean alone;

  /**
   * A reader of one expression alone, or of the patterns of rules.
   *
   * @param atAction whether what follows a blank is no longer the pattern
   */
  RelaxedPatternReader(RuleCursor text, boolean alone, Predicate<RuleCursor> atAction) {
    super(text);
    this.alone = alone;
    this.atAction = atAction;
  }

  @Override
  protected boolean goesOn() {
    if (text.atBlank()) {
      int blank = text.at();
      text.skipBlanks();
      if (atAction.test(text)) {
        text.moveTo(blank);
        return false;
      }
    }
    // One expression is matched against a whole text, so its anchors say nothing new.
    if (alone && (atStartAnchor() || atEndAnchor())) {
      text.take();
      text.skipBlanks();
    }
    return !text.atLineEnd();
  }

  @Override
  protected Regex atom() {
    if (text.skip("ε") || text.skip("ϵ")) {
      return Regex.EMPTY;
    }
    if (text.skip("∅")) {
      return new Regex.OneOf(CharSet.NONE);
    }
    if (text.sees(QUOTED) || text.sees(OcamllexPatternReader.SET)) {
      return new OcamllexPatternReader(text, text.hostCode(true)).atom();
    }
    return shorthand().map(this::oneOf).orElseGet(super::atom);
  }

  @Override
  protected CharSet member() {
    return shorthand().orElseGet(super::member);
  }

  private Optional<CharSet> shorthand() {
    return text.take(SHORTHAND)
        .map(
            found -> {
              char letter = found.group(1).charAt(0);
              CharSet set =
                  switch (letter) {
                    case 'd', 'D' -> posixClass("digit", Span.NONE);
                    case 's', 'S' -> posixClass("space", Span.NONE);
                    default -> CharSet.ranges("09AZ__az");
                  };
              return Character.isUpperCase(letter) ? set.complement() : set;
            });
  }

  @Override
  protected Optional<Integer> numericEscape() {
    if (text.sees(BACK_REFERENCE)) {
      throw text.error(
          "a regular expression cannot refer back to a group",
          "a finite automaton cannot remember what the group matched");
    }
    return super.numericEscape();
  }
}
