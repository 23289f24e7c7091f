package stagebook.kernel.cli;

import java.nio.file.Path;
import java.util.List;
import stagebook.compiler.program.Program;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.OutputFile;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.notebook.SaveMagic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** {@code stagebook compile}. */
final class CompileCommand implements Command {
  private static final Option OUT =
      Option.valued(
              "output", "OUT", "the file to write; its extension picks the machine and format")
          .withLetter("o");

  @Override
  public Synopsis synopsis() {
    return new Synopsis("compile", "FILE -o OUT", "write an assembly, object or relocatable file");
  }

  @Override
  public List<Option> options(List<String> args) {
    return FileSession.options(Options.join(Options.COMPILING, Options.ON, OUT));
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    String file = words(given, 1, 1).getFirst();
    String out =
        given
            .value(OUT)
            .orElseThrow(
                () -> Rejected.usage("stagebook compile needs a file to write", "add -o OUT"));
    FileSession session = new FileSession(given, terminal);
    Program program = session.open(file);
    Call call = session.call(given);
    String extension = FileNames.extension(out);
    List<Machine> machines =
        given.has(Options.ON) ? List.of(call.machine(program.stackMachine())) : program.machines();
    List<String> extensions = ProgramFiles.extensions(program, machines);
    if (!extensions.contains(extension)) {
      throw Rejected.usage(
          "'"
              + out
              + "' is not a file for "
              + (extension.equals(ProgramFiles.MODULE) && !program.isLinkable()
                  ? program.title()
                  : Words.list(machines.stream().map(Machine::name).toList(), "or")),
          "end its name in " + ProgramFiles.dotted(extensions));
    }
    FileSession.blaming(
        program, () -> OutputFile.write(Path.of(""), out, SaveMagic.code(call, extension)));
    program.lostInCodeFile().ifPresent(session::warn);
    return Main.DONE;
  }
}
