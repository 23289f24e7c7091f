package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Finds comments in all the usual styles. Their marks are operators in some languages, so after a
 * rule the words decide: an operator is followed by the grammar's symbols, and a comment by prose.
 */
final class Comments {
  private static final Map<String, String> BLOCKS = Map.of("/*", "*/", "(*", "*)", "<!--", "-->");
  private static final List<String> MARKS = List.of("//", "#", "--", ";", "%");

  /** W3C's constraints, and Haskell's comments. */
  private static final Pattern WITHIN_A_LINE =
      Pattern.compile("\\[ ?(?i:wfc|vc|nsc): [^\\]]{1,200}+]|\\{- [^{}]{1,200}+(?<= -)}");

  private static final Pattern LIKE_A_TERMINAL =
      Pattern.compile("(?!ε|λ).|[\\p{Lu}\\d_]+|id|ident|identifier|name|num|number|int|var");
  private static final Pattern HAS_ARROW = Pattern.compile("->|→|=|:");
  private static final int LOOKAHEAD = 200;

  private final Source source;
  private final String code;
  private final boolean indented;
  private final Vocabulary vocabulary;
  private final GrammarBuilder builder;
  private final List<Span> found = new ArrayList<>();
  private final Set<String> marksOnOwnLines = new HashSet<>();
  private final Set<String> marksAfterRules = new HashSet<>();
  private final Set<String> warnedOf = new HashSet<>();
  private final Map<String, Integer> nextClosers = new HashMap<>();
  private boolean mayNest = true;
  private boolean inRuleOfComments;
  private boolean afterQuotes;

  private Comments(Source source, boolean indented, Vocabulary vocabulary, GrammarBuilder builder) {
    this.source = source;
    this.code = source.code();
    this.indented = indented;
    this.vocabulary = vocabulary;
    this.builder = builder;
  }

  /** If {@code indented}, such a line is an alternative, though it start with {@code #}. */
  static List<Span> in(Source source, boolean indented, GrammarBuilder builder) {
    Vocabulary vocabulary = new Vocabulary(source);
    // A first pass finds the marks that follow rules, so that early lines are judged like late
    // ones.
    Comments trial = new Comments(source, indented, vocabulary, new GrammarBuilder());
    trial.scan();
    Comments comments = new Comments(source, indented, vocabulary, builder);
    comments.marksAfterRules.addAll(trial.marksAfterRules);
    comments.scan();
    return comments.found;
  }

  private void scan() {
    for (int at = 0; at < code.length(); ) {
      at = scanLine(at);
    }
  }

  /** Goes to the end of the line, or of a comment that runs past it. */
  private int scanLine(int from) {
    Span whole = source.line(source.lineAt(from));
    Span line = Line.stripped(source.span(from, whole.end()));
    Quotes quotes = new Quotes(code, line.end());
    RuleStart.of(line)
        .ifPresent(
            rule ->
                inRuleOfComments = rule.head().code().toLowerCase(Locale.ROOT).contains("comment"));
    afterQuotes = false;
    int first = line.start();
    for (int at = first; at < line.end(); ) {
      Job.checkpoint();
      OptionalInt end = commentEnd(at, at == first, line);
      if (end.isEmpty()) {
        at = skipWord(at, quotes, line.end());
        continue;
      }
      found.add(source.span(at, end.getAsInt()));
      boolean leads = at == first;
      at = end.getAsInt();
      if (at > line.end()) {
        return at;
      }
      while (at < line.end() && isBlank(at)) {
        at++;
      }
      first = leads ? at : first;
    }
    return whole.end() + 1;
  }

  private int skipWord(int at, Quotes quotes, int limit) {
    boolean prime = at > 0 && Character.isLetterOrDigit(code.charAt(at - 1));
    if (quotes.opensAt(at) && (!prime || Quotes.isDouble(code.charAt(at)))) {
      OptionalInt end = quotes.end(at);
      afterQuotes |= end.isPresent();
      return end.orElse(at + 1);
    }
    int next = CharacterClass.at(source.span(at, limit), false).map(Span::end).orElse(at + 1);
    // The second prime of E'' opens nothing either.
    while (prime && next < limit && code.charAt(next) == '\'' && code.charAt(at) == '\'') {
      next++;
    }
    return next;
  }

