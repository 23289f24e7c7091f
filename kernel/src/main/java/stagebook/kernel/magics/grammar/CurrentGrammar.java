package stagebook.kernel.magics.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.syntax.Notation;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.magic.Warnings;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** The grammar of the last {@code %%grammar} cell or grammar file. */
public final class CurrentGrammar {
  private static final Option EBNF = Option.flag("ebnf", "read { }, [ ], *, + and ? as EBNF");
  private static final Option START =
      Option.valued("start", "SYMBOL", "the grammar's start symbol");
  private static final Option NOTATION =
      Options.NOTATION.withChoices(() -> Notation.keys(GrammarNotation.ALL));

  /** The options of whatever reads a grammar. */
  static final List<Option> OPTIONS = List.of(NOTATION, EBNF, START);

  private CurrentGrammar() {}

  /** The current grammar with its tables. */
  public static GrammarTables tables(Workspace workspace) {
    return new GrammarTables(workspace.get(SyntaxSlots.GRAMMAR), workspace.stateLimit());
  }

  /** Reads a grammar as the options ask. A cell's {@code extension} is empty. */
  static Grammar read(Source source, String extension, Call call) {
    Optional<String> start = call.given().value(START);
    Optional<String> named = call.given().value(NOTATION);
    if (named.isPresent()) {
      return GrammarReader.read(source, Notation.named(named.get(), GrammarNotation.ALL), start);
    }
    boolean ebnf = call.given().has(EBNF) && List.of("", "grammar", "bnf").contains(extension);
    return GrammarReader.recognise(source, ebnf ? "ebnf" : extension, start);
  }

  /** Makes a grammar current, and passes on its warnings. */
  static void adopt(Call call, Supplier<Grammar> read) {
    List<Diagnostic> warnings =
        call.workspace().keep(SyntaxSlots.GRAMMAR, read).declarations().warnings();
    Warnings.give(warnings, call.workspace().host(), call.output());
  }
}
