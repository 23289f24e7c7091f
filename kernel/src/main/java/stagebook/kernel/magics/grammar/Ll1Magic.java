package stagebook.kernel.magics.grammar;

import java.util.List;
import stagebook.compiler.grammar.show.Ll1View;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;

/** {@code %ll1}. */
public final class Ll1Magic extends GrammarViewMagic {
  @Override
  public Manual manual() {
    return new Manual(
        "ll1",
        Manual.Topic.GRAMMARS,
        Manual.Takes.WORDS,
        "",
        "the LL(1) table and its conflicts",
        "Each conflict is listed with its rules, its cause and a shortest input that reaches it.",
        List.of(Options.FORMAT),
        EXPRESSIONS + "%ll1");
  }

  @Override
  Shape view(GrammarTables tables, Call call) {
    return Ll1View.of(tables.ll1());
  }
}
