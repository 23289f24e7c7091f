package stagebook.kernel.magics.grammar;

import java.util.List;
import java.util.function.Supplier;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.magic.Warnings;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;

/** The grammar of the last {@code %%grammar} cell or grammar file. */
public final class CurrentGrammar {

  static final Option EBNF = Option.flag("ebnf", "read { }, [ ], *, + and ? as EBNF");
  static final Option START = Option.valued("start", "SYMBOL", "the grammar's start symbol");

  private CurrentGrammar() {}

  /** The current grammar with its tables. */
  public static GrammarTables tables(Workspace workspace) {
    return new GrammarTables(workspace.get(SyntaxSlots.GRAMMAR), workspace.stateLimit());
  }

  /** Makes a grammar current, and passes on its warnings. */
  static void adopt(Call call, Supplier<Grammar> read) {
    List<Diagnostic> warnings =
        call.workspace().keep(SyntaxSlots.GRAMMAR, read).declarations().warnings();
    Warnings.give(warnings, call.workspace().host(), call.output());
  }
}
