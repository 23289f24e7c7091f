package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Recursion;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.table.Ll1Table;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** What {@code %ll1} shows: the conflicts, and then the table. */
public final class Ll1View {
  /** With more terminals than this, the cells hold numbers of rules. */
  private static final int MAX_SPELT_COLUMNS = 12;

  private Ll1View() {}

  public static Shape of(Ll1Table table) {
    Grammar grammar = table.grammar();
    List<Shape> parts = new ArrayList<>();
    if (table.conflicts().isEmpty()) {
      parts.add(
          new Note(Note.Tone.GOOD, "The grammar is LL(1): no cell of the table holds two rules."));
    } else {
      parts.add(
          new Note(
              Note.Tone.BAD,
              "The grammar is not LL(1): its table has "
                  + Words.count(table.conflicts().size(), "conflict")
                  + "."
                  + (grammar.hasPrecedence()
                      ? " Precedence settles conflicts only in LR tables."
                      : "")));
      parts.add(conflicts(table));
    }
    if (!Phrasing.fitsGrid(grammar.nonterminals().size(), grammar.terminals().size())) {
      parts.add(list(table));
    } else if (grammar.terminals().size() > MAX_SPELT_COLUMNS) {
      parts.add(grid(table, rule -> Integer.toString(rule.number()), " "));
      parts.add(GrammarReport.rules(grammar, 0));
    } else {
      parts.add(grid(table, rule -> Symbol.spell(rule.body()), "\n"));
    }
    return Digest.of(Group.of(parts));
  }

  private static Table conflicts(Ll1Table table) {
    Grammar grammar = table.grammar();
    Set<Symbol> recursive = new HashSet<>(Recursion.left(grammar).symbols());
    return Table.lazy(
        "Conflicts",
        List.of(
            Column.code("nonterminal"),
            Column.code("next"),
            Column.code("rules"),
            Column.code("shortest input"),
            Column.text("cause")),
        table.conflicts().size(),
        at -> {
          Ll1Table.Conflict conflict = table.conflicts().get(at);
          return Row.of(
              table.rules(conflict).getFirst().span(),
              conflict.nonterminal().name(),
              conflict.terminal().name(),
              String.join("\n", Phrasing.firstLines(table.rules(conflict), 6)),
              table
                  .prefix(conflict)
                  .map(prefix -> Phrasing.input(grammar, prefix, conflict.terminal()))
                  .orElse("(none reaches it)"),
              recursive.contains(conflict.nonterminal())
                  ? "left recursion"
                  : cause(table, conflict));
        });
  }

  private static String cause(Ll1Table table, Ll1Table.Conflict conflict) {
    List<Production> beginning = table.beginning(conflict);
    if (beginning.stream().map(rule -> rule.body().getFirst()).distinct().count()
        < beginning.size()) {
      return "a common prefix";
    }
    return switch (beginning.size()) {
      case 0 -> "two rules derive ε";
      case 1 -> "FIRST meets FOLLOW";
      default -> "FIRST sets overlap";
    };
  }

  private static Table grid(Ll1Table table, Function<Production, String> spell, String separator) {
    Grammar grammar = table.grammar();
    List<Column> columns = new ArrayList<>(List.of(Column.code("")));
    grammar
        .terminals()
        .forEach(terminal -> columns.add(Column.code(terminal.name()).under("next terminal")));
    return Table.lazy(
        "LL(1) table",
        columns,
        grammar.nonterminals().size(),
        at -> {
          Symbol head = grammar.nonterminals().get(at);
          List<Cell> cells = new ArrayList<>(List.of(Cell.of(head.name() + " →")));
          for (Symbol terminal : grammar.terminals()) {
            List<Production> rules = table.rules(head, terminal);
            String text = String.join(separator, rules.stream().map(spell).toList());
            String tip = String.join("\n", Phrasing.firstLines(rules, 6));
            cells.add(
                rules.isEmpty()
                    ? Cell.EMPTY
                    : Cell.of(
                        List.of(
                            new Cell.Part(text, rules.size() > 1 ? Mark.BAD : Mark.NONE, tip))));
          }
          return Row.of(Span.NONE, cells);
        });
  }

  /** The same facts as the grid, for a grammar with too many terminals to give each a column. */
  private static Table list(Ll1Table table) {
    List<Production> rules = table.grammar().productions();
    return Table.lazy(
        "LL(1) table, rule by rule",
        List.of(Column.code("rule"), Column.code("is used when the next terminal is")),
        rules.size(),
        at -> {
          Production rule = rules.get(at);
          return Row.of(rule.span(), rule.toString(), Phrasing.wrapped(table.predicting(rule)));
        });
  }
}
