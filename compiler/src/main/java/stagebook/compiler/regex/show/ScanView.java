package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Scan;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Scene;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Span;

/** A scan as its tokens, and as steps that show where the scanner backs up. */
public final class ScanView {
  private final TokenRules rules;
  private final Scan scan;
  private final ScanText text;

  private ScanView(TokenRules rules, Scan scan) {
    this.rules = rules;
    this.scan = scan;
    this.text = new ScanText(scan.input());
  }

  /** Quotes around the whole text are left out if no token can start with one. */
  public static Shape of(TokenRules rules, String text, StateLimit limit) {
    Scan scan = new Scan(rules, text, limit);
    boolean quoted =
        text.length() >= 2
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    String scanned =
        quoted && scan.lexemes().getFirst().match().isError()
            ? text.substring(1, text.length() - 1)
            : text;
    ScanView view =
        new ScanView(rules, scanned.equals(text) ? scan : new Scan(rules, scanned, limit));
    ScannerMode first = rules.modes().getFirst();
    List<Shape> parts =
        new ArrayList<>(RulesReport.warnings(rules, first, Dfa.of(first, limit), limit));
    ScanVerdict outcome = new ScanVerdict(rules, view.scan, view.text, limit);
    List<Note> guesses = outcome.guesses();
    parts.addAll(guesses);
    List<Shape> foremost = new ArrayList<>();
    if (!view.scan.lexemes().isEmpty()) {
      parts.add(view.steps(limit));
      foremost.add(parts.getLast());
    }
    Table tokens = view.tokens();
    if (!tokens.rows().isEmpty()) {
      parts.add(tokens);
    }
    if (rules.isOneExpression()) {
      boolean accepted = rules.accepts(scanned, limit);
      parts.add(
          new Note(
              accepted ? Note.Tone.GOOD : Note.Tone.BAD,
              "The expression " + (accepted ? "matches" : "does not match") + " the whole text."));
    } else {
      parts.add(outcome.verdict());
    }
    boolean failed = parts.getLast() instanceof Note verdict && verdict.tone() == Note.Tone.BAD;
    foremost.add(failed ? 0 : foremost.size(), parts.getLast());
    foremost.addAll(guesses);
    if (!tokens.rows().isEmpty()) {
      foremost.add(tokens);
    }
    return Digest.of(Group.of(parts), foremost);
  }

  private Table tokens() {
    List<Scan.Lexeme> taken =
        scan.lexemes().stream()
            .filter(lexeme -> !lexeme.match().isError() && !lexeme.token().isEmpty())
            .toList();
    return Table.lazy(
        "Tokens",
        List.of(Column.code("token"), Column.code("text"), Column.number("rule")),
        taken.size(),
        at -> {
          Scan.Lexeme lexeme = taken.get(at);
          TokenRule rule = lexeme.match().winner();
          return Row.of(
              rule.span(),
              lexeme.token(),
              lexeme.from() == lexeme.to() ? "ε" : text.spell(lexeme.from(), lexeme.to()),
              Integer.toString(rule.number()));
        });
  }

  private Replay steps(StateLimit limit) {
    List<ScanStep> moments = new ArrayList<>();
    for (Scan.Lexeme lexeme : scan.lexemes()) {
      IntStream.rangeClosed(1, lexeme.match().read() + 1)
          .forEach(read -> moments.add(new ScanStep(lexeme, read)));
    }
    return new Replay(
        Table.lazy(
            "Scanner",
            List.of(
                Column.number("step"),
                Column.code("text"),
                Column.code("state"),
                Column.text("what happens")),
            moments.size(),
            at -> {
              ScanStep moment = moments.get(at);
              return !moment.decides()
                  ? reading(at + 1, moment.match(), moment.read())
                  : decision(at + 1, moment.lexeme());
            }),
        count ->
            List.of(
                tape(moments.subList(0, count)),
                AutomatonScene.of(rules, limit, moments.subList(0, count))));
  }

  /** The text, with the longest match so far, what was read beyond it, and the scanner's place. */
  private Scene tape(List<ScanStep> steps) {
    List<Cell> moments = new ArrayList<>(List.of(text.tape(0, 0, 0)));
    for (ScanStep step : steps) {
      int start = step.match().start();
      Scan.Lexeme lexeme = step.lexeme();
      moments.add(
          step.takes()
              ? text.tape(lexeme.from(), lexeme.to(), lexeme.to())
              : text.tape(start, start + step.accepted(), start + step.place()));
    }
    return new Scene.Caption("text", moments);
  }

  private Row reading(int step, Scan.Match match, int read) {
    Dfa.State state = match.dfa().state(match.path().get(read));
    String what =
        (read == 1 && match.path().getFirst() != 0 ? "at a line's start, read " : "read ")
            + text.quoted(match.start() + read - 1, match.start() + read)
            + state
                .winner()
                .map(
                    rule ->
                        rules.isOneExpression()
                            ? "; it could stop here"
                            : "; " + rule.title() + " matches so far")
                .orElse("");
    return row(
        step,
        match,
        text.around(match.start(), match.start() + read),
        match.dfa().state(match.path().get(read - 1)).name() + " → " + state.name(),
        Cell.of(what),
        state.winner());
  }

  private Row decision(int step, Scan.Lexeme lexeme) {
    Scan.Match match = lexeme.match();
    String what = new Decision(rules, text, lexeme).sentence();
    if (match.length() == 0) {
      return row(
              step,
              match,
              text.around(match.start(), match.start() + match.read()),
              match.dfa().state(match.path().getLast()).name(),
              Cell.of(what, Mark.BAD),
              Optional.empty())
          .marked(Mark.BAD);
    }
    boolean goesBack = lexeme.to() < match.start() + match.read();
    return row(
            step,
            match,
            text.around(lexeme.from(), lexeme.to()),
            match.dfa().state(match.path().get(match.length())).name(),
            Cell.of(what, match.isError() ? Mark.BAD : Mark.GOOD),
            Optional.of(match.winner()))
        .marked(match.isError() ? Mark.BAD : goesBack ? Mark.CHANGED : Mark.NONE);
  }

  private Row row(
      int step, Scan.Match match, Cell around, String state, Cell what, Optional<TokenRule> rule) {
    String mode = rules.modes().size() == 1 ? "" : match.mode() + ": ";
    return Row.of(
        rule.map(TokenRule::span).orElse(Span.NONE),
        List.of(Cell.of(step), around, Cell.of(mode + state), what));
  }
}
