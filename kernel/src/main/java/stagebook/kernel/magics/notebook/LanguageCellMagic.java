package stagebook.kernel.magics.notebook;

import java.util.List;
import stagebook.compiler.program.Language;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;

/** {@code %%slang} and its kin. */
public record LanguageCellMagic(Language language) implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        language.name(),
        Manual.Topic.NOTEBOOK,
        Manual.Takes.CODE,
        "[CODE]",
        "one cell in " + language.title(),
        "",
        List.of(),
        "%%" + language.name() + "\n6 * 7");
  }

  @Override
  public void prepare(Call call) {
    call.cell().useLanguage(language);
  }

  @Override
  public boolean usesCode() {
    return false;
  }
}
