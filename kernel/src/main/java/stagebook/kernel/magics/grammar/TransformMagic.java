package stagebook.kernel.magics.grammar;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.read.GrammarWriter;
import stagebook.compiler.grammar.show.TransformView;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.transform.Transformation;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Workspace;

/** {@code %transform}. */
public final class TransformMagic extends GrammarViewMagic {
  private static final Option KEEP = Option.flag("keep", "make the result the current grammar");

  @Override
  public Manual manual() {
    return new Manual(
        "transform",
        Manual.Topic.GRAMMARS,
        Manual.Takes.WORDS,
        "[STEP...]",
        "rewrite the grammar, keeping its sentences",
        "The steps are done in the order given. left-recursion removes left recursion, direct and indirect; factor factors out common"
            + " prefixes; empty, unit and useless remove those kinds of rule. With no steps it does left-recursion and then factor."
            + " With --format plain it gives only the new grammar, in a form that %%grammar reads.",
        List.of(KEEP, Options.FORMAT),
        EXPRESSIONS + "%transform left-recursion");
  }

  @Override
  Shape view(GrammarTables tables, Call call) {
    ParsedArguments given = call.given();
    List<Transformation> steps =
        given.words().isEmpty()
            ? List.of(Transformation.LEFT_RECURSION, Transformation.FACTOR)
            : given.words().stream().map(Transformation::named).toList();
    TransformView result = TransformView.of(tables.grammar(), steps);
    if (given.has(KEEP)) {
      call.workspace().keep(SyntaxSlots.GRAMMAR, result::after);
    }
    boolean plain =
        given.value(Options.FORMAT).map(Format::named).equals(Optional.of(Format.PLAIN));
    return plain ? new ValueText(GrammarWriter.text(result.after())) : result.shape();
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return Transformation.keys();
  }
}
