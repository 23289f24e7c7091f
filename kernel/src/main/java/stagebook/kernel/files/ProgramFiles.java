package stagebook.kernel.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.ModuleProgram;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.InstructionSet;
import stagebook.vm.link.Relocatable;
import stagebook.vm.link.RelocatableReader;
import stagebook.vm.link.RelocatableWriter;
import stagebook.vm.run.Machine;

/** Programs in files. The extension tells source from assembly and object code. */
public final class ProgramFiles {
  /** The extension of a relocatable object. */
  public static final String MODULE = RelocatableWriter.EXTENSION;

  private ProgramFiles() {}

  /**
   * The program in a file.
   *
   * @param language overrides the extension
   * @param asSource reads source text: as a whole file, or as a notebook's cell
   */
  public static Program read(
      InputFile file, Optional<Language> language, BiFunction<Language, Source, Program> asSource) {
    Optional<Language> written = language.or(() -> languageOf(file.extension()));
    if (written.isPresent()) {
      return asSource.apply(written.get(), file.text());
    }
    if (file.extension().equals("lc")) {
      throw Rejected.usage(
          "'"
              + file.name()
              + "' is named as list-C, the later language of micro-C's course, which is not read",
          "if it uses no lists, give --lang uc");
    }
    if (file.extension().equals(MODULE)) {
      return new ModuleProgram(Languages.ofModules(), module(file));
    }
    Machine machine =
        machineOf(file.extension())
            .orElseThrow(
                () ->
                    Rejected.usage(
                        "cannot tell the language of '" + file.name() + "'",
                        "give --lang "
                            + Words.list(Languages.names(), "or")
                            + ", or end the name in "
                            + dotted(extensions())));
    return machine.name().equals(file.extension())
        ? AssemblyProgram.read(Languages.of(machine), machine, file.text())
        : AssemblyProgram.of(Languages.of(machine), machine, load(file, machine));
  }

  public static Relocatable module(InputFile file) {
    return RelocatableReader.read(file.name(), file.bytes(), Languages.typesOfModules());
  }

  private static Assembly load(InputFile file, Machine machine) {
    if (machine.equals(Languages.ofModules().stackMachine())) {
      RelocatableReader.refuseAsProgram(file.name(), file.bytes());
    }
    return machine.objectFormat().orElseThrow().load(file.name(), file.bytes());
  }

  private static Optional<Language> languageOf(String extension) {
    return Languages.ALL.stream()
        .filter(language -> language.extensions().contains(extension))
        .findFirst();
  }

  /** The machine whose assembly or object files have an extension. */
  public static Optional<Machine> machineOf(String extension) {
    return Languages.machines().stream()
        .filter(machine -> extensions(machine).contains(extension))
        .findFirst();
  }

  public static List<String> extensions(Machine machine) {
    return machine
        .objectFormat()
        .map(format -> List.of(machine.name(), format.extension()))
        .orElse(List.of(machine.name()));
  }

  /** Every extension of a program's file. */
  public static List<String> extensions() {
    List<String> all = new ArrayList<>();
    Languages.ALL.forEach(language -> all.addAll(language.extensions()));
    Languages.machines().forEach(machine -> all.addAll(extensions(machine)));
    all.add(MODULE);
    return all;
  }

  /** The extensions of the files that can hold a program's code for some of its machines. */
  public static List<String> extensions(Program program, List<Machine> machines) {
    List<String> all = new ArrayList<>();
    for (Machine machine : machines) {
      all.addAll(extensions(machine));
      if (program.isLinkable() && machine.equals(program.stackMachine())) {
        all.add(MODULE);
      }
    }
    return all;
  }

  /** The bytes of an assembly or object file, whichever the extension asks for. */
  public static byte[] encode(Code code, String extension) {
    InstructionSet machine = code.instructionSet();
    return machine.name().equals(extension)
        ? AssemblyWriter.write(code).getBytes(UTF_8)
        : machine.objectFormat().orElseThrow().write(code);
  }

  /** ".a, .b or .c". */
  public static String dotted(List<String> extensions) {
    return Words.list(extensions.stream().map(extension -> "." + extension).toList(), "or");
  }
}
