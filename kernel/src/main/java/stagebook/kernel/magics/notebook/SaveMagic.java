package stagebook.kernel.magics.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Note;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.OutputFile;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.link.RelocatableWriter;
import stagebook.vm.run.Limits;

/** {@code %save}. */
public final class SaveMagic implements Magic {
  private static final Option FORCE = Option.flag("force", "replace the file if it exists");

  @Override
  public Manual manual() {
    return new Manual(
        "save",
        Manual.Topic.NOTEBOOK,
        Manual.Takes.WORDS,
        "FILE",
        "write the current program, its code or the last view to a file",
        "The extension chooses: the language's for source, a machine's for assembly or object code, .vsm2r for a module, and "
            + ProgramFiles.dotted(viewExtensions())
            + " for the last view.",
        Options.join(Options.COMPILING, FORCE),
        "%save answer.vsm -O --force\nprint (6 * 7)");
  }

  @Override
  public boolean usesCode() {
    return true;
  }

  @Override
  public void apply(Call call) {
    String name = call.words(1, 1, manual()).getFirst();
    Path folder = call.workspace().folder();
    byte[] bytes = contents(call, name);
    Path path = FileNames.resolve(folder, name);
    // Running a notebook again writes the same bytes, which loses nothing.
    if (Files.isRegularFile(path) && !call.given().has(FORCE) && !OutputFile.holds(path, bytes)) {
      throw Rejected.usage("'" + name + "' already exists", "add --force to replace it");
    }
    OutputFile.write(folder, name, bytes);
    call.say(Note.info("Saved " + name + " (" + Words.count(bytes.length, "byte") + ")."));
  }

  private static byte[] contents(Call call, String name) {
    String extension = FileNames.extension(name);
    Optional<Format> format = Format.ofExtension(extension);
    if (format.isPresent()) {
      return format
          .get()
          .render(call.workspace().get(Call.LAST_VIEW), Limits.UNLIMITED)
          .getBytes(UTF_8);
    }
    if (extension.equals(ProgramFiles.MODULE) || ProgramFiles.machineOf(extension).isPresent()) {
      byte[] code = code(call, extension);
      call.program().lostInCodeFile().ifPresent(call.output()::warn);
      return code;
    }
    Program program = call.draft();
    List<String> own =
        new ArrayList<>(
            program instanceof AssemblyProgram ? List.of() : program.language().extensions());
    if (own.contains(extension)) {
      return withoutMagics(program.source()).getBytes(UTF_8);
    }
    own.addAll(ProgramFiles.extensions(program, program.machines()));
    throw Rejected.usage(
        "cannot tell what to write to '" + name + "'",
        "end the name in "
            + ProgramFiles.dotted(own)
            + " for the program, or in "
            + ProgramFiles.dotted(viewExtensions())
            + " for the last view");
  }

  /** The current program as assembly, object code or a module, whichever the extension asks for. */
  public static byte[] code(Call call, String extension) {
    Program program = call.program();
    if (extension.equals(ProgramFiles.MODULE)) {
      return RelocatableWriter.write(program.module(call.given().compileOptions()));
    }
    String machine = ProgramFiles.machineOf(extension).orElseThrow().name();
    return ProgramFiles.encode(call.code(Engines.machine(program, machine)), extension);
  }

  /** Files have no magics. Comments stay if the language reads them as comments. */
  private static String withoutMagics(Source source) {
    StringBuilder text = new StringBuilder();
    for (int number = 1; number <= source.lineCount(); number++) {
      Span line = source.line(number);
      if (line.code().isBlank() == line.text().isBlank()) {
        text.append(
                line.text().stripLeading().startsWith("%")
                    ? line.code().stripLeading()
                    : line.text())
            .append('\n');
      }
    }
    return text.toString().strip() + "\n";
  }

  private static List<String> viewExtensions() {
    return Arrays.stream(Format.values()).map(Format::extension).toList();
  }
}
