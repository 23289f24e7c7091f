package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Scan;
import stagebook.compiler.regex.ScannerMode;
import stagebook.compiler.regex.TokenAction;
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
import stagebook.vm.base.Words;

/** A scan as its tokens, and as steps that show where the scanner backs up. */
public final class ScanView {
  /** How many characters a step shows on each side of the match. */
  private static final int CONTEXT = 12;

  private final TokenRules rules;
  private final Scan scan;
  private final int[] input;

  private ScanView(TokenRules rules, Scan scan) {
    this.rules = rules;
    this.scan = scan;
    this.input = scan.input();
  }

  /** Quotes around the whole text are left out if no token can start with one. */
  public static Shape of(TokenRules rules, String text, StateLimit limit) {
    Scan scan = new Scan(rules, text, limit);
    boolean quoted =
        text.length() >= 2
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    String scanned =
        quoted && scan.matches().getFirst().isError() ? text.substring(1, text.length() - 1) : text;
    ScanView view =
        new ScanView(rules, scanned.equals(text) ? scan : new Scan(rules, scanned, limit));
    ScannerMode first = rules.modes().getFirst();
    List<Shape> parts = new ArrayList<>(RulesReport.warnings(rules, first, Dfa.of(first, limit)));
    List<Shape> foremost = new ArrayList<>();
    if (!view.scan.matches().isEmpty()) {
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
      parts.add(view.verdict());
    }
    boolean failed = parts.getLast() instanceof Note verdict && verdict.tone() == Note.Tone.BAD;
    foremost.add(failed ? 0 : foremost.size(), parts.getLast());
    if (!tokens.rows().isEmpty()) {
      foremost.add(tokens);
    }
    return Digest.of(Group.of(parts), foremost);
  }

  private Note verdict() {
    List<Scan.Match> matches = scan.matches();
    if (!matches.isEmpty() && matches.getLast().isError()) {
      Scan.Match last = matches.getLast();
      String rest =
          quoted(
              last.start(),
              Math.max(last.start() + 1, Math.min(input.length - 1, last.start() + CONTEXT)));
      return new Note(
          Note.Tone.BAD,
          "At "
              + place(last.start())
              + ", "
              + (last.length() == 0
                  ? "no rule matches a beginning of " + rest
                  : last.winner().title()
                      + " refuses "
                      + quoted(last.start(), last.start() + last.length()))
              + ".");
    }
    Optional<String> open =
        scan.lastMode().filter(mode -> !mode.equals(rules.modes().getFirst().name()));
    if (open.isPresent()) {
      return new Note(
          Note.Tone.WARNING,
          "The text ends in mode " + open.get() + ", which has no rule for the end of the input.");
    }
    long tokens =
        matches.stream().filter(match -> !match.winner().action().token().isEmpty()).count();
    long backUps = matches.stream().filter(match -> match.read() > match.length()).count();
    return new Note(
        Note.Tone.GOOD,
        Words.count(tokens, "token")
            + "; the scanner "
            + (backUps == 0
                ? "never backed up."
                : "backed up " + (backUps == 1 ? "once." : Words.count(backUps, "time") + ".")));
  }

  private String place(int offset) {
    long line = Arrays.stream(input, 0, offset).filter(c -> c == '\n').count() + 1;
    int start = offset;
    while (start > 0 && input[start - 1] != '\n') {
      start--;
    }
    return (line == 1 ? "" : "line " + line + ", ") + "column " + (offset - start + 1);
  }

  private Table tokens() {
    List<Scan.Match> taken =
        scan.matches().stream()
            .filter(match -> !match.isError() && !match.winner().action().token().isEmpty())
            .toList();
    return Table.lazy(
        "Tokens",
        List.of(Column.code("token"), Column.code("text"), Column.number("rule")),
        taken.size(),
        at -> {
          TokenRule rule = taken.get(at).winner();
          return Row.of(
              rule.span(),
              rule.action().name(),
              lexeme(taken.get(at)),
              Integer.toString(rule.number()));
        });
  }

