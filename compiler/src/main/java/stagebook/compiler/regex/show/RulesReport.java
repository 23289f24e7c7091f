package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.Minimisation;
import stagebook.compiler.regex.Nfa;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.regex.Trail;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.syntax.Reading;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Words;

/** What {@code %%regex} says of an expression or of token rules. */
public final class RulesReport {
  private static final int EXAMPLES = 8;

  private RulesReport() {}

  public static Shape of(TokenRules rules, StateLimit limit) {
    List<Shape> parts = new ArrayList<>(List.of(reading(rules.reading())));
    List<Shape> foremost = new ArrayList<>();
    Set<Note> said = new HashSet<>();
    for (ScannerMode mode : rules.modes()) {
      Nfa nfa = Nfa.of(mode, limit);
      Dfa dfa = Dfa.of(nfa, limit);
      Dfa minimal = Minimisation.of(dfa).minimal();
      parts.add(
          rules.isOneExpression()
              ? expression(mode.rules().getFirst(), minimal)
              : table(rules, mode, dfa));
      parts.add(
          Note.info(
              "The NFA has "
                  + Words.count(nfa.size(), "state")
                  + ", the DFA "
                  + Words.number(dfa.size())
                  + ", and the minimal DFA "
                  + Words.number(minimal.size())
                  + "."));
      if (mode.name().equals(rules.modes().getFirst().name())) {
        foremost.addAll(parts);
      }
      List<Note> warnings = warnings(rules, mode, dfa, limit).stream().filter(said::add).toList();
      parts.addAll(warnings);
      foremost.addAll(warnings);
    }
    foremost.sort(Comparator.comparing(part -> !(part instanceof Note)));
    return Digest.of(Group.of(parts), foremost);
  }

  private static Note reading(Reading reading) {
    return new Note(Note.Tone.INFO, reading.sentence(), reading.facts());
  }

  private static Shape expression(TokenRule rule, Dfa minimal) {
    List<Trail> examples = Examples.accepted(minimal, EXAMPLES + 1);
    String texts =
        examples.stream().limit(EXAMPLES).map(Trail::spelt).collect(Collectors.joining("  "));
    return new Table(
        "Regular expression",
        List.of(Column.code("expression"), Column.code("shortest matches")),
        List.of(
            Row.of(
                rule.span(),
                rule.span().excerpt(80),
                examples.isEmpty()
                    ? "(none)"
                    : texts + (examples.size() > EXAMPLES ? "  …" : ""))));
  }

  private static Table table(TokenRules rules, ScannerMode mode, Dfa dfa) {
    Contest contest = new Contest(dfa);
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.number("rule"),
                Column.code("pattern"),
                Column.code("token"),
                Column.code("wins on")));
    boolean goesOn =
        rules.modes().size() > 1
            || mode.rules().stream().anyMatch(rule -> !then(rules, mode, rule).isEmpty());
    boolean guesses = mode.rules().stream().anyMatch(rule -> !rule.doubts().isEmpty());
    if (goesOn) {
      columns.add(Column.code("then"));
    }
    if (guesses) {
      columns.add(Column.code("a guess, because of"));
    }
    List<Row> rows = new ArrayList<>();
    for (TokenRule rule : mode.rules()) {
      Optional<Trail> win = contest.win(rule);
      List<String> fields =
          new ArrayList<>(
              List.of(
                  Integer.toString(rule.number()),
                  rule.span().excerpt(60),
                  rule.action().name() + rule.action().orKeywords(),
                  win.map(Trail::spelt).orElse("never")));
      if (goesOn) {
        fields.add(then(rules, mode, rule));
      }
      if (guesses) {
        List<String> causes = rule.doubts().stream().map(Doubt::cause).distinct().toList();
        fields.add(Words.shorten(String.join(", ", causes), 40));
      }
      rows.add(
          Row.of(rule.span(), fields.toArray(String[]::new))
              .marked(win.isEmpty() ? Mark.BAD : Mark.NONE));
    }
    return new Table("Token rules" + rules.inMode(mode), columns, rows);
  }

  /** What a rule does besides making its token. */
  private static String then(TokenRules rules, ScannerMode mode, TokenRule rule) {
    List<String> steps = new ArrayList<>();
    List<String> next = rule.action().next();
    boolean stays =
        next.isEmpty()
            ? mode.name().equals(rules.modes().getFirst().name())
            : next.equals(List.of(mode.name()));
    if (!stays && rules.modes().size() > 1) {
      steps.addAll(next.isEmpty() ? List.of("return") : next);
    }
    rule.context().trailing().ifPresent(context -> steps.add("give back the context"));
    rule.action().effects().stream().map(Effect::label).forEach(steps::add);
    return String.join(", ", steps);
  }

  /** Names the rules that can never win, and those that match the empty text. */
  static List<Note> warnings(TokenRules rules, ScannerMode mode, Dfa dfa, StateLimit limit) {
    if (rules.isOneExpression()) {
      return List.of();
    }
    Contest contest = new Contest(dfa);
    Map<String, Contest> contests = new HashMap<>(Map.of(mode.name(), contest));
    Set<Integer> matchEmpty =
        dfa.state(dfa.lineStart()).accepted().stream()
            .map(TokenRule::number)
            .collect(Collectors.toSet());
    List<Note> notes = new ArrayList<>();
    rules.slips().forEach(slip -> notes.add(new Note(Note.Tone.WARNING, slip)));
    for (TokenRule rule : mode.rules()) {
      String subject = "R" + rule.title().substring(1);
      if (contest.win(rule).isPresent()) {
        if (matchEmpty.contains(rule.number())) {
          notes.add(
              new Note(
                  Note.Tone.WARNING,
                  subject
                      + " also matches the empty text, which a scanner never takes. Perhaps + was meant, rather than *."));
        }
      } else if (!winsInSomeMode(rule, rules, contests, limit)) {
        String reason =
            contest
                .loss(rule)
                .map(
                    loss ->
                        "earlier rules match all that it does. For instance, "
                            + loss
                            + ". Move it up, or remove it.")
                .orElse("it matches no text of one character or more.");
        notes.add(new Note(Note.Tone.WARNING, subject + " can never win: " + reason));
      }
    }
    return notes;
  }

  /** A rule of lex may hold in several modes, and be needed in only some. */
  private static boolean winsInSomeMode(
      TokenRule rule, TokenRules rules, Map<String, Contest> contests, StateLimit limit) {
    return rules.modes().stream()
        .filter(mode -> mode.rules().stream().anyMatch(its -> its.number() == rule.number()))
        .map(
            mode -> contests.computeIfAbsent(mode.name(), name -> new Contest(Dfa.of(mode, limit))))
        .anyMatch(contest -> contest.win(rule).isPresent());
  }
}
