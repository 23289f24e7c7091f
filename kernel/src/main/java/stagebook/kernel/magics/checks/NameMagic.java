package stagebook.kernel.magics.checks;

import java.util.List;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %name}. The cell runner files the answer, because a cell that fails must do so too. */
public final class NameMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "name",
        Manual.Topic.EXERCISES,
        Manual.Takes.WORDS,
        "NAME",
        "name the cell's answer, for checks to find with --of, and for %link",
        "The answer is the cell's program, grammar, token rules, peephole rules, code generator or work done by hand. The cell runs as usual, unless it is a module with imports, which waits for %link. Running it again replaces the answer, even if it then fails.",
        List.of(),
        "%name product\nprint (6 * 7)\n-----\n%expect --of product 42");
  }

  @Override
  public void prepare(Call call) {
    call.cell().markAsAnswer();
    String name = call.words(1, 1, manual()).getFirst();
    if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*")) {
      throw Rejected.usage(
          Words.quote(name) + " cannot be the name of an answer",
          "use letters, digits, '_' and '-'");
    }
  }
}