  private Replay steps(StateLimit limit) {
    List<ScanStep> moments = new ArrayList<>();
    for (Scan.Match match : scan.matches()) {
      IntStream.rangeClosed(1, match.read() + 1)
          .forEach(read -> moments.add(new ScanStep(match, read)));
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
                  : decision(at + 1, moment.match());
            }),
        count ->
            List.of(
                tape(moments.subList(0, count)),
                AutomatonScene.of(rules, limit, moments.subList(0, count))));
  }

  /** The text, with the longest match so far, what was read beyond it, and the scanner's place. */
  private Scene tape(List<ScanStep> steps) {
    List<Cell> moments = new ArrayList<>(List.of(tape(0, 0, 0)));
    for (ScanStep step : steps) {
      int start = step.match().start();
      moments.add(tape(start, start + step.accepted(), start + step.place()));
    }
    return new Scene.Caption("text", moments);
  }

  private Cell tape(int start, int accepted, int place) {
    int from = Math.max(0, start - 2 * CONTEXT);
    int last = Math.max(place, input.length - 1);
    int to = afterDigits(Math.min(last, place + 2 * CONTEXT), last);
    return Cell.of(
        Stream.of(
                new Cell.Part((from > 0 ? "…" : "") + spell(from, start), Mark.FAINT),
                new Cell.Part(spell(start, accepted), Mark.GOOD),
                new Cell.Part(spell(accepted, place), Mark.CHANGED),
                new Cell.Part("▸", Mark.KEYWORD),
                new Cell.Part(spell(place, to)),
                new Cell.Part(to < last ? "…" : "", Mark.FAINT))
            .filter(part -> !part.text().isEmpty())
            .toList());
  }

  private Row reading(int step, Scan.Match match, int read) {
    Dfa.State state = match.dfa().state(match.path().get(read));
    String what =
        "read "
            + quoted(match.start() + read - 1, match.start() + read)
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
        read,
        match.dfa().state(match.path().get(read - 1)).name() + " → " + state.name(),
        Cell.of(what),
        state.winner());
  }

  private Row decision(int step, Scan.Match match) {
    int stop = match.start() + match.read();
    String what = stop >= input.length - 1 ? "the text ends" : "stuck on " + quoted(stop, stop + 1);
    if (match.length() == 0) {
      return row(
              step,
              match,
              match.read(),
              match.dfa().state(match.path().getLast()).name(),
              Cell.of(what + ": nothing matches", Mark.BAD),
              Optional.empty())
          .marked(Mark.BAD);
    }
    boolean backsUp = match.read() > match.length();
    TokenRule rule = match.winner();
    what += backsUp ? "; back up over " + quoted(match.start() + match.length(), stop) : "";
    String taken = quoted(match.start(), match.start() + match.length());
    what +=
        switch (rule.action().token()) {
          case "" -> ": skip " + taken;
          case TokenAction.ERROR -> ": refuse " + taken;
          case String name -> ": take " + taken + (rules.isOneExpression() ? "" : " as " + name);
        };
    what +=
        match.rules().size() > 1
            ? "; rule " + rule.number() + " comes before " + match.rules().get(1).title()
            : "";
    return row(
            step,
            match,
            match.length(),
            match.dfa().state(match.path().get(match.length())).name(),
            Cell.of(what, match.isError() ? Mark.BAD : Mark.GOOD),
            Optional.of(rule))
        .marked(match.isError() ? Mark.BAD : backsUp ? Mark.CHANGED : Mark.NONE);
  }

  private Row row(
      int step, Scan.Match match, int length, String state, Cell what, Optional<TokenRule> rule) {
    int start = match.start();
    int end = start + length;
    int last = Math.max(end, input.length - 1);
    boolean whole = last <= 3 * CONTEXT;
    int from = whole ? 0 : Math.max(0, start - CONTEXT);
    int to = whole ? last : afterDigits(Math.min(last, end + CONTEXT), last);
    Cell text =
        Cell.of(
            List.of(
                new Cell.Part((from > 0 ? "…" : "") + spell(from, start), Mark.FAINT),
                new Cell.Part(spell(start, end), Mark.CHANGED),
                new Cell.Part(spell(end, to)),
                new Cell.Part(to < last ? "…" : "", Mark.FAINT)));
    String mode = rules.modes().size() == 1 ? "" : match.mode() + ": ";
    return Row.of(
        rule.map(TokenRule::span).orElse(Span.NONE),
        List.of(Cell.of(step), text, Cell.of(mode + state), what));
  }

  /** Where to end a piece of the text so that it cuts no number, unless that is very long. */
  private int afterDigits(int end, int last) {
    int to = end;
    while (to > 0
        && to < Math.min(last, end + CONTEXT)
        && Character.isDigit(input[to - 1])
        && Character.isDigit(input[to])) {
      to++;
    }
    return to;
  }

  private String lexeme(Scan.Match match) {
    return spell(match.start(), match.start() + match.length());
  }

  private String quoted(int from, int to) {
    return "'" + spell(from, to) + "'";
  }

  /** A part of the input; a long one loses its middle. */
  private String spell(int from, int to) {
    if (to - from > 3 * CONTEXT) {
      return spell(from, from + CONTEXT) + "…" + spell(to - CONTEXT, to);
    }
    return from == to ? "" : CharSet.spell(input, from, to);
  }
}
