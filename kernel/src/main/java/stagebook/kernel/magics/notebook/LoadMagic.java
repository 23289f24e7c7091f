package stagebook.kernel.magics.notebook;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.back.show.ModuleView;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.ModuleProgram;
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
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;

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
    Program program =
        call.cell()
            .load(
                workspace,
                Diagnostic.Cause.NOT_LOADED,
                () ->
                    ProgramFiles.read(
                        InputFile.read(workspace.folder(), name),
                        call.given().value(Options.LANG).map(Languages::named),
                        (language, source) -> workspace.memory(language).readCell(source)));
    if (!call.cell().viewed()) {
      call.say(
          program instanceof ModuleProgram
              ? ModuleView.tables(program.module(CompileOptions.PLAIN))
              : Lines.of(program.source()));
    }
  }

  @Override
  public void apply(Call call) {
    if (!call.cell().viewed()) {
      loader(call).ifPresent(loader -> call.show(loader.report(call)));
    }
  }

  private static Optional<Loader> loader(Call call) {
    return Loaders.of(call.given().words().getFirst(), call.given());
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return FileNames.completions(
        workspace.folder(),
        typed,
        extension ->
            ProgramFiles.extensions().contains(extension) || Loaders.of(extension).isPresent());
  }
}
