package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.regex.Dfa;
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
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** What {@code %%regex} says of an expression or of token rules. */
public final class RulesReport {
  private static final int EXAMPLES = 8;

  private RulesReport() {}

  public static Shape of(TokenRules rules, StateLimit limit) {
    List<Shape> parts = new ArrayList<>(List.of(Note.info(rules.reading().sentence())));
    List<Shape> foremost = new ArrayList<>();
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
      List<? extends Shape> warnings = warnings(rules, mode, dfa);
      parts.addAll(warnings);
      foremost.addAll(warnings);
    }
    foremost.sort(Comparator.comparing(part -> !(part instanceof Note)));
    return Digest.of(Group.of(parts), foremost);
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
    Map<Integer, Trail> wins = shortestWins(dfa);
    List<Row> rows = new ArrayList<>();
    for (TokenRule rule : mode.rules()) {
      Trail win = wins.get(rule.number());
      List<String> next = rule.action().next();
      boolean stays =
          next.isEmpty()
              ? mode.name().equals(rules.modes().getFirst().name())
              : next.equals(List.of(mode.name()));
      List<String> fields =
          new ArrayList<>(
              List.of(
                  Integer.toString(rule.number()),
                  rule.span().excerpt(60),
                  rule.action().name(),
                  win == null ? "never" : win.spelt()));
      if (rules.modes().size() > 1) {
        fields.add(stays ? "" : next.isEmpty() ? "return" : String.join(", ", next));
      }
      rows.add(
          Row.of(rule.span(), fields.toArray(String[]::new))
              .marked(win == null ? Mark.BAD : Mark.NONE));
    }
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.number("rule"),
                Column.code("pattern"),
                Column.code("token"),
                Column.code("wins on")));
    if (rules.modes().size() > 1) {
      columns.add(Column.code("then"));
    }
    return new Table("Token rules" + rules.inMode(mode), columns, rows);
  }

  /** By the number of each rule that can win, a shortest text on which it does. */
  private static Map<Integer, Trail> shortestWins(Dfa dfa) {
    Map<Integer, Trail> wins = new HashMap<>();
    Examples.reaching(dfa)
        .forEach(
            (state, trail) ->
                dfa.winner(state)
                    .filter(rule -> trail.length() > 0)
                    .ifPresent(rule -> wins.putIfAbsent(rule.number(), trail)));
    return wins;
  }

  /** Names the rules that can never win, and those that match the empty text. */
  static List<Note> warnings(TokenRules rules, ScannerMode mode, Dfa dfa) {
    if (rules.isOneExpression()) {
      return List.of();
    }
    Map<Integer, Trail> wins = shortestWins(dfa);
    Map<Integer, String> losses = new HashMap<>();
    Examples.reaching(dfa)
        .forEach(
            (state, trail) -> {
              Job.checkpoint();
              List<TokenRule> accepted = state == 0 ? List.of() : dfa.state(state).accepted();
              accepted.forEach(
                  rule ->
                      losses.computeIfAbsent(
                          rule.number(),
                          number ->
                              "'" + trail.spelt() + "' goes to " + accepted.getFirst().title()));
            });
    Set<Integer> matchEmpty =
        dfa.state(0).accepted().stream().map(TokenRule::number).collect(Collectors.toSet());
    List<Note> notes = new ArrayList<>();
    rules.slips().forEach(slip -> notes.add(new Note(Note.Tone.WARNING, slip)));
    for (TokenRule rule : mode.rules()) {
      String subject = "R" + rule.title().substring(1);
      if (!wins.containsKey(rule.number())) {
        String loss = losses.get(rule.number());
        notes.add(
            new Note(
                Note.Tone.WARNING,
                subject
                    + " can never win: "
                    + (loss == null
                        ? "it matches no text of one character or more."
                        : "earlier rules match all that it does. For instance, "
                            + loss
                            + ". Move it up, or remove it.")));
      } else if (matchEmpty.contains(rule.number())) {
        notes.add(
            new Note(
                Note.Tone.WARNING,
                subject
                    + " also matches the empty text, which a scanner never takes. Perhaps + was meant, rather than *."));
      }
    }
    return notes;
  }
}
