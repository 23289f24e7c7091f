package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads an ocamllex file, or a few of its rules as a slide shows them. */
final class OcamllexFileReader {
  private static final Pattern HEADING =
      Pattern.compile("^[ \t]*+rule\\s[\\w' \t]*+=\\s*+(parse|shortest)\\b", Pattern.MULTILINE);
  private static final Pattern SIGNS =
      Pattern.compile(
          "^[ \t]*+(let[ \t]++\\w++[ \t]*+=|\\|[ \t]*+['\"\\[_‘’“]|\\(\\*\\s)"
              + "|(\\sas[ \t]++\\w++|^[ \t]*+(_|eof))[ \t]++\\{\\s|\\slexbuf\\s*+}|}[ \t]*+(\\| ['\"]|\\(\\*)",
          Pattern.MULTILINE);
  private static final Pattern LET = Pattern.compile("let\\s++([\\w']++)\\s*+=");
  private static final Pattern ENTRY =
      Pattern.compile("(?:rule|and)\\s++([\\w']++)[\\w'\\s]*+=\\s*+(parse|shortest)\\b");
  private static final Pattern ENTRY_START = Pattern.compile("(rule|and)\\b");
  private static final Pattern RAISE =
      Pattern.compile("\\b(raise|failwith|exit|\\w{0,20}error)\\b");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?:^|;|->|\\b(?:in|then|else)\\b)[\\s(]{0,40}+(?:[A-Z]\\w*+\\.){0,9}+([A-Z]\\w*+)");
  private static final Pattern BRANCH = Pattern.compile("\\b(if|match)\\b");

  /** A rule whose action cannot be understood until all entry points are known. */
  private record Written(String entry, Regex pattern, Span span, String action) {}

  private final RuleCursor text;
  private final OcamllexPatternReader patterns;
  private final Map<String, List<TokenRule>> entries = new LinkedHashMap<>();
  private final List<Written> written = new ArrayList<>();

  OcamllexFileReader(Source source) {
    text = new RuleCursor(source);
    patterns = new OcamllexPatternReader(text);
  }

  /** Whether it has a heading such as {@code rule token = parse}, which no other notation has. */
  static boolean hasHeading(Source source) {
    return HEADING.matcher(source.code()).find();
  }

  static boolean recognises(Source source) {
    return hasHeading(source) || SIGNS.matcher(source.code()).find();
  }

  /** {@code file = [ code ] { "let" name "=" pattern } entry { entry } [ code ]}. */
  TokenRules read() {
    skipCode();
    for (Optional<MatchResult> let = text.take(LET); let.isPresent(); let = text.take(LET)) {
      patterns.define(let.get().group(1), patterns.pattern());
    }
    if (text.skip("refill")) {
      skipCode();
    }
    do {
      entry(entries.isEmpty() && !text.sees(ENTRY_START) ? "token" : entryName());
    } while (text.sees(ENTRY_START));
    skipCode();
    if (!text.atEnd()) {
      throw text.error("the rules should have ended here", "put | between two rules");
    }
    for (int at = 0; at < written.size(); at++) {
      Written rule = written.get(at);
      Objects.requireNonNull(entries.get(rule.entry()))
          .add(new TokenRule(at + 1, rule.pattern(), action(rule.action()), rule.span()));
    }
    return new TokenRules(
        entries.entrySet().stream()
            .map(entry -> new ScannerMode(entry.getKey(), entry.getValue()))
            .toList(),
        new Reading(TokenNotation.OCAMLLEX, List.of()),
        List.of());
  }

  private void skipCode() {
    patterns.skipLayout();
    if (text.sees("{")) {
      text.takeBraces(true);
      patterns.skipLayout();
    }
  }

  private String entryName() {
    int start = text.at();
    MatchResult head =
        text.take(ENTRY)
            .orElseThrow(
                () ->
                    text.error(
                        "this entry point has no proper heading", "write: rule token = parse"));
    if (head.group(2).equals("shortest")) {
      throw Rejected.at(
          text.since(start),
          "these scanners always take the longest match",
          "write parse in place of shortest");
    }
    if (entries.containsKey(head.group(1))) {
      throw Rejected.at(
          text.since(start),
          "two entry points are called " + Words.quote(head.group(1)),
          "rename one");
    }
    return head.group(1);
  }

  /** {@code entry = [ "|" ] pattern code { "|" pattern code }}. */
  private void entry(String name) {
    entries.put(name, new ArrayList<>());
    patterns.skipLayout();
    text.skip("|");
    do {
      patterns.skipLayout();
      int start = text.at();
      Regex pattern = patterns.pattern();
      Span span = text.since(start);
      if (!text.sees("{")) {
        throw Rejected.at(span, "this pattern has no action", "name its token after it: { NUM }");
      }
      written.add(new Written(name, pattern, span, text.takeBraces(true)));
      patterns.skipLayout();
    } while (text.skip("|") || startsRule());
  }

  /** A slide's rules may stand a line each, with no bar between them. */
  private boolean startsRule() {
    return !text.atEnd() && !text.sees("{") && !text.sees(ENTRY_START);
  }

  /** An action makes a constructor's token, raises an error, or calls entry points to go on. */
  private TokenAction action(String written) {
    String code = RuleCursor.withoutStrings(written, true);
    List<String> calls = new ArrayList<>();
    for (String statement : code.split("\\blexbuf\\b", -1)) {
      Job.checkpoint();
      RuleCursor.NAME
          .matcher(statement)
          .results()
          .map(MatchResult::group)
          .filter(entries::containsKey)
          .findFirst()
          .ifPresent(calls::add);
    }
    if (!code.contains("lexbuf")) {
      calls.clear();
    } else if (calls.size() > 1 && BRANCH.matcher(code).find()) {
      // Only running the code could tell which branch is taken.
      calls.subList(1, calls.size()).clear();
    }
    Matcher token = TOKEN.matcher(code);
    String name = "";
    while (token.find()) {
      name = code.startsWith(" ->", token.end()) ? name : token.group(1);
    }
    if (name.isEmpty() && calls.isEmpty()) {
      name =
          RAISE.matcher(code).find()
              ? TokenAction.ERROR
              : code.endsWith("()") || code.equals("skip")
                  ? ""
                  : Words.shorten(written.replaceAll("\\s+", " "), 24);
    }
    return new TokenAction(name, List.copyOf(calls));
  }
}
