package stagebook.compiler.regex.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.compiler.regex.ScannerMode;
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

/** Reads a file of lex or flex: definitions, {@code %%}, rules, and perhaps {@code %%} and code. */
final class LexFileReader {
  private static final Pattern DIVIDER = Pattern.compile("^%%(?=\\s|/|\\z)", Pattern.MULTILINE);
  private static final Pattern DEFINED_NAME =
      Pattern.compile("[A-Za-z_][\\w-]*+(?=[ \t]++\\S|[\\[(\"{\\\\])");
  private static final Pattern TOP = Pattern.compile("(?i)%top\\s*+(?=\\{)");
  private static final Pattern CASE_OPTION =
      Pattern.compile("(no)?(?:(caseless|case-insensitive)|caseful|case-sensitive)");
  private static final Pattern CONDITIONS = Pattern.compile("<(\\*|[A-Za-z_][\\w,\\s-]*+)>");
  private static final Pattern SCOPE = Pattern.compile("\\{(?![\\w-]++})");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "[\\w.]++([ \t]++\\+?=[ \t]|\\+\\+;)|\\w++\\([^()\n]*+\\);"
              + "|(return|int|char|BEGIN)[ \t]++(?!ECHO)\\w++[ \t]*+[;=]");

  /**
   * A rule, and the start conditions in which it holds.
   *
   * @param action the place of its action among all; rules with a bar share the next one
   */
  private record Written(
      Set<String> modes, FlexPatternReader.InContext pattern, Span span, int action) {}

  /** Braces around rules, and the start conditions that they and those around them name. */
  private record Scope(int start, Set<String> named) {}

  private final RuleCursor text;
  private final FlexPatternReader patterns;
  private final LexLayout layout;
  private final StartConditions conditions = new StartConditions();
  private final LexWarnings warnings = new LexWarnings();
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final List<Written> written = new ArrayList<>();
  private final List<LexActions.Written> actions = new ArrayList<>();
  private int optionsSkipped;

  LexFileReader(Source source) {
    text = new RuleCursor(source);
    patterns = new FlexPatternReader(text);
    layout = new LexLayout(text);
  }

  static boolean recognises(Source source) {
    return DIVIDER.matcher(source.code()).find();
  }

  TokenRules read() {
    while (!text.sees("%%")) {
      if (text.atEnd()) {
        throw text.error(
            recognises(text.source())
                ? "the only %% stands inside a comment or code"
                : "this text has no line of %%",
            "a line of %% stands before the rules");
      }
      definition();
    }
    text.takeLine();
    int piecesAbove = layout.code().size();
    rules();
    List<Span> amongRules = layout.code().subList(piecesAbove, layout.code().size());
    text.takeLine();
    layout.takeCodeToEnd();

    LexActions reader = new LexActions(layout.code(), conditions.names());
    List<LexAction> understood = reader.read(actions);
    understood.forEach(warnings::guessed);
    reader.steeringOutside(amongRules, actions).forEach(warnings::steeredOutside);
    List<String> skipped = new ArrayList<>(layout.skipped());
    if (optionsSkipped > 0) {
      skipped.add(Words.count(optionsSkipped, "option"));
    }
    return new TokenRules(
        conditions.names().stream().map(name -> mode(name, understood)).toList(),
        new Reading(TokenNotation.LEX, skipped),
        warnings.all());
  }

  private void definition() {
    boolean indented = text.atBlank();
    if (layout.skipAside()) {
      return;
    }
    int start = text.at();
    if (indented || text.sees("//") || text.sees("#line")) {
      layout.takeCodeLine();
    } else if (text.take(TOP).isPresent()) {
      layout.takeCodeInBraces();
    } else if (text.sees("%")) {
      declaration();
    } else if (text.take(DEFINED_NAME).isPresent()) {
      Span name = text.since(start);
      text.skipBlanks();
      Span pattern = restOfLine();
      patterns.define(name, pattern);
      warnings.checkEscapes(pattern);
    } else {
      throw text.error(
          "a definition should stand here",
          text.sees("#")
              ? "put lines of C between %{ and %}"
              : "write a name and a pattern: digit [0-9]");
    }
  }

  /** Takes the rest of the line; but leaves a comment that goes on over more lines. */
  private Span restOfLine() {
    int start = text.at();
    String line = text.takeLine();
    Span rest = text.since(start);
    int comment = Math.max(line.lastIndexOf(" /*"), line.lastIndexOf("\t/*"));
    // A quote or a bracket after it shows that it belongs to the pattern.
    if (comment >= 0 && Stream.of("*/", "\"", "]").allMatch(it -> line.indexOf(it, comment) < 0)) {
      text.moveTo(start + comment);
    }
    return rest;
  }

  private void declaration() {
    Span line = restOfLine();
    List<String> words = Words.split(line.code().replace(',', ' ').replaceFirst("/[*/].*", ""));
    String kind = words.getFirst().toLowerCase(Locale.ROOT);
    List<String> rest = words.subList(1, words.size());
    if (kind.matches("%[sx](tart|tate)?")) {
      rest.forEach(name -> conditions.declare(name, kind.startsWith("%s")));
    } else if (kind.startsWith("%option")) {
      rest.forEach(option -> option(option.toLowerCase(Locale.ROOT), line));
    } else {
      optionsSkipped++;
    }
  }

  private void option(String word, Span line) {
    Matcher aboutCase = CASE_OPTION.matcher(word);
    if (aboutCase.matches()) {
      boolean negated = aboutCase.group(1) != null;
      patterns.ignoreCase(negated != (aboutCase.group(2) != null));
    } else if (word.equals("lex-compat") || word.equals("posix-compat")) {
      warnings.oldPrecedence(line);
    } else if (!word.equals("stack")) {
      optionsSkipped++;
    }
  }

  private void rules() {
    while (!text.atEnd() && !text.sees("%%")) {
      boolean indented = text.atBlank();
      if (layout.skipAside() || text.sees("%%")) {
        continue;
      }
      if (!scopes.isEmpty()) {
        if (text.skip("}")) {
          scopes.pop();
          text.skip(";");
        } else {
          rule();
        }
      } else if (indented && written.isEmpty()) {
        warnings.codeBeforeRules(layout.takeCodeLine());
      } else if (indented && text.sees(STATEMENT)) {
        warnings.codeBetweenRules(layout.takeCodeLine());
      } else {
        rule();
      }
    }
    if (!scopes.isEmpty()) {
      throw text.unclosed(scopes.element().start(), "{", "}");
    }
    if (written.isEmpty()) {
      throw text.error(
          "there is no rule after the %%", "a rule starts at the left margin: [0-9]+ return NUM;");
    }
    if (written.getLast().action() == actions.size()) {
      throw Rejected.at(
          written.getLast().span(),
          "this rule's | stands for the next rule's action, but no rule follows",
          "give it an action of its own");
    }
  }

  /** <code>rule = [ conditions ] pattern action | conditions "{" { rule } "}"</code>. */
  private void rule() {
    Set<String> named = new HashSet<>(scopes.isEmpty() ? Set.of() : scopes.element().named());
    boolean namesSome = takeConditions(named);
    int start = text.at();
    if (text.take(SCOPE).isPresent()) {
      if (!namesSome) {
        throw Rejected.at(
            text.since(start),
            "this { has no pattern before it",
            "an action starts on its pattern's line; for the character itself, write \"{\"");
      }
      scopes.push(new Scope(start, named));
      return;
    }
    Set<String> modes =
        text.sees("<<EOF>>") ? conditions.ofEndRule(named) : conditions.ofRule(named);
    FlexPatternReader.InContext pattern = patterns.rule();
    written.add(new Written(modes, pattern, text.since(start), actions.size()));
    warnings.checkEscapes(text.since(start));
    LexActions.Written action = layout.takeAction();
    if (!action.text().startsWith("|")) {
      actions.add(action);
    } else if (action.text().length() > 1) {
      warnings.textAfterBar(action.span());
    }
  }

  private boolean takeConditions(Set<String> named) {
    int start = text.at();
    Optional<MatchResult> found = text.take(CONDITIONS);
    if (found.isEmpty()) {
      return false;
    }
    Span span = text.since(start);
    for (String name : Words.split(found.get().group(1).replace(',', ' '))) {
      named.addAll(conditions.called(name, span));
    }
    do {
      if (text.atEnd() || text.sees("%%")) {
        throw Rejected.at(span, "no pattern follows this", "write one directly after the >");
      }
    } while (layout.skipAside());
    return true;
  }

  private ScannerMode mode(String name, List<LexAction> understood) {
    boolean modeIsSure = understood.stream().noneMatch(LexAction::changesModeAndRejects);
    List<TokenRule> rules = new ArrayList<>();
    for (int at = 0; at < written.size(); at++) {
      Job.checkpoint();
      Written rule = written.get(at);
      if (rule.modes().contains(name)) {
        LexAction action = understood.get(rule.action());
        rules.add(
            new TokenRule(
                at + 1,
                rule.pattern().pattern(),
                (modeIsSure ? action.knowing(name) : action).before(List.of(name)),
                rule.span(),
                rule.pattern().context(),
                action.doubts()));
      }
    }
    return new ScannerMode(name, List.copyOf(rules));
  }
}
