package stagebook.kernel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.CellState;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.Output;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.notebook.ConfigMagic;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Setting;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** A workspace for one file, on which a command uses a magic as a cell would. */
final class FileSession implements Output {
  static final Option STEPS = Option.valued("steps", "N", "stop a run after this many steps");
  static final Option CONFIG =
      Option.valued("config", "SETTING=N", "change a limit, as %config does");

  private final Terminal terminal;
  private final ParsedArguments given;
  private final Workspace workspace =
      new Workspace(Host.COMMAND_LINE, Languages.ALL.getFirst(), Path.of(""));
  private final CellState cell = new CellState(() -> Source.NONE, true);

  FileSession(ParsedArguments given, Terminal terminal) {
    this.terminal = terminal;
    this.given = given;
    given
        .value(CONFIG)
        .ifPresent(settings -> ConfigMagic.configure(workspace, List.of(settings.split(" ", -1))));
    given.value(STEPS).ifPresent(steps -> workspace.set(Setting.STEPS, Setting.STEPS.parse(steps)));
  }

  /** A magic's options as a command has them: no earlier cells, but a file and limits. */
  static List<Option> options(List<Option> ofMagic) {
    return Options.join(
        ofMagic.stream()
            .filter(option -> !option.equals(Options.FRESH) && !option.equals(Options.MINE))
            .toList(),
        Options.LANG,
        STEPS,
        CONFIG);
  }

  /** The given options, with the words that follow the file as {@code --args}. */
  static ParsedArguments withArguments(ParsedArguments given, List<String> words) {
    return words.isEmpty()
        ? given
        : given.with(
            Options.ARGS, given.value(Options.ARGS).orElse("") + " " + String.join(" ", words));
  }

  Call call(ParsedArguments with) {
    return new Call(with, workspace, cell, this);
  }

  /** A file by name; {@code -} is standard input. */
  InputFile read(String name) {
    try {
      return name.equals("-")
          ? InputFile.read("<stdin>", terminal.in())
          : InputFile.read(workspace.folder(), name);
    } catch (IOException e) {
      throw Rejected.usage("cannot read standard input: " + FileNames.reason(e), "");
    }
  }

  /**
   * Makes a file's program current. Standard input is Slang unless {@code --lang} says otherwise.
   */
  Program open(String name) {
    Optional<Language> language =
        given
            .value(Options.LANG)
            .map(Languages::named)
            .or(() -> name.equals("-") ? Optional.of(workspace.language()) : Optional.empty());
    Program program = ProgramFiles.read(read(name), language, Language::readFile);
    cell.adopt(program, workspace, this);
    return program;
  }

  /** Does work on a program. A fault with no place of its own is placed at the program's start. */
  static void blaming(Program program, Runnable work) {
    try {
      work.run();
    } catch (Rejected rejected) {
      throw rejected.diagnostic().kind() == Diagnostic.Kind.USAGE
          ? rejected
          : rejected.orAt(program.source().span(0, 0));
    }
  }

  @Override
  public void print(String text) {
    terminal.print(text);
  }

  @Override
  public void show(Shape shape, Optional<Format> format) {
    terminal.print(format.orElse(Format.TEXT).render(shape, workspace.setting(Setting.ROWS)));
  }

  @Override
  public void finish(Ending ending) {
    terminal.print(ending.closingOutput());
  }

  @Override
  public void warn(Diagnostic warning) {
    terminal.report(warning);
  }

  /** Lets the output of a long run appear while it runs. */
  @Override
  public void progress(long steps) {
    terminal.flush();
  }
}
