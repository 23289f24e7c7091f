package stagebook.kernel.cli;

import java.nio.file.Path;
import java.util.List;
import stagebook.compiler.back.show.LinkView;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.files.OutputFile;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.Assembler;
import stagebook.vm.link.Linked;
import stagebook.vm.link.LinkedNames;
import stagebook.vm.link.Linker;
import stagebook.vm.link.Relocatable;
import stagebook.vm.run.Limits;

/** {@code stagebook link}. */
final class LinkCommand implements Command {
  private static final Option OUT =
      Option.valued("output", "OUT", "the .vsm2o or .vsm2 file to write").withLetter("o");
  private static final Option MAP =
      Option.flag("map", "print each module's bases, and each symbol's final value");

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "link", "FILE.vsm2r... -o OUT", "join relocatable objects into one program");
  }

  @Override
  public List<Option> options(List<String> args) {
    return List.of(OUT, MAP);
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    List<String> files = words(given, 1, Integer.MAX_VALUE);
    String out =
        given
            .value(OUT)
            .orElseThrow(
                () -> Rejected.usage("stagebook link needs a file to write", "add -o OUT.vsm2o"));
    String extension = FileNames.extension(out);
    List<String> extensions = ProgramFiles.extensions(Languages.ofModules().stackMachine());
    if (!extensions.contains(extension)) {
      throw Rejected.usage(
          "'" + out + "' is not a file for a linked program",
          "end its name in " + ProgramFiles.dotted(extensions));
    }
    Path folder = Path.of("");
    files.forEach(file -> OutputFile.refuseToReplace(folder, file, out));
    List<Relocatable> modules = files.stream().map(file -> read(folder, file)).toList();
    Linked linked = Linker.link(modules, Languages.typesOfModules());
    OutputFile.write(
        folder,
        out,
        ProgramFiles.encode(Assembler.assemble(LinkedNames.assembly(linked)), extension));
    if (given.has(MAP)) {
      terminal.print(Format.TEXT.render(LinkView.map(linked), Limits.UNLIMITED));
    }
    return Main.DONE;
  }

  private static Relocatable read(Path folder, String name) {
    InputFile file = InputFile.read(folder, name);
    if (Languages.ALL.stream()
        .anyMatch(language -> language.extensions().contains(file.extension()))) {
      throw Rejected.usage(
          "'" + name + "' is source, not a relocatable object",
          "first write stagebook compile " + name + " -o OUT.vsm2r");
    }
    return ProgramFiles.module(file);
  }
}
