package stagebook.compiler.grammar.read.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** The words that a text surely uses in its rules. They tell more of a rule from prose. */
final class Vocabulary {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*+");
  private static final Pattern MAYBE_COMMENT =
      Pattern.compile("\\s(//|/\\*|\\(\\*|#|--|%\\s|\\s;\\s(?=[^;]*+$))");

  private final Set<String> heads = new HashSet<>();
  private final Set<String> used = new HashSet<>();

  Vocabulary(Source source) {
    for (int number = 1; number <= source.lineCount(); number++) {
      Job.checkpoint();
      Span line = Line.stripped(source.line(number));
      Optional<RuleStart> start = RuleStart.ofNumbered(line);
      start.ifPresent(rule -> heads.addAll(words(rule.head().code())));
      if (start.isPresent() || line.code().startsWith("|")) {
        String body = start.map(RuleStart::rest).orElse(line).code();
        used.addAll(words(MAYBE_COMMENT.split(body, 2)[0]));
      }
    }
  }

  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  boolean isHead(String word) {
    return heads.contains(word);
  }

  boolean isUsed(String word) {
    return used.contains(word);
  }

  boolean has(String word) {
    return isHead(word) || isUsed(word);
  }
}
