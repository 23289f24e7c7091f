package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Flaws;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarText;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Recursion;
import stagebook.compiler.grammar.Sentences;
import stagebook.compiler.grammar.ShortestYields;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.grammar.table.Verdict;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;

/**
 * What {@code %%grammar} shows: the rules, their flaws, some sentences, and the grammar's classes.
 */
public final class GrammarReport {
  public static final int SENTENCES = 8;
  private static final int MAX_OPEN_RULES = 40;
  private static final int MAX_LOOPS = 12;

  private GrammarReport() {}

  public static Shape of(GrammarTables tables) {
    Grammar grammar = tables.grammar();
    Shape rules = rules(grammar, MAX_OPEN_RULES);
    Shape flaws = flaws(grammar);
    Shape classes = classes(tables);
    List<Shape> reading =
        grammar.declarations().reading().stream()
            .<Shape>map(read -> Note.info(read.sentence()))
            .toList();
    return Digest.of(
        Group.of(
            Stream.concat(reading.stream(), Stream.of(rules, flaws, sentences(grammar), classes))
                .toList()),
        Stream.concat(reading.stream(), Stream.of(classes, flaws, rules)).toList());
  }

  /** The numbered rules, folded away if there are more than {@code open}. */
  static Shape rules(Grammar grammar, int open) {
    List<Production> rules = grammar.productions();
    Map<String, String> expansions = grammar.declarations().expansions();
    List<Column> columns =
        new ArrayList<>(List.of(Column.number("rule"), Column.code("head"), Column.code("body")));
    if (!expansions.isEmpty()) {
      columns.add(Column.remark("stands for"));
    }
    String title =
        Words.count(rules.size(), "rule")
            + ", "
            + Words.count(grammar.nonterminals().size(), "nonterminal")
            + ", "
            + Words.count(grammar.terminals().size() - 1L, "terminal")
            + "; start symbol "
            + grammar.start();
    boolean large = rules.size() > open;
    Table table =
        Table.lazy(
            large ? "" : title,
            columns,
            rules.size(),
            at -> {
              Production rule = rules.get(at);
              boolean opens = at == 0 || !rules.get(at - 1).head().equals(rule.head());
              List<Cell> cells =
                  new ArrayList<>(
                      List.of(
                          Cell.of(rule.number()),
                          Cell.of(rule.head().name(), opens ? Mark.NONE : Mark.FAINT),
                          Cell.of("→ " + GrammarText.body(rule, grammar))));
              if (!expansions.isEmpty()) {
                cells.add(Cell.of(opens ? expansions.getOrDefault(rule.head().name(), "") : ""));
              }
              return Row.of(rule.span(), cells);
            });
    return Phrasing.foldedIf(large, title, table);
  }

  private static Shape flaws(Grammar grammar) {
    Flaws flaws = Flaws.of(grammar);
    List<Row> rows = new ArrayList<>();
    addFlaw(
        rows,
        "unreachable",
        flaws.unreachable(),
        "no derivation from " + grammar.start() + " gets there");
    addFlaw(
        rows, "unproductive", flaws.unproductive(), "no derivation from there ends in terminals");
    addLoops(rows, "cyclic", flaws.cycles());
    addLoops(rows, "left-recursive", flaws.leftRecursion());
    return rows.isEmpty()
        ? new Note(
            Note.Tone.GOOD,
            "No nonterminal is unreachable, unproductive, cyclic or left-recursive.")
        : new Table(
            "Nonterminals to look at",
            List.of(Column.text("kind"), Column.code("nonterminal"), Column.text("why")),
            rows);
  }

  private static void addFlaw(List<Row> rows, String kind, List<Symbol> symbols, String why) {
    if (!symbols.isEmpty()) {
      rows.add(Row.of(kind, Phrasing.wrapped(symbols), why));
    }
  }

  private static void addLoops(List<Row> rows, String kind, Recursion recursion) {
    List<Symbol> symbols = recursion.symbols();
    if (symbols.size() > MAX_LOOPS) {
      addFlaw(rows, kind, symbols, "for one, " + loop(recursion, symbols.getFirst()));
    } else {
      symbols.forEach(symbol -> addFlaw(rows, kind, List.of(symbol), loop(recursion, symbol)));
    }
  }

  private static String loop(Recursion recursion, Symbol symbol) {
    return String.join("\n", Phrasing.firstLines(recursion.loop(symbol), 6));
  }

  private static Shape sentences(Grammar grammar) {
    List<List<Symbol>> sentences = Sentences.shortest(grammar, SENTENCES);
    long length = grammar.shortest().length(grammar.start());
    if (length == ShortestYields.NONE) {
      return new Note(
          Note.Tone.BAD,
          "The grammar has no sentences: no derivation from "
              + grammar.start()
              + " ends in terminals.");
    }
    if (sentences.isEmpty()) {
      return Note.info(
          "The shortest sentence is too long to show: it has "
              + (length == ShortestYields.NONE - 1 ? "at least " : "")
              + Words.count(length, "terminal")
              + ".");
    }
    return new Table(
        "Shortest sentences",
        List.of(Column.number("length"), Column.code("sentence")),
        sentences.stream()
            .map(each -> Row.of(Integer.toString(each.size()), Symbol.spell(each)))
            .toList());
  }

  private static Shape classes(GrammarTables tables) {
    List<Row> rows = new ArrayList<>();
    for (ParserKind kind : ParserKind.values()) {
      Verdict verdict = Verdict.of(tables, kind);
      Cell answer =
          verdict
              .holds()
              .map(yes -> yes ? Cell.of("yes", Mark.GOOD) : Cell.of("no", Mark.BAD))
              .orElse(Cell.of("unknown"));
      rows.add(Row.of(Cell.of(kind.title()), answer, Cell.of(verdict.reason())));
    }

    Table table =
        new Table(
            tables.grammar().hasPrecedence() ? "Classes, precedence ignored" : "Classes",
            List.of(Column.text("class"), Column.text("member"), Column.text("why")),
            rows);
    Optional<LrTable> lalr = GrammarTables.withinLimit(() -> tables.lr(ParserKind.LALR1));
    return lalr.isPresent() && !lalr.get().conflicts().isEmpty()
        ? Group.of(table, LrConflictsView.summary(lalr.get()))
        : table;
  }
}
