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
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.regex.read.ml.MlActions;
import stagebook.compiler.regex.read.ml.MlFile;
import stagebook.compiler.syntax.HostCode;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads a file of ocamllex or FsLex, or a few of its rules as a slide shows them. */
final class OcamllexFileReader {
  private static final Pattern HEADING =
      Pattern.compile(
          "^[ \t]*+rule\\s[\\w'\\s():.<>]{0,200}+=\\s*+(parse|shortest)\\b", Pattern.MULTILINE);
  private static final Pattern SIGNS =
      Pattern.compile(
          "^[ \t]*+(let[ \t]++\\w++[ \t]*+=|\\|[ \t]*+['\"\\[_‘’“]|\\(\\*\\s)"
              + "|(\\sas[ \t]++\\w++|^[ \t]*+(_|eof))[ \t]++\\{\\s|\\slexbuf\\s*+}|}[ \t]*+(\\| ['\"]|\\(\\*)",
          Pattern.MULTILINE);
  private static final Pattern FSHARP_SIGNS =
      Pattern.compile(
          "^[ \t]*+(rule\\s++[A-Z]|let[ \t]++[A-Z]\\w*+[ \t]*+=|//|open (System|Microsoft|FSharp)\\b)|}[ \t]*+//"
              + "|\\bLexBuffer\\b|\\blexbuf\\.[A-Z]\\w*+(?![\\w.])|\\blexbuf\\.(End|Start)Pos|\\blexemeAsString\\b|\\{ ?Token lexbuf|"
              + FslexPatternReader.CATEGORY,
          Pattern.MULTILINE);
  private static final Pattern OCAML_SIGN = Pattern.compile("\\bLexing\\.(lexeme|new_line)");
  private static final Pattern LET = Pattern.compile("let\\s++([\\w']++)");
  private static final Pattern ENTRY_START = Pattern.compile("(rule|and)\\b");
  private static final Pattern PARAMETER =
      Pattern.compile("([\\w']++)|\\(\\s*+([\\w']++)\\s*+:[^()=]*+\\)");
  private static final Pattern PARSE = Pattern.compile("(parse|shortest)\\b");
  private static final Pattern SKIPS_BLANK =
      Pattern.compile("' '[^{}]{0,80}+\\{\\s*+([A-Za-z]\\w*+) lexbuf\\s*+}");

  private record Written(Regex pattern, Span span, MlFile.Action action) {}

  private final TokenNotation notation;
  private final RuleCursor text;
  private final HostCode host;
  private final OcamllexPatternReader patterns;
  private final Map<String, List<String>> entries = new LinkedHashMap<>();
  private final List<Written> written = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  OcamllexFileReader(Source source, TokenNotation notation) {
    this.notation = notation;
    text = new RuleCursor(source);
    boolean fsharp = notation == TokenNotation.FSLEX;
    host = fsharp ? text.hostCode(true).asFsharp() : text.hostCode(true);
    patterns = fsharp ? new FslexPatternReader(text, host) : new OcamllexPatternReader(text, host);
  }

  /** Whether it has a heading such as {@code rule token = parse}, which no other notation has. */
  static boolean hasHeading(Source source) {
    return HEADING.matcher(source.code()).find();
  }

  /** Which of the two notations a text has, if it has either. */
  static Optional<TokenNotation> notationOf(Source source) {
    String code = source.code();
    if (!hasHeading(source) && !SIGNS.matcher(code).find()) {
      return Optional.empty();
    }
    boolean fsharp = FSHARP_SIGNS.matcher(code).find() && !OCAML_SIGN.matcher(code).find();
    return Optional.of(fsharp ? TokenNotation.FSLEX : TokenNotation.OCAMLLEX);
  }

  /** {@code file = [ code ] { "let" name "=" pattern } entry { entry } [ code ]}. */
  TokenRules read() {
    Optional<Span> header = code();
    for (Optional<MatchResult> let = text.take(LET); let.isPresent(); let = text.take(LET)) {
      patterns.skipLayout();
      if (!text.skip("=")) {
        throw text.error("= should follow the name", "write: let digit = ['0'-'9']");
      }
      patterns.definition(let.get().group(1));
    }
    patterns.takeBoundNames();
    if (text.skip("refill")) {
      code();
    }
    do {
      entry(entries.isEmpty() && !text.sees(ENTRY_START) ? missingHeading() : heading());
    } while (text.sees(ENTRY_START));
    List<String> skipped = new ArrayList<>();
    code().ifPresent(trailer -> skipped.add("the code after the rules"));
    if (!text.atEnd()) {
      throw text.error("the rules should have ended here", "put | between two rules");
    }
    MlActions actions =
        new MlActions(
            new MlFile(host, header, entries, written.stream().map(Written::action).toList()));
    warnings.addAll(actions.warnings());
    if (actions.checks() > 0) {
      skipped.add(
          "the tests by which " + Words.count(actions.checks(), "action") + " may raise an error");
    }
    return new TokenRules(modes(actions.meanings()), new Reading(notation, skipped), warnings);
  }

