package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.regex.read.action.LexAction;
import stagebook.compiler.regex.read.action.LexActions;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Reads what is quickest to type: one expression, or a rule on each line, as {@code [0-9]+ NUM} or
 * as {@code NUM = [0-9]+}.
 */
final class RuleListReader {
  private static final String MODE = "token";
  private static final String LINE_END = "[ \t]*+(?=\n|\\z|/[*/])";
  private static final String TOKEN = "(?:[A-Z][A-Z0-9_]++|skip)";
  private static final String CODE =
      "(?:\\{(?![\\w,-]++})|\\{" + TOKEN + "}" + LINE_END + "|return\\b|;" + LINE_END + ")";
  private static final Pattern COMMENT =
      Pattern.compile(
          "(//|#|%)(?=\n|\\z|[ \t]++(?!"
              + TOKEN
              + LINE_END
              + "|"
              + CODE
              + "))|/\\*\\s.*\\*/"
              + LINE_END);

  /** What follows a blank on the only line, if that line is a rule rather than an expression. */
  private static final Pattern SURE_ACTION = Pattern.compile(CODE + "|" + TOKEN + LINE_END);

  private static final Pattern ACTION =
      Pattern.compile(CODE + "|(?:\\{\\w++}|[A-Za-z_]\\w*+|\\|)" + LINE_END);
  private static final Pattern NAME_AND_SIGN =
      Pattern.compile("([A-Za-z_][\\w-]*?)[ \t]*+(?:::=|:=|=|:|->|→)[ \t]++(?=\\S)");
  private static final Pattern NAME_ALONE =
      Pattern.compile("(" + TOKEN + ")[ \t]++(?![|*+?\n]|" + SURE_ACTION + ")(?=\\S)");

  private final RuleCursor text;
  private final LexWarnings warnings = new LexWarnings();
  private int comments;

  RuleListReader(Source source) {
    text = new RuleCursor(source);
  }

  /** A single line is one expression, unless it has a name or an action. */
  TokenRules read() {
    List<Integer> starts = lineStarts();
    if (starts.size() == 1 && !text.sees(NAME_AND_SIGN) && !text.sees(NAME_ALONE)) {
      TokenRules alone = expression(cursor -> cursor.sees(SURE_ACTION));
      if (text.atLineEnd()) {
        return alone;
      }
      text.moveTo(starts.getFirst());
    }
    return rules(starts);
  }

  TokenRules readRules() {
    return rules(lineStarts());
  }

  TokenRules readExpression() {
    List<Integer> starts = lineStarts();
    if (starts.size() > 1) {
      text.moveTo(starts.get(1));
      throw text.error(
          "one regular expression stands on one line",
          "join the lines with |; or, if each is a rule, use --notation rules");
    }
    return expression(cursor -> false);
  }

  /** Where the lines start that are neither empty nor comments. It moves to the first. */
  private List<Integer> lineStarts() {
    List<Integer> starts = new ArrayList<>();
    for (text.skipBlanks(); !text.atEnd(); text.skipBlanks()) {
      if (text.sees(COMMENT)) {
        comments++;
      } else if (!text.atLineEnd()) {
        starts.add(text.at());
      }
      text.takeLine();
    }
    if (starts.isEmpty()) {
      throw text.error(
          "there is no regular expression here",
          "write one, such as (a|b)*abb, or a rule on each line: [0-9]+ NUM");
    }
    text.moveTo(starts.getFirst());
    return starts;
  }

  private TokenRules expression(Predicate<RuleCursor> endsAt) {
    int start = text.at();
    Regex pattern = new RelaxedPatternReader(text, true, endsAt).whole();
    TokenRule rule = new TokenRule(1, pattern, TokenAction.of("match"), text.since(start));
    return oneMode(List.of(rule), TokenNotation.EXPRESSION);
  }

  private TokenRules rules(List<Integer> starts) {
    RelaxedPatternReader beforeAction =
        new RelaxedPatternReader(text, false, cursor -> cursor.sees(ACTION));
    RelaxedPatternReader afterName =
        new RelaxedPatternReader(text, false, cursor -> cursor.sees("// ") || cursor.sees("/* "));
    List<Written> written = new ArrayList<>();
    for (int line : starts) {
      if (line < text.at()) {
        continue; // An action of several lines has taken it.
      }
      text.moveTo(line);
      Optional<String> name =
          text.take(NAME_AND_SIGN).or(() -> text.take(NAME_ALONE)).map(found -> found.group(1));
      int start = text.at();
      Regex pattern = (name.isPresent() ? afterName : beforeAction).whole();
      Span span = text.since(start);
      if (name.isPresent()) {
        beforeAction.define(name.get(), pattern);
        afterName.define(name.get(), pattern);
      } else if (text.atLineEnd()) {
        throw Rejected.at(
            span,
            "this rule has no name",
            "of several lines each is a rule: [0-9]+ NUM, or NUM = [0-9]+");
      }
      LexActions.Written action =
          name.map(token -> new LexActions.Written(span.after(), token))
              .orElseGet(() -> new LexLayout(text).takeAction());
      written.add(new Written(pattern, span, action, name));
    }
    List<TokenRule> rules = numbered(written, afterName, beforeAction);
    Map<String, Span> named = new HashMap<>();
    written.forEach(rule -> rule.name().ifPresent(name -> named.putIfAbsent(name, rule.span())));
    return oneMode(rules, TokenNotation.RULE_LIST).withSlips(PatternSlips.of(rules, named));
  }

  /** A rule, and the name that stood before it. */
  private record Written(
      Regex pattern, Span span, LexActions.Written action, Optional<String> name) {}

  /** A name in lower case that a later pattern uses is only an abbreviation, not a token. */
  private List<TokenRule> numbered(List<Written> written, PatternReader... readers) {
    List<Written> kept =
        written.stream()
            .filter(
                rule ->
                    rule.name()
                        .filter(
                            name ->
                                Character.isLowerCase(name.charAt(0))
                                    && Arrays.stream(readers)
                                        .anyMatch(reader -> reader.hasUsed(name)))
                        .isEmpty())
            .toList();
    if (kept.isEmpty()) {
      throw Rejected.at(
          written.getLast().span(),
          "these are all abbreviations",
          "give a token a name in capitals");
    }
    List<LexAction> actions = LexActions.ofList(MODE, kept.stream().map(Written::action).toList());
    actions.forEach(warnings::guessed);
    List<TokenRule> rules = new ArrayList<>();
    LexAction action = actions.getLast();
    for (int at = kept.size() - 1; at >= 0; at--) {
      Job.checkpoint();
      Written rule = kept.get(at);
      action = rule.action().text().equals("|") ? action : actions.get(at);
      rules.add(
          new TokenRule(
              at + 1,
              rule.pattern(),
              action.before(List.of()),
              rule.span(),
              TokenRule.Context.NONE,
              action.doubts()));
    }
    return List.copyOf(rules.reversed());
  }

  private TokenRules oneMode(List<TokenRule> rules, TokenNotation notation) {
    List<String> skipped =
        comments == 0 ? List.of() : List.of(Words.count(comments, "comment line"));
    return new TokenRules(
        List.of(new ScannerMode(MODE, rules)), new Reading(notation, skipped), warnings.all());
  }
}
