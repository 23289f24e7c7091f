package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.LlParser;
import stagebook.compiler.grammar.parse.LrParser;
import stagebook.compiler.grammar.parse.ParseFailure;
import stagebook.compiler.grammar.parse.ParserRun;
import stagebook.compiler.grammar.parse.Pile;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;

/** What {@code %parse} shows for an LL(1) or LR parser: its moves, and the tree that they build. */
public final class ParserRunView {
  private static final int MAX_STACK = 16;
  private static final int MAX_INPUT = 16;

  private ParserRunView() {}

  public static Shape of(GrammarTables tables, ParserKind kind, Sentence sentence) {
    boolean topDown = kind == ParserKind.LL1;
    ParserRun run =
        topDown ? LlParser.run(tables.ll1(), sentence) : LrParser.run(tables.lr(kind), sentence);
    List<Shape> parts = new ArrayList<>();
    if (run.tree().isPresent()) {
      parts.add(
          new Note(
              Note.Tone.GOOD,
              "The "
                  + kind.title()
                  + " parser accepts "
                  + ParseView.quoted(sentence)
                  + " in "
                  + Words.count(run.moves().size(), "step")
                  + "."));
    } else if (run.failure().isPresent()) {
      parts.add(ParseView.rejection(sentence, exact(sentence, run, run.failure().get())));
    } else {
      parts.add(
          new Note(
              Note.Tone.BAD,
              "The "
                  + kind.title()
                  + " parser would never finish: "
                  + (topDown
                      ? "left recursion makes it expand without reading."
                      : "it keeps reducing without reading.")));
    }
    if (run.moves().stream().anyMatch(ParserRun.Move::guessed)) {
      parts.add(
          new Note(
              Note.Tone.WARNING,
              "The table has a conflict at each marked step. There the parser "
                  + (topDown
                      ? "takes the earliest rule"
                      : "shifts if it can and otherwise takes the earliest rule, as yacc does")
                  + (run.tree().isEmpty()
                          && GrammarTables.withinLimit(() -> EarleyParser.accepts(sentence))
                              .orElse(false)
                      ? ". That was the wrong choice: the grammar does derive the sentence."
                      : ".")));
    }
    List<Column> columns =
        List.of(
            Column.number("step"),
            Column.code(topDown ? "stack, top first" : "stack"),
            Column.code("input"),
            Column.code("action"));
    Replay replay =
        new Replay(
            Table.lazy(
                kind.title() + " parser",
                columns,
                run.moves().size(),
                at -> {
                  ParserRun.Move move = run.moves().get(at);
                  Row row =
                      Row.of(
                          Integer.toString(at + 1),
                          stack(move.stack(), topDown),
                          input(sentence, move.position()),
                          move.action());
                  return move.guessed() || (at == run.moves().size() - 1 && run.tree().isEmpty())
                      ? row.marked(Mark.BAD)
                      : row;
                }),
            count ->
                topDown
                    ? List.of(TreeScene.topDown(run, sentence, count))
                    : List.of(
                        TreeScene.bottomUp(run, sentence, count),
                        LrStateScene.of(tables.lr(kind), run, sentence, count)));
    // Only bad news comes before the replay.
    List<Shape> foremost = new ArrayList<>(run.tree().isPresent() ? List.of() : parts);
    foremost.add(replay);
    parts.add(replay);
    run.tree().ifPresent(tree -> parts.add(ParseView.tree("Parse tree", tree)));
    return Digest.of(Group.of(parts), foremost);
  }

  /**
   * A row of a table serves many places, and the parser may have made some moves on the bad word.
   * So where the parser follows the grammar alone, the general parser knows better what could come.
   */
  private static ParseFailure exact(Sentence sentence, ParserRun run, ParseFailure ofTable) {
    if (sentence.grammar().hasPrecedence()
        || run.moves().stream().anyMatch(ParserRun.Move::guessed)) {
      return ofTable;
    }
    return GrammarTables.withinLimit(() -> EarleyParser.parse(sentence)).orElse(null)
                instanceof EarleyParser.Failed(ParseFailure general)
            && general.position() == ofTable.position()
        ? general
        : ofTable;
  }

  private static String stack(Pile<String> stack, boolean topFirst) {
    List<String> items = stack.topmost(MAX_STACK);
    if (stack.size() > MAX_STACK) {
      items.add("…");
    }
    return String.join(" ", topFirst ? items : items.reversed());
  }

  private static String input(Sentence sentence, int position) {
    int end = Math.min(sentence.size(), position + MAX_INPUT);
    StringBuilder text = new StringBuilder();
    sentence.words().subList(position, end).forEach(word -> text.append(word.name()).append(' '));
    return text + (end < sentence.size() ? "…" : Symbol.END);
  }
}