  private List<ScannerMode> modes(List<MlActions.Meaning> meanings) {
    Map<String, List<TokenRule>> rules = new LinkedHashMap<>();
    for (int at = 0; at < written.size(); at++) {
      Written rule = written.get(at);
      rules
          .computeIfAbsent(rule.action().entry(), entry -> new ArrayList<>())
          .add(
              new TokenRule(
                  at + 1,
                  rule.pattern(),
                  meanings.get(at).action(),
                  rule.span(),
                  TokenRule.Context.NONE,
                  meanings.get(at).doubts()));
    }
    return rules.entrySet().stream()
        .map(entry -> new ScannerMode(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Takes the code in braces, if some follows, and tells where its inside is. */
  private Optional<Span> code() {
    patterns.skipLayout();
    if (!text.sees("{")) {
      return Optional.empty();
    }
    int start = text.at();
    int end = host.afterBrackets(start, '{', '}');
    while (text.at() < end) {
      text.takePiece(host);
    }
    patterns.skipLayout();
    return Optional.of(text.source().span(start + 1, end - 1));
  }

  /** Rules with no heading belong to the entry point that they call after a blank. */
  private String missingHeading() {
    Matcher call = SKIPS_BLANK.matcher(text.source().code());
    String name = call.find(text.at()) ? call.group(1) : "token";
    entries.put(name, List.of());
    return name;
  }

  /** {@code heading = ( "rule" | "and" ) name { parameter } "=" "parse"}. */
  private String heading() {
    int start = text.at();
    text.take(ENTRY_START);
    List<String> names = new ArrayList<>();
    for (patterns.skipLayout(); text.sees(PARAMETER); patterns.skipLayout()) {
      MatchResult name = text.take(PARAMETER).orElseThrow();
      names.add(Objects.requireNonNullElse(name.group(1), name.group(2)));
    }
    boolean proper = !names.isEmpty() && text.skip("=");
    patterns.skipLayout();
    if (!proper || !text.sees(PARSE)) {
      text.moveTo(start);
      throw text.error("this entry point has no proper heading", "write: rule token = parse");
    }
    if (text.take(PARSE).orElseThrow().group().equals("shortest")) {
      throw Rejected.at(
          text.since(start),
          "these scanners always take the longest match",
          "write parse in place of shortest");
    }
    String name = names.removeFirst();
    if (entries.put(name, names) != null) {
      throw Rejected.at(
          text.since(start), "two entry points are called " + Words.quote(name), "rename one");
    }
    return name;
  }

  /** {@code entry = [ "|" ] pattern code { "|" pattern code }}. */
  private void entry(String name) {
    patterns.skipLayout();
    text.skip("|");
    do {
      patterns.skipLayout();
      int start = text.at();
      Regex pattern = patterns.pattern();
      Span span = text.since(start);
      Span code =
          code()
              .orElseThrow(
                  () ->
                      Rejected.at(
                          span, "this pattern has no action", "name its token after it: { NUM }"));
      if (span.code().equals("\"\"")) {
        warnings.add(
            Diagnostic.warning(
                span,
                "these scanners never take the empty text, though " + notation.title() + " does",
                "where no other rule matches, a scan stops"));
      }
      List<String> bound = patterns.takeBoundNames();
      written.add(
          new Written(
              pattern, span, new MlFile.Action(name, code, bound, nameOfWhole(span, bound))));
    } while (text.skip("|") || startsRule());
  }

  /** The {@code x} of {@code pattern as x} and of {@code (pattern as x)}. */
  private Optional<String> nameOfWhole(Span pattern, List<String> bound) {
    if (bound.isEmpty()) {
      return Optional.empty();
    }
    String words = host.withoutComments(pattern.start(), pattern.end()).strip();
    if (words.startsWith("(") && host.afterBrackets(pattern.start(), '(', ')') == pattern.end()) {
      words = words.substring(0, words.length() - 1).strip();
    }
    return Optional.of(bound.getLast()).filter(words::endsWith);
  }

  /** A slide's rules may stand a line each, with no bar between them. */
  private boolean startsRule() {
    return !text.atEnd() && !text.sees("{") && !text.sees(ENTRY_START);
  }
}
