package stagebook.compiler.regex.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.syntax.HostCode;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** FsLex adds Unicode categories to ocamllex's patterns, and lets a definition use a later one. */
final class FslexPatternReader extends OcamllexPatternReader {
  static final Pattern CATEGORY = Pattern.compile("'\\\\([A-Z][a-z])'");

  private static final Pattern LONG_ESCAPE = Pattern.compile("U00(0[0-9a-fA-F]{5})");

  /** Where the pattern of each definition starts. It is read when a rule first needs it. */
  private final Map<String, Integer> starts = new HashMap<>();

  private final Set<String> beingRead = new HashSet<>();
  private final Map<String, Optional<CharSet>> categories = new HashMap<>();
  private boolean skimming;

  FslexPatternReader(RuleCursor text, HostCode host) {
    super(text, host);
  }

  @Override
  void definition(String name) {
    starts.put(name, text.at());
    skimming = true;
    pattern();
    skimming = false;
  }

  @Override
  protected Regex named(String name, Span use) {
    if (skimming) {
      return oneOf(CharSet.NONE);
    }
    Integer start = starts.get(name);
    if (start == null) {
      throw Rejected.at(
          use,
          "no definition is called " + Words.quote(name),
          NearMiss.hint(name, starts.keySet(), quoteIt(name)));
    }
    if (!definitions.containsKey(name)) {
      if (!beingRead.add(name)) {
        throw Rejected.at(
            use, Words.quote(name) + " is defined by way of itself", "repeat with * or + instead");
      }
      if (beingRead.size() > Parser.MAX_NESTING) {
        throw Parser.tooDeep(use, "write some of these definitions out");
      }
      int resume = text.at();
      text.moveTo(start);
      define(name, pattern());
      text.moveTo(resume);
      beingRead.remove(name);
    }
    return super.named(name, use);
  }

  @Override
  protected Regex atom() {
    return category().map(this::oneOf).orElseGet(super::atom);
  }

  @Override
  protected CharSet member() {
    return category().orElseGet(super::member);
  }

  private Optional<CharSet> category() {
    int start = text.at();
    return text.take(CATEGORY)
        .map(
            found ->
                categories
                    .computeIfAbsent(found.group(1), UnicodeCategories::named)
                    .orElseThrow(
                        () ->
                            Rejected.at(
                                text.since(start),
                                "Unicode has no category " + Words.quote(found.group(1)),
                                "the usual ones are Lu and Ll for letters, Nd for digits and Zs for blanks")));
  }

  @Override
  protected Optional<Integer> numericEscape() {
    Optional<MatchResult> digits = text.take(LONG_ESCAPE);
    return digits.map(found -> Integer.parseInt(found.group(1), 16)).or(super::numericEscape);
  }
}
