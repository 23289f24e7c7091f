package stagebook.kernel.magics.grammar;

import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Rejected;

/** A magic that shows something about the current grammar. */
public abstract class GrammarViewMagic implements Magic {
  static final String EXPRESSIONS =
      "%%grammar\nE ::= E + T | T\nT ::= T * F | F\nF ::= NUM | ( E )\n-----\n";

  abstract Shape view(GrammarTables tables, Call call);

  @Override
  public final void apply(Call call) {
    if (manual().parameters().isEmpty()) {
      call.words(0, 0, manual());
    }
    // Text below the magic is read as a program. Rules or a sentence there must not go unnoticed.
    if (call.cell().ownsProgram() && call.workspace().get(Current.SLOT).fault().isPresent()) {
      throw Rejected.usage(
          manual().spelling() + " does not read the text below it",
          "rules go under a line %%grammar, and a sentence goes on the magic's own line");
    }
    call.show(view(CurrentGrammar.tables(call.workspace()), call));
  }

  @Override
  public final boolean usesCode() {
    return true;
  }

  /** The sentence on the magic's line. */
  final Sentence sentence(GrammarTables tables, Call call) {
    String text = call.given().text().code();
    if (text.isBlank()) {
      throw Rejected.usage(
          manual().spelling() + " needs a sentence",
          "write it on the same line; the empty sentence is ε");
    }
    return Sentence.read(tables.grammar(), text);
  }
}
