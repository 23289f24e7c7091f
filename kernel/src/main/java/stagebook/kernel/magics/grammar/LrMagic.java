package stagebook.kernel.magics.grammar;

import stagebook.compiler.grammar.show.LrView;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;

/** {@code %lr}. */
public final class LrMagic extends GrammarViewMagic {
  private static final Option STATE =
      Option.valued("state", "N", "show one state, with its neighbours");
  private static final Option GRAPH =
      Option.flag("graph", "show only the automaton, even a large one");

  @Override
  public Manual manual() {
    return new Manual(
        "lr",
        Manual.Topic.GRAMMARS,
        Manual.Takes.WORDS,
        "",
        "an LR table, with its conflicts, item sets and automaton",
        "The table is LALR(1) unless an option says otherwise. Each conflict is listed with its items, a shortest input that reaches it, and"
            + " how precedence settles it. In the table, s4 shifts and goes to state 4, r2 reduces by rule 2, and a bare number is a goto.",
        Options.join(ParserOptions.LR, STATE, GRAPH, Options.FORMAT),
        EXPRESSIONS + "%lr --slr");
  }

  @Override
  Shape view(GrammarTables tables, Call call) {
    ParsedArguments given = call.given();
    LrTable table = tables.lr(ParserOptions.chosen(given).orElse(ParserKind.LALR1));
    LrView view = new LrView(table);
    if (given.has(STATE)) {
      return view.state((int) given.number(STATE, 0, 0, table.states().size() - 1L));
    }
    boolean picture =
        given.value(Options.FORMAT).filter(format -> format.matches("(?i)dot|svg")).isPresent();
    return given.has(GRAPH) || picture ? view.graph() : view.whole();
  }
}
