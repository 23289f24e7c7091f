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
    return new Synopsis("compile", "FILE -o OUT", "write an assembly or object file");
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
    List<String> extensions =
        machines.stream().flatMap(machine -> ProgramFiles.extensions(machine).stream()).toList();
    Machine machine =
        ProgramFiles.machineOf(extension)
            .filter(machines::contains)
            .orElseThrow(
                () ->
                    Rejected.usage(
                        "'"
                            + out
                            + "' is not a file for "
                            + Words.list(machines.stream().map(Machine::name).toList(), "or"),
                        "end its name in " + ProgramFiles.dotted(extensions)));
    FileSession.blaming(
        program,
        () ->
            OutputFile.write(Path.of(""), out, ProgramFiles.encode(call.code(machine), extension)));
    program.lostInCodeFile().ifPresent(session::warn);
    return Main.DONE;
  }
}
