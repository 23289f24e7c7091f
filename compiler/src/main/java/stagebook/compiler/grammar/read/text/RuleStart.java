package stagebook.compiler.grammar.read.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Span;

/** A line that looks like the start of a rule: a head, an arrow and the rest of the line. */
record RuleStart(Span head, String arrow, Span rest) {
  /** The last two in the class are what PowerPoint's arrows become when they are pasted. */
  private static final String ARROWS =
      "::?==|::? ?:=|:: =|::=|:=|∷=|[-–—]{1,4}>|={1,2}>|<--?|::?-(?=\\s)|:::?(?=\\s|$)|:"
          + "|(?<![=!])=(?!=)|[→⟶⇒⟹⇾➔➙➛➜➝➞⭢🡒🡪↦←⟵⩴≔®\uf0ae\uf0e0]";

  private static final List<String> BLACKBOARD_ARROWS = List.of("::=", "->", "→", "⟶", ":=", ":");
  private static final String NAME_IN_ANGLES = "<[^<>|]{1,200}+>\\S*?|⟨[^⟩]{1,200}+⟩\\S*?";
  private static final Pattern ARROW = Pattern.compile(ARROWS);
  private static final Pattern USUAL = start(NAME_IN_ANGLES + "|\\S+?", ARROWS);
  private static final Pattern LITERAL =
      start("<[^<>\\s]++>|\\S+?", String.join("|", BLACKBOARD_ARROWS));
  private static final Pattern WITH_SPACES =
      start("\\p{L}[\\p{L}\\d_-]*+(?: {1,3}[\\p{L}\\d_-]++){1,12}+", "=(?![=>])");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:[(\\[] ?[A-Za-z]?\\d{1,4}[a-z]?(?:\\.\\d{1,3})? ?[)\\]][.:]?"
              + "|\\d{1,4}[a-z]?(?:\\.\\d{1,3}){0,3}(?:\\.\\)|[.)]|:(?![:=])|(?=\\s))"
              + "|(?<label>(?i:rule ?|production ?|[rp])\\d{1,4}(?:[.)]|:(?![:=])|(?=\\s)))"
              + "|\\(?[a-z][.)](?=\\s)|\\([ivx]{1,5}\\)|[ivx]{2,5}[.)](?=\\s)"
              + "|[①-⑳•◦▪]|[-*](?=\\s)|\\*(?=<))\\s*+");

  private static Pattern start(String head, String arrows) {
    return Pattern.compile("(" + head + ")\\s*+(" + arrows + ")");
  }

  static Optional<RuleStart> of(Span line) {
    return match(USUAL, line).filter(start -> arrowAt(line).isEmpty() && start.hasFitHead());
  }

  /** The rule that a line seems to start, after any number. */
  static Optional<RuleStart> ofNumbered(Span line) {
    return afterNumber(line).flatMap(RuleStart::of).or(() -> of(line));
  }

  static Optional<RuleStart> literal(Span line) {
    return match(LITERAL, line).filter(start -> !line.code().matches("(::=|->|→|:=|//|/\\*).*"));
  }

  /** In ISO's EBNF, a name may have spaces. */
  static Optional<RuleStart> withSpaces(Span line) {
    return match(WITH_SPACES, line);
  }

  private static Optional<RuleStart> match(Pattern pattern, Span line) {
    Matcher found = matcher(pattern, line);
    return found.lookingAt()
        ? Optional.of(
            new RuleStart(
                line.source().span(found.start(1), found.end(1)),
                found.group(2),
                line.source().span(found.end(), line.end())))
        : Optional.empty();
  }

  private static Matcher matcher(Pattern pattern, Span line) {
    return pattern.matcher(line.source().code()).region(line.start(), line.end());
  }

  /** The arrow with which a line starts. */
  static Optional<Span> arrowAt(Span line) {
    Matcher arrow = matcher(ARROW, line);
    return arrow.lookingAt()
        ? Optional.of(line.source().span(line.start(), arrow.end()))
        : Optional.empty();
  }

  /** The line without what may be a rule's number, or a list's bullet. */
  static Optional<Span> afterNumber(Span line) {
    Matcher number = matcher(NUMBER, line);
    if (!number.lookingAt()) {
      return Optional.empty();
    }
    Span rest = line.source().span(number.end(), line.end());
    // In "R1: x = y", R1 is the head.
    boolean isHead =
        number.group("label") != null && of(rest).filter(RuleStart::mayBeOperator).isPresent();
    return isHead ? Optional.empty() : Optional.of(rest);
  }

  /** Whether its arrow is as likely to be a terminal, or a part of a sentence. */
  boolean mayBeOperator() {
    return List.of("=", ":", ":=").contains(arrow);
  }

  boolean hasBlackboardArrow() {
    return BLACKBOARD_ARROWS.contains(arrow);
  }

  /** Not so the start of {@code ":=" expr} or of {@code [ else: stmt ]}. */
  private boolean hasFitHead() {
    String name = head.code();
    if ("'\"‘’“”`|".indexOf(name.charAt(0)) >= 0 || (name.contains("\"") && !name.endsWith(">"))) {
      return false;
    }
    boolean isName =
        name.codePoints().anyMatch(Character::isLetterOrDigit) && "([{".indexOf(name.charAt(0)) < 0;
    return isName || (hasBlackboardArrow() && !mayBeOperator() && !name.matches("[(\\[{].*"));
  }
}
