package stagebook.kernel.cli;

import java.util.List;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.Format;
import stagebook.vm.run.Limits;

/** The text of {@code --help}. */
final class Usage {
  private Usage() {}

  static String overview() {
    List<Row> rows =
        Commands.ALL.stream()
            .map(Command::synopsis)
            .map(command -> Row.of(command.name() + " " + command.parameters(), command.summary()))
            .toList();
    return "Stagebook shows each stage between a program's text and a running machine.\n\n"
        + "usage: stagebook COMMAND [OPTION...]\n\n"
        + table("command", rows)
        + "\nstagebook COMMAND --help lists a command's options, and --version gives the version.\n"
        + "Exit status: 0 done, 1 the program is at fault, 2 the call is.\n";
  }

  static String of(Command command, List<String> args) {
    Command.Synopsis synopsis = command.synopsis();
    List<Row> rows =
        command.options(args).stream()
            .map(option -> Row.of(option.usage(), option.summary()))
            .toList();
    String stages =
        command instanceof ShowCommand
            ? "\nStages: "
                + String.join(" ", ShowCommand.stages())
                + "\nstagebook show STAGE --help adds a stage's own options.\n"
            : "";
    return "usage: stagebook "
        + synopsis.name()
        + " "
        + synopsis.parameters()
        + "\n"
        + synopsis.summary()
        + "\n"
        + (rows.isEmpty() ? "" : "\n" + table("option", rows))
        + stages;
  }

  private static String table(String heading, List<Row> rows) {
    return Format.TEXT.render(
        new Table("", List.of(Column.code(heading), Column.text("meaning")), rows),
        Limits.UNLIMITED);
  }
}
