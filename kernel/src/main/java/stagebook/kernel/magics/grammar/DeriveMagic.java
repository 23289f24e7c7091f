package stagebook.kernel.magics.grammar;

import java.util.List;
import stagebook.compiler.grammar.parse.Derivation.Side;
import stagebook.compiler.grammar.show.DerivationView;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;

/** {@code %derive}. */
public final class DeriveMagic extends GrammarViewMagic {
  private static final Option LEFTMOST =
      Option.flag("leftmost", "show only the leftmost derivation");
  private static final Option RIGHTMOST =
      Option.flag("rightmost", "show only the rightmost derivation");
  private static final Option TREE =
      Option.valued("tree", "N", "derive this tree, as %parse numbers them");

  @Override
  public Manual manual() {
    return new Manual(
        "derive",
        Manual.Topic.GRAMMARS,
        Manual.Takes.TEXT,
        "SENTENCE",
        "a sentence's leftmost and rightmost derivations",
        "In each form, the nonterminal that the next step rewrites is marked.",
        List.of(LEFTMOST, RIGHTMOST, TREE, Options.FORMAT),
        EXPRESSIONS + "%derive 1 + 2 * 3");
  }

  @Override
  Shape view(GrammarTables tables, Call call) {
    ParsedArguments given = call.given();
    List<Side> sides =
        given.has(LEFTMOST) == given.has(RIGHTMOST)
            ? List.of(Side.values())
            : List.of(given.has(LEFTMOST) ? Side.LEFTMOST : Side.RIGHTMOST);
    return DerivationView.of(
        tables,
        sentence(tables, call),
        sides,
        (int) given.number(TREE, 1, 1, ParseMagic.MAX_TREES));
  }
}
