package stagebook.kernel.magics.notebook;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Lines;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Loader;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;

/** {@code %load}. */
public final class LoadMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "load",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "FILE",
        "take the cell's code from a file",
        "The extension tells what the file holds. A program is shown, and then run or handed to the cell's other magics. The name is relative to the notebook's folder.",
        Loaders.options(),
        "%load squares.slang");
  }

  @Override
  public void prepare(Call call) {
    Workspace workspace = call.workspace();
    String name = call.words(1, 1, manual()).getFirst();
    Optional<Loader> loader = loader(call);
    if (loader.isPresent()) {
      loader.get().load(InputFile.read(workspace.folder(), name), call);
      return;
    }
    if (call.cell().loaded().isPresent()) {
      throw Rejected.usage(
          "a cell can load only one program", "put this %load in a cell of its own");
    }
    try {
      Program program =
          ProgramFiles.read(
              InputFile.read(workspace.folder(), name),
              call.given().value(Options.LANG).map(Languages::named),
              (language, source) -> workspace.memory(language).readCell(source));
      call.cell().load(program);
      if (!call.cell().viewed()) {
        call.say(Lines.of(program.source()));
      }
    } catch (Rejected rejected) {
      workspace.fail(Current.SLOT, rejected.diagnostic());
      throw rejected;
    }
  }

  @Override
  public void apply(Call call) {
    if (!call.cell().viewed()) {
      loader(call).ifPresent(loader -> call.show(loader.report(call)));
    }
  }

  private static Optional<Loader> loader(Call call) {
    return call.given().has(Options.LANG)
        ? Optional.empty()
        : Loaders.of(FileNames.kind(call.given().words().getFirst()));
  }

  /** The folders and loadable files in the folder that has been typed so far. */
  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    String prefix = typed.substring(0, typed.lastIndexOf('/') + 1);
    Path folder = FileNames.resolve(workspace.folder(), prefix);
    List<String> paths = new ArrayList<>();
    for (String name : FileNames.list(folder)) {
      String extension = FileNames.extension(name);
      if (!name.startsWith(".") && Files.isDirectory(FileNames.resolve(folder, name))) {
        paths.add(prefix + name + "/");
      } else if (ProgramFiles.extensions().contains(extension)
          || Loaders.of(extension).isPresent()) {
        paths.add(prefix + name);
      }
    }
    return paths;
  }
}
