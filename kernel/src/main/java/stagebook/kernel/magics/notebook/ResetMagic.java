package stagebook.kernel.magics.notebook;

import java.util.List;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;

/** {@code %reset}. */
public final class ResetMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "reset",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "",
        "forget everything, and restore the starting language and settings",
        "",
        List.of(),
        "%reset");
  }

  @Override
  public void prepare(Call call) {
    call.words(0, 0, manual());
    call.workspace().reset();
  }
}
