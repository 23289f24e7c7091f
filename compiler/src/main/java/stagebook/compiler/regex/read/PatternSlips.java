package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stagebook.compiler.regex.TokenRule;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Finds the patterns of a list of rules that probably do not match what they were meant to. */
final class PatternSlips {
  private static final Pattern BRACKETED =
      Pattern.compile("\\\\.|\"[^\"]*+\"|'[^']*+'|\\[[^\\]]*+]|\\{[^}]*+}");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w++");
  private static final Pattern DOT_NAME =
      Pattern.compile("(?i)(T_?)?(DOT|PERIOD|POINT|FULL_?STOP)");
  private static final Pattern FRACTION =
      Pattern.compile("(\\[0-9]|\\\\d)[+*]?\\(?\\.(\\[0-9]|\\\\d)");

  private PatternSlips() {}

  /** A sentence for each slip. {@code named} has where each name was given to a pattern. */
  static List<String> of(List<TokenRule> rules, Map<String, Span> named) {
    List<String> slips = new ArrayList<>();
    if (rules.size() > 1
        && rules.stream().allMatch(rule -> rule.span().code().matches(".++(?<=.;)"))) {
      slips.add(
          "Every pattern ends in a semicolon, which it must match. If that only closes the rule, leave it out.");
    }
    for (TokenRule rule : rules) {
      Job.checkpoint();
      String pattern = rule.span().code().strip();
      String subject = Words.capital(rule.title());
      if ((pattern.equals(".") && DOT_NAME.matcher(rule.action().token()).matches())
          || FRACTION.matcher(pattern).find()) {
        slips.add(
            subject
                + " has a bare dot, which matches any character. For a full stop, write \".\" with its quotes.");
      }
      // With no repetition it may be a list of keywords, one of which is also a rule's name.
      String bare = BRACKETED.matcher(pattern).replaceAll(" ");
      NAME.matcher(bare)
          .results()
          .map(MatchResult::group)
          .filter(name -> named.containsKey(name) && named.get(name).start() < rule.span().start())
          .findFirst()
          .filter(name -> bare.matches(".*[*+].*"))
          .ifPresent(
              name ->
                  slips.add(
                      "%s matches the letters of %s. For the pattern of that name, write {%s}."
                          .formatted(subject, Words.quote(name), name)));
    }
    return slips;
  }
}
