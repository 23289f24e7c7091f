package stagebook.kernel.magics.notebook;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.workspace.Setting;
import stagebook.kernel.workspace.Workspace;

/** {@code %config}. */
public final class ConfigMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "config",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "[SETTING VALUE]...",
        "change a limit, or list the limits",
        "A value is a whole number, or none. SETTING=VALUE works too.",
        List.of(),
        "%config steps 1000000");
  }

  @Override
  public void prepare(Call call) {
    configure(call.workspace(), call.given().words());
  }

  /** Applies all of the settings, or none. A last name with no value changes nothing. */
  public static void configure(Workspace workspace, List<String> typed) {
    List<String> words = split(typed);
    Map<Setting, Long> changes = new EnumMap<>(Setting.class);
    for (int at = 0; at < words.size(); at += 2) {
      Setting setting = Setting.named(words.get(at));
      if (at + 1 < words.size()) {
        changes.put(setting, setting.parse(words.get(at + 1)));
      }
    }
    changes.forEach(workspace::set);
  }

  @Override
  public void apply(Call call) {
    List<String> words = split(call.given().words());
    if (words.isEmpty() || words.size() % 2 == 1) {
      Stream<Setting> asked =
          words.isEmpty()
              ? Arrays.stream(Setting.values())
              : Stream.of(Setting.named(words.getLast()));
      List<Row> rows =
          asked
              .map(
                  setting ->
                      Row.of(
                          setting.key(),
                          Setting.show(call.workspace().setting(setting)),
                          setting.summary()))
              .toList();
      call.say(
          new Table(
              "Settings",
              List.of(Column.code("setting"), Column.number("value"), Column.text("meaning")),
              rows));
    }
  }

  private static List<String> split(List<String> typed) {
    return typed.stream()
        .flatMap(Pattern.compile("=")::splitAsStream)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return Setting.keys();
  }
}