  private OptionalInt commentEnd(int at, boolean first, Span line) {
    if ("/(<[{#-;%".indexOf(code.charAt(at)) < 0) {
      return OptionalInt.empty();
    }
    for (Map.Entry<String, String> block : BLOCKS.entrySet()) {
      if (code.startsWith(block.getKey(), at)) {
        return blockEnd(at, block.getKey(), block.getValue(), first);
      }
    }
    Matcher remark = WITHIN_A_LINE.matcher(code).region(at, line.end());
    if (remark.lookingAt()) {
      return OptionalInt.of(remark.end());
    }
    for (String mark : MARKS) {
      if (code.startsWith(mark, at)) {
        String rest = code.substring(at + mark.length(), Math.min(line.end(), at + LOOKAHEAD));
        if (first ? opensLine(mark, at, rest) : endsLine(mark, at, rest)) {
          (first ? marksOnOwnLines : marksAfterRules).add(mark);
          return OptionalInt.of(line.end());
        }
      }
    }
    return OptionalInt.empty();
  }

  private OptionalInt blockEnd(int at, String opener, String closer, boolean first) {
    int inside = at + opener.length();
    int close = nextClosers.getOrDefault(closer, 0);
    if (close >= 0 && close < inside) {
      close = code.indexOf(closer, inside);
      nextClosers.put(closer, close);
    }
    if (close < 0 && first) {
      throw Rejected.at(
          source.span(at, inside), "this comment is never closed", "end it with " + closer);
    }
    if (close < 0 || !(first || isBlockInRule(at, inside, close))) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        opener.equals("(*") ? nestedEnd(inside, close + 2) : close + closer.length());
  }

  /** Not so in {@code (*|/)}, nor in {@code comment ::= (* text *)}. */
  private boolean isBlockInRule(int at, int inside, int close) {
    String text = code.substring(inside, Math.min(close, inside + LOOKAHEAD));
    if (text.matches(" +\\| +\\S.*") && !startsAlternative(at) && isBlank(at - 1)) {
      return true;
    }
    if (afterQuotes || followsCloser(at)) {
      return !text.matches("(?s) *[|)].*");
    }
    return !text.matches("(?s) *[|)\n].*")
        && !inRuleOfComments
        && (gapBefore(at) > 1
            || code.charAt(at) != '('
            || !Vocabulary.words(text).stream().allMatch(vocabulary::has));
  }

  private int nestedEnd(int inside, int firstEnd) {
    int depth = 1;
    for (int at = inside; mayNest && at < code.length(); at++) {
      if (code.startsWith("*)", at) && --depth == 0) {
        return at + 2;
      }
      depth += code.startsWith("(* ", at) ? 1 : 0;
    }
    mayNest = false;
    return firstEnd;
  }

  private boolean opensLine(String mark, int at, String rest) {
    boolean flush = at == 0 || code.charAt(at - 1) == '\n';
    return switch (mark) {
      case "//" -> true;
      case "#" -> !rest.matches("x\\p{XDigit}+\\b.*") && (flush || !indented);
      case "%" -> rest.matches("(\\s.*|%%.*)?") && (flush || !indented);
      case "--" -> !rest.matches("-*>.*") && (flush || (!indented && proseWords(rest) > 0));
      default ->
          !rest.isBlank()
              && !rest.matches("\\s*(//|/\\*|\\(\\*|#).*")
              && (flush || (!indented && proseWords(rest) > 1));
    };
  }

  private boolean endsLine(String mark, int at, String rest) {
    boolean afterRule = followsCloser(at) || (at > 0 && Quotes.isDouble(code.charAt(at - 1)));
    int gapAfter = rest.length() - rest.stripLeading().length();
    boolean setOff = gapBefore(at) > Math.max(1, gapAfter) && !startsAlternative(at);
    if (!mark.equals(";") && rest.matches("\\s*\\|\\s*[^\\s|].*")) {
      // It may be an alternative that is commented out.
      if (!setOff && mark.equals("//") && isBlank(at - 1) && !startsAlternative(at)) {
        warnOfSymbols(mark, at);
      }
      return setOff;
    }
    if (!(isBlank(at - 1) || afterRule)
        || rest.isBlank()
        || rest.matches("\\s*[|;.)\\]}].*|-*>.*|=.*")
        || (mark.equals("#") && rest.matches("x\\p{XDigit}+\\b.*"))) {
      return false;
    }
    int prose = proseWords(rest);
    if (mark.equals(";") || mark.equals("%")) {
      return (gapAfter > 0 || rest.startsWith(mark))
          && !rest.matches("\\s*(//|/\\*|\\(\\*|#|--).*")
          && isCommonSignAComment(mark, at, rest, setOff);
    }
    if (!mark.equals("//")
        && gapAfter > 0
        && prose > 0
        && prose < 4
        && mayLeadAlternative(at, rest)) {
      warnOfSymbols(mark, at);
      return false;
    }
    if (gapAfter == 0 && !mark.equals("//") && !rest.startsWith(mark)) {
      return setOff || (prose > 0 && afterQuotes) || (prose > 2 && !startsAlternative(at));
    }
    boolean isComment =
        (prose > 0 && !inRuleOfComments)
            || setOff
            || (afterRule && !startsAlternative(at))
            || rest.startsWith(mark);
    if (!isComment && !inRuleOfComments && !startsAlternative(at) && isInDoubt(mark, at, rest)) {
      warnOfSymbols(mark, at);
    }
    return isComment;
  }

  /** Many grammars have {@code ;} and {@code %} as terminals, so these need more evidence. */
  private boolean isCommonSignAComment(String mark, int at, String rest, boolean setOff) {
    int prose = proseWords(rest);
    boolean usual = marksOnOwnLines.contains(mark) || marksAfterRules.contains(mark);
    boolean hasArrow = HAS_ARROW.matcher(rest).find();
    boolean unlikeRule = mark.equals("%") || (afterQuotes && !hasArrow);
    boolean isComment =
        (usual && (setOff || (unlikeRule && prose > 0)))
            || (setOff && prose > 0 && !hasArrow)
            || (prose > 1 && (usual || setOff || unlikeRule));
    if (!isComment
        && usual
        && rest.matches("( \\p{Ll}{3,40}){1,40}")
        && Vocabulary.words(rest).stream().noneMatch(vocabulary::isHead)) {
      warnOfSymbols(mark, at);
    }
    return isComment;
  }

  /** As in {@code line -> # include file}, where a comment would leave nothing. */
  private boolean mayLeadAlternative(int at, String rest) {
    int next = source.lineAt(at) + 1;
    boolean goesOnBelow =
        next <= source.lineCount()
            && source.line(next).code().matches("\\s++[^|].*")
            && !NotARule.hasArrow(source.line(next).code());
    return startsAlternative(at)
        && !goesOnBelow
        && gapBefore(at) < 2
        && !afterQuotes
        && !inRuleOfComments
        && !Wrapping.SAYS_EMPTY.matcher(rest).find();
  }

  private void warnOfSymbols(String mark, int at) {
    if (warnedOf.add(mark)) {
      builder.warn(
          source.span(at, at + mark.length()),
          Words.quote(mark) + " and the words after it are read as symbols",
          "to make them a comment, put two spaces before it; to keep them, put it in quotes");
    }
  }

  /** An operator has a nonterminal before it and one operand after it. */
  private boolean isInDoubt(String mark, int at, String rest) {
    List<String> before = Vocabulary.words(code.substring(Math.max(0, at - LOOKAHEAD), at));
    boolean lacksOperand =
        mark.equals("//") && !before.isEmpty() && !vocabulary.isHead(before.getLast());
    return !rest.contains("|")
        && (lacksOperand
            || marksAfterRules.contains(mark)
            || rest.matches("( +\\p{L}{2,40}){2,40}"));
  }

  /** How many words before the next bar are unlikely to be the grammar's symbols. */
  private int proseWords(String rest) {
    String alternative =
        rest.split("\\||\\s(//|#|--)\\s", 2)[0].replaceAll("<[^<>]*+>|\"[^\"]*+\"", " ");
    List<String> words = Vocabulary.words(alternative);
    // Either word of "a number" may be a terminal, but hardly both.
    boolean isPhrase =
        alternative.matches(" *+\\p{L}++( \\p{Ll}{2,}+)++ *")
            && words.stream().noneMatch(vocabulary::isHead);
    return (int)
        words.stream()
            .filter(word -> !vocabulary.has(word))
            .filter(word -> isPhrase || !LIKE_A_TERMINAL.matcher(word).matches())
            .count();
  }

  private boolean followsCloser(int at) {
    int before = at - gapBefore(at) - 1;
    return before >= 0
        && (code.charAt(before) == ';' || code.charAt(before) == '.')
        && (afterQuotes
            || !isBlank(before - 1)
            || code.charAt(at) == '/'
            || code.charAt(at) == '(');
  }

  private boolean startsAlternative(int at) {
    int before = at - gapBefore(at) - 1;
    return before < 0
        || "|=:→".indexOf(code.charAt(before)) >= 0
        || code.startsWith("->", before - 1);
  }

  private int gapBefore(int at) {
    int gap = 0;
    while (at - gap > 0 && " \t".indexOf(code.charAt(at - gap - 1)) >= 0) {
      gap++;
    }
    return gap;
  }

  private boolean isBlank(int at) {
    return at < 0 || Character.isWhitespace(code.charAt(at));
  }
}
