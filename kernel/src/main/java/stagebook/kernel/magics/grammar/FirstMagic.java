package stagebook.kernel.magics.grammar;

import java.util.List;
import stagebook.compiler.grammar.show.SetsView;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;

/** {@code %first}. */
public final class FirstMagic extends GrammarViewMagic {
  private static final Option ROUNDS =
      Option.flag("rounds", "show what each round of the computation adds");

  @Override
  public Manual manual() {
    return new Manual(
        "first",
        Manual.Topic.GRAMMARS,
        Manual.Takes.WORDS,
        "",
        "nullable, FIRST and FOLLOW for each nonterminal",
        "FIRST never holds ε: the nullable column says that. In FOLLOW, $ is the end of the input.",
        List.of(ROUNDS, Options.FORMAT),
        EXPRESSIONS + "%first --rounds");
  }

  @Override
  Shape view(GrammarTables tables, Call call) {
    return SetsView.of(tables.grammar(), call.given().has(ROUNDS));
  }
}
