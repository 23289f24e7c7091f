package stagebook.kernel.magics.stages;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.back.show.LinkView;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.LinkedProgram;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %link}. */
public final class LinkMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "link",
        Manual.Topic.CODE,
        Manual.Takes.WORDS,
        "MODULE...",
        "join modules into one program, and show their symbols, relocations and patches",
        "A module is a cell that %name has named, a .vsm2r file or a source file. It imports only from those before it. The result becomes the current program, which %run runs.",
        List.of(Options.OPTIMISE, Options.FRESH, Options.FORMAT),
        """
        %%slang4
        %name maths
        export let square(n : int) : int = n * n
        -----
        %%slang4
        %name client
        import square(n : int) : int;
        print square(7)
        -----
        %link maths client
        %run""");
  }

  @Override
  public boolean usesCode() {
    return true;
  }

  /** The linked program stands for the cell's code, so the cell's other magics apply to it. */
  @Override
  public void prepare(Call call) {
    List<String> names = call.words(1, Integer.MAX_VALUE, manual());
    call.cell().load(call.workspace(), Diagnostic.Cause.NOT_LINKED, () -> link(names, call));
  }

  @Override
  public void apply(Call call) {
    LinkedProgram program = (LinkedProgram) call.cell().loaded().orElseThrow();
    List<Shape> parts = new ArrayList<>(LinkView.of(program.linked()).parts());
    if (program.losesValue()) {
      parts.add(
          new Note(
              Note.Tone.WARNING,
              "A run will not show the last module's value, since not all modules come from source. Print it instead."));
    }
    call.show(Group.of(parts));
  }

  private static Program link(List<String> names, Call call) {
    List<Program> parts =
        names.stream()
            .map(name -> module(name, call.workspace()))
            .map(part -> call.given().has(Options.FRESH) ? part.fresh() : part)
            .toList();
    return LinkedProgram.link(parts, call.given().compileOptions(), Languages.typesOfModules());
  }

  private static Program module(String name, Workspace workspace) {
    Program program =
        workspace
            .answer(name)
            .map(cell -> ofCell(name, cell))
            .orElseGet(() -> ofFile(name, workspace));
    if (!program.isLinkable()) {
      throw notAModule(name, program.title());
    }
    return program;
  }

  private static Program ofCell(String name, Answer cell) {
    Optional<Diagnostic> fault =
        cell.fault()
            .or(() -> cell.is(Current.SLOT) ? cell.as(Current.SLOT).fault() : Optional.empty());
    if (fault.isPresent()) {
      throw Workspace.didNotCompile(
          "the cell " + Words.quote(name), "mend it and run it again", fault.get());
    }
    if (!cell.is(Current.SLOT)) {
      throw notAModule(name, "a " + cell.slot().noun());
    }
    return cell.as(Current.SLOT).program().named(name);
  }

  private static Program ofFile(String name, Workspace workspace) {
    if (!ProgramFiles.extensions().contains(FileNames.kind(name))) {
      boolean exists = Files.exists(FileNames.resolve(workspace.folder(), name));
      throw exists
          ? notAModule(name, "a folder or a file of another kind")
          : Rejected.usage(
              "no cell is named " + Words.quote(name),
              NearMiss.hint(
                  name,
                  Stream.concat(cells(workspace), files(workspace, "")).toList(),
                  "start a cell with %name " + name + " and run it, or give a .vsm2r file"));
    }
    return ProgramFiles.read(
        InputFile.read(workspace.folder(), name), Optional.empty(), Language::readFile);
  }

  private static Rejected notAModule(String name, String what) {
    return Rejected.usage(
        Words.quote(name) + " is " + what + ", which cannot be linked",
        "a module is a .vsm2r file, or a program in Slang.2, Slang.3 or Slang.4");
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return Stream.concat(cells(workspace), files(workspace, typed)).toList();
  }

  private static Stream<String> cells(Workspace workspace) {
    return workspace.answerNames().stream()
        .filter(
            name ->
                workspace.answer(name).orElseThrow().content() instanceof Current current
                    && current.program().isLinkable());
  }

  private static Stream<String> files(Workspace workspace, String typed) {
    List<String> extensions = new ArrayList<>(Languages.ofModules().extensions());
    extensions.add(ProgramFiles.MODULE);
    return FileNames.completions(workspace.folder(), typed, extensions::contains).stream();
  }
}
