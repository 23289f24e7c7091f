package stagebook.kernel.magics.notebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.OtherNames;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** {@code %help}. */
public record HelpMagic(Supplier<List<Magic>> magics) implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "help",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "[TOPIC]",
        "list the magics, or explain a magic or a machine",
        "%trace? is short for %help trace.",
        List.of(),
        "%help trace");
  }

  @Override
  public void apply(Call call) {
    List<String> words = call.words(0, 1, manual());
    call.say(words.isEmpty() ? overview() : topic(words.getFirst().replaceFirst("^%+", "")));
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return topics();
  }

  private List<String> topics() {
    return Stream.concat(
            magics.get().stream().map(magic -> magic.manual().name()),
            Languages.machineNames().stream())
        .distinct()
        .toList();
  }

  private Shape overview() {
    List<Manual> manuals =
        magics.get().stream()
            .map(Magic::manual)
            .sorted(Comparator.comparing(Manual::topic))
            .toList();
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < manuals.size(); at++) {
      Manual manual = manuals.get(at);
      if (at == 0 || manuals.get(at - 1).topic() != manual.topic()) {
        rows.add(Row.heading(Span.NONE, manual.topic().title()));
      }
      rows.add(Row.of(manual.spelling(), manual.summary()));
    }
    return Group.of(
        new Table(
            "Magics", List.of(Column.code("magic"), Column.text("what it shows or does")), rows),
        Note.info(
            "Magics stand at the top of a cell. They apply to the code below them, or else to the last program. Try this, or %help with the name of a magic or a machine:"),
        new ValueText("%ast\n%trace\nprint (6 * 7)"));
  }

  private Shape topic(String name) {
    List<Shape> parts = new ArrayList<>();
    magics.get().stream()
        .map(Magic::manual)
        .filter(manual -> manual.name().equals(name))
        .forEach(manual -> parts.add(explain(manual)));
    Languages.machines().stream()
        .filter(machine -> machine.name().equals(name))
        .forEach(machine -> parts.add(instructions(machine)));
    if (parts.isEmpty()) {
      throw Rejected.usage(
          "there is no help on " + Words.quote(name),
          OtherNames.magic(name)
              .map(
                  meant ->
                      "did you mean %help " + Words.split(meant).getFirst().replace("%", "") + "?")
              .orElseGet(() -> NearMiss.hint(name, topics(), "%help alone lists the magics")));
    }
    return Group.of(parts);
  }

  public static Shape explain(Manual manual) {
    List<Shape> parts = new ArrayList<>(List.of(Note.info(manual.description())));
    if (!manual.options().isEmpty()) {
      parts.add(
          new Table(
              "",
              List.of(Column.code("option"), Column.text("meaning")),
              manual.options().stream()
                  .map(option -> Row.of(option.usage(), option.summary()))
                  .toList()));
    }
    List<Shape> cells = manual.exampleCells().stream().<Shape>map(ValueText::new).toList();
    parts.add(
        new Group(
            cells.size() == 1 ? "Example" : "Example, in " + Words.count(cells.size(), "cell"),
            Group.Layout.STACKED,
            cells));
    return new Group(manual.usage(), Group.Layout.STACKED, parts);
  }

  private static Table instructions(Machine machine) {
    List<Row> rows =
        machine.opcodes().stream()
            .map(op -> Row.of(machine.notation().signature(op), op.description().summary()))
            .toList();
    return new Table(
        "Instructions of " + machine.title(),
        List.of(Column.code("instruction"), Column.text("what it does")),
        rows);
  }
}
