package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads a file of lex or flex: definitions, {@code %%}, rules, and perhaps {@code %%} and code. */
final class LexFileReader {
  private static final String INITIAL = "INITIAL";
  private static final Pattern DIVIDER = Pattern.compile("^%%(?=\\s|/|\\z)", Pattern.MULTILINE);
  private static final Pattern DEFINITION = Pattern.compile("([A-Za-z_][\\w-]*+)[ \t]++(?=\\S)");
  private static final Pattern CONDITIONS = Pattern.compile("<(\\*|[A-Za-z_][\\w,]*+)>");
  private static final Pattern BLOCK = Pattern.compile("\\{[ \t]*+(?=\n|/[*/])");

  /** A rule, and the start conditions that it names. */
  private record Written(List<String> conditions, Regex pattern, Span span, LexAction action) {}

  private final RuleCursor text;
  private final LexPatternReader patterns;

  /** For each start condition, whether the rules that name none apply in it too. */
  private final Map<String, Boolean> inclusive = new LinkedHashMap<>();

  private final List<Written> written = new ArrayList<>();

  LexFileReader(Source source) {
    text = new RuleCursor(source);
    patterns = new LexPatternReader(text);
    inclusive.put(INITIAL, true);
  }

  static boolean recognises(Source source) {
    return DIVIDER.matcher(source.code()).find();
  }

  TokenRules read() {
    while (!text.sees("%%")) {
      if (text.atEnd()) {
        throw text.error(
            "the only %% stands inside a comment or code", "a line of %% stands before the rules");
      }
      definition();
    }
    text.takeLine();
    rules();
    if (written.isEmpty()) {
      throw text.error(
          "there is no rule after the %%", "a rule starts at the left margin: [0-9]+ return NUM;");
    }
    return new TokenRules(modes(), new Reading(TokenNotation.LEX, List.of()), List.of());
  }

  private void definition() {
    if (skipCode()) {
      return;
    }
    if (text.skip("%top") || text.skip("%TOP")) {
      text.skipBlanks();
      if (text.sees("{")) {
        text.takeBraces(false);
      }
    } else if (text.sees("%")) {
      declaration(List.of(text.takeLine().strip().split("[\\s,]+", -1)));
    } else {
      MatchResult name =
          text.take(DEFINITION)
              .orElseThrow(
                  () ->
                      text.error(
                          "a definition should stand here",
                          "write a name and a pattern: digit [0-9]"));
      patterns.define(name.group(1), patterns.whole());
      text.skipBlanks();
      if (!text.atLineEnd() && !text.sees("/*") && !text.sees("//")) {
        throw text.error(
            "the pattern ended at the blank before this",
            "in lex, a blank to match is written \" \"");
      }
    }
  }

  private void declaration(List<String> words) {
    String kind = words.getFirst().toLowerCase(Locale.ROOT);
    if (kind.equals("%x") || kind.equals("%s") || kind.equals("%start")) {
      words.stream()
          .skip(1)
          .takeWhile(word -> !word.startsWith("/"))
          .forEach(name -> inclusive.put(name, !kind.equals("%x")));
    } else if (words.contains("case-insensitive") || words.contains("caseless")) {
      patterns.ignoreCase();
    }
  }

  /** Skips a comment, a block of C, or a line that is empty or indented, as C is. */
  private boolean skipCode() {
    boolean indented = text.atBlank();
    text.skipBlanks();
    if (text.sees("%{")) {
      text.moveTo(text.hostCode(false).afterPrologue(text.at()));
    } else if (text.sees("/*")) {
      text.takePiece(text.hostCode(false));
    } else if (indented || text.atLineEnd() || text.sees("// ")) {
      text.takeLine();
    } else {
      return false;
    }
    return true;
  }

  private void rules() {
    List<String> ofBlock = List.of();
    while (!text.atEnd() && !text.sees("%%")) {
      if (!ofBlock.isEmpty()) {
        text.skipBlanks(); // Only inside a start condition's braces may rules be indented.
      }
      if (!ofBlock.isEmpty() && text.skip("}")) {
        ofBlock = List.of();
      } else if (!skipCode()) {
        List<String> named = conditions();
        if (!named.isEmpty() && text.take(BLOCK).isPresent()) {
          ofBlock = named;
        } else {
          int start = text.at();
          Regex pattern = patterns.whole();
          written.add(
              new Written(
                  named.isEmpty() ? ofBlock : named,
                  pattern,
                  text.since(start),
                  LexAction.read(text)));
        }
      }
    }
  }

  private List<String> conditions() {
    int start = text.at();
    List<String> names =
        text.take(CONDITIONS)
            .map(found -> List.of(found.group(1).split(",", -1)))
            .orElse(List.of());
    names.stream()
        .filter(name -> !name.equals("*"))
        .forEach(name -> checkDeclared(name, text.since(start)));
    return names;
  }

  private void checkDeclared(String name, Span span) {
    if (!inclusive.containsKey(name)) {
      throw Rejected.at(
          span,
          "no start condition is called " + Words.quote(name),
          NearMiss.hint(
              name,
              inclusive.keySet(),
              "declare it above the %% with %x " + Words.shorten(name, 40)));
    }
  }

  private List<ScannerMode> modes() {
    boolean anyReturns = written.stream().anyMatch(rule -> rule.action().returns());
    List<ScannerMode> modes = new ArrayList<>();
    inclusive.forEach(
        (mode, takesUnnamed) -> {
          List<TokenRule> rules = new ArrayList<>();
          LexAction action = written.getLast().action();
          for (int at = written.size() - 1; at >= 0; at--) {
            Job.checkpoint();
            Written rule = written.get(at);
            action = rule.action().isDitto() ? action : rule.action();
            if (rule.conditions().isEmpty()
                ? takesUnnamed
                : rule.conditions().contains(mode) || rule.conditions().contains("*")) {
              // A condition that is kept in a variable cannot be followed.
              String next =
                  action
                      .begins()
                      .map(name -> inclusive.containsKey(name) ? name : INITIAL)
                      .orElse(mode);
              rules.add(
                  new TokenRule(
                      at + 1,
                      rule.pattern(),
                      new TokenAction(action.token(anyReturns), List.of(next)),
                      rule.span()));
            }
          }
          modes.add(new ScannerMode(mode, List.copyOf(rules.reversed())));
        });
    return modes;
  }
}
