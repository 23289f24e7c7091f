package stagebook.kernel.magics.checks;

import java.util.List;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.marking.Handwork;

/** {@code %%answer}. */
public final class AnswerMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "answer",
        Manual.Topic.EXERCISES,
        Manual.Takes.NOTATION,
        "",
        "a cell of work done by hand, for %verify to mark",
        "Name it with %name. The check then holds the program or grammar that the work is about, where a student cannot change it.",
        List.of(),
        "%name code\n%%answer\npush 6\npush 7\nmul\nhlt\n-----\n%verify listing --of code\n6 * 7");
  }

  @Override
  public void prepare(Call call) {
    call.words(0, 0, manual());
    call.workspace().keep(Handwork.SLOT, () -> new Handwork(call.cell().takeCode()));
  }
}
