package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.Derivation;
import stagebook.compiler.grammar.parse.Derivation.Side;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.ParseTree;
import stagebook.compiler.grammar.parse.Pile;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Rejected;

/** What {@code %derive} shows. */
public final class DerivationView {
  /** How many symbols are shown on each side of the one that is rewritten. */
  private static final int NEARBY = 30;

  private DerivationView() {}

  /** The derivations of one of a sentence's trees, counted from 1 as {@code %parse} lists them. */
  public static Shape of(GrammarTables tables, Sentence sentence, List<Side> sides, int number) {
    return switch (EarleyParser.parse(sentence)) {
      case EarleyParser.Failed failed -> ParseView.rejection(sentence, failed.failure());
      case EarleyParser.Parsed parsed ->
          derivations(
              sentence,
              ParseView.Readings.of(tables, sentence, parsed.forest(), number),
              sides,
              number);
    };
  }

  private static Shape derivations(
      Sentence sentence, ParseView.Readings readings, List<Side> sides, int number) {
    String has = ParseView.quoted(sentence) + " has " + readings.counted();
    if (readings.trees().size() < number) {
      throw Rejected.usage("there is no tree " + number, has);
    }
    List<Shape> tables = new ArrayList<>();
    sides.forEach(side -> tables.add(table(readings.trees().get(number - 1), side)));
    Group both = new Group("", Group.Layout.SIDE_BY_SIDE, tables);
    String which =
        number == 1 && readings.firstByPrecedence()
            ? "tree 1, which precedence chooses"
            : "tree " + number;
    return readings.isUnique()
        ? new Digest(both, List.of(both), List.of())
        : Digest.of(
            Group.of(Note.info(has + ". This is " + which + "; --tree N derives another."), both));
  }

  private static Table table(ParseTree tree, Side side) {
    List<Derivation.Form> forms = Derivation.of(tree, side);
    return Table.lazy(
        side == Side.LEFTMOST ? "Leftmost derivation" : "Rightmost derivation",
        List.of(Column.number("step"), Column.code("form"), Column.code("by rule")),
        forms.size(),
        at ->
            Row.of(
                Cell.of(at),
                form(forms.get(at), side),
                Cell.of(forms.get(at).by().map(Production::toString).orElse(""))));
  }

  /** The nonterminal that the next step rewrites is marked. */
  private static Cell form(Derivation.Form form, Side side) {
    List<String> settled = words(form.settled());
    List<String> pending = words(form.pending());
    if (pending.isEmpty()) {
      return Cell.of(
          settled.isEmpty()
              ? Symbol.EMPTY
              : String.join(" ", side == Side.LEFTMOST ? settled.reversed() : settled));
    }
    String next = pending.removeFirst();
    List<String> left = (side == Side.LEFTMOST ? settled : pending).reversed();
    List<String> right = side == Side.LEFTMOST ? pending : settled;
    return Cell.of(
        List.of(
            new Cell.Part(left.isEmpty() ? "" : String.join(" ", left) + " "),
            new Cell.Part(next, Mark.CHANGED),
            new Cell.Part(right.isEmpty() ? "" : " " + String.join(" ", right))));
  }

  private static List<String> words(Pile<ParseTree> pile) {
    List<String> words = new ArrayList<>();
    pile.topmost(NEARBY)
        .forEach(
            tree ->
                words.add(
                    tree instanceof ParseTree.Leaf leaf ? leaf.text() : tree.symbol().name()));
    if (pile.size() > NEARBY) {
      words.add("…");
    }
    return words;
  }
}
