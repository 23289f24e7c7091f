package stagebook.kernel.magics.notebook;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Source;
import stagebook.vm.run.Machine;

/** {@code %lang}. */
public final class LangMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "lang",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "[LANGUAGE]",
        "change the notebook's language, or list the languages",
        "Each language keeps its own definitions and variables.",
        List.of(),
        "%lang slang");
  }

  @Override
  public void prepare(Call call) {
    // "micro C" and "Slang 3" are one name each.
    Optional<Language> spaced = Languages.find(String.join("-", call.given().words()));
    spaced
        .or(() -> call.words(0, 1, manual()).stream().findFirst().map(Languages::named))
        .ifPresent(call.workspace()::switchTo);
  }

  @Override
  public void apply(Call call) {
    if (call.given().words().isEmpty()) {
      List<Row> rows =
          Languages.ALL.stream()
              .map(language -> row(language, call.workspace().language()))
              .toList();
      call.say(
          new Table(
              "Languages",
              List.of(
                  Column.code("name"),
                  Column.text("language"),
                  Column.code("machines"),
                  Column.text("in use")),
              rows));
    }
  }

  private static Row row(Language language, Language inUse) {
    return Row.of(
        language.name(),
        language.title(),
        String.join(
            " ",
            language.emptyMemory().readCell(Source.of("", "")).machines().stream()
                .map(Machine::name)
                .toList()),
        language.equals(inUse) ? "yes" : "");
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return Languages.names();
  }
}
