package stagebook.kernel.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Manual.Topic;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.notebook.Loaders;
import stagebook.kernel.protocol.WireProbe;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.link.RelocatableWriter;
import stagebook.vm.run.Machine;

/**
 * One reader, and all that comes after it. A language or machine gets its targets by being
 * registered.
 *
 * @param seeds inputs from which to start
 * @param check throws if an input gives anything but a result or a diagnostic
 */
record FuzzTarget(String name, Supplier<Stream<byte[]>> seeds, Consumer<byte[]> check) {
  private static final Set<Topic> OF_PROGRAMS =
      EnumSet.of(Topic.FRONT_END, Topic.MIDDLE_END, Topic.CODE, Topic.RUNS);
  private static final String MESSAGE =
      """
      route
      <IDS|MSG>

      {"msg_id": "1", "msg_type": "execute_request", "version": "5.4"}
      {}
      {}
      {"code": "1 + \\u0032", "silent": false, "list": [1, -2.5e3, null, {}]}""";

  static List<FuzzTarget> all() {
    List<FuzzTarget> all = new ArrayList<>();
    Languages.ALL.forEach(language -> all.add(source(language)));
    for (Machine machine : Languages.machines()) {
      ProgramFiles.extensions(machine).forEach(extension -> all.add(code(machine, extension)));
    }
    all.add(module());
    all.add(file("regex", Topic.SCANNERS));
    all.add(file("grammar", Topic.GRAMMARS));
    all.add(compilerPart("rules", "%peephole"));
    all.add(compilerPart("codegen", "%run --mine"));
    all.add(new FuzzTarget("cell", () -> bytes(Seeds.CELLS.stream()), FuzzTarget::cell));
    all.add(new FuzzTarget("message", () -> bytes(Stream.of(MESSAGE)), WireProbe::decode));
    return all;
  }

  private static FuzzTarget source(Language language) {
    String extension = language.extensions().getFirst();
    return new FuzzTarget(
        language.name(),
        () -> bytes(programs(language)),
        input -> {
          Trial trial = new Trial(input);
          trial.command(extension, input);
          trial.load(extension, input);
          trial.views(OF_PROGRAMS, input);
          trial.cell("%compare");
          // The second time, the cell finds its own definitions and values.
          trial.load(extension, input);
          trial.cell("%vars");
        });
  }

  private static Stream<String> programs(Language language) {
    return Seeds.programs().filter(text -> succeeds(() -> read(language, text).check()));
  }

  private static Program read(Language language, String text) {
    return language.emptyMemory().readCell(Source.of("seed", text));
  }

  private static boolean succeeds(Runnable work) {
    try {
      work.run();
      return true;
    } catch (Rejected rejected) {
      return false;
    }
  }

  /** Assembly or object code. The compiler makes the seeds. */
  private static FuzzTarget code(Machine machine, String extension) {
    Language language = Languages.of(machine);
    Supplier<Stream<byte[]>> seeds =
        () -> {
          List<byte[]> files = new ArrayList<>();
          programs(language)
              .forEach(
                  text ->
                      succeeds(
                          () ->
                              files.add(
                                  ProgramFiles.encode(
                                      Engines.code(
                                          read(language, text),
                                          machine,
                                          ParsedArguments.NOTHING.compileOptions()),
                                      extension))));
          return Stream.concat(files.stream(), bytes(Seeds.below("%%asm " + extension)))
              .filter(file -> file.length <= Seeds.LONGEST);
        };
    return new FuzzTarget(
        extension,
        seeds,
        input -> {
          Trial trial = new Trial(input);
          trial.load(extension, input);
          trial.views(EnumSet.of(Topic.CODE, Topic.RUNS), input);
        });
  }

  /** A relocatable object, on its own and then linked. */
  private static FuzzTarget module() {
    Language language = Languages.ofModules();
    return new FuzzTarget(
        ProgramFiles.MODULE,
        () ->
            programs(language)
                .filter(text -> text.contains("export") || text.contains("import"))
                .map(
                    text ->
                        RelocatableWriter.write(read(language, text).module(CompileOptions.PLAIN))),
        input -> {
          Trial trial = new Trial(input);
          if (trial.load(ProgramFiles.MODULE, input)) {
            trial.views(OF_PROGRAMS, input);
          }
          if (trial.link(input)) {
            trial.cell("%run");
            trial.views(OF_PROGRAMS, input);
          }
        });
  }

  private static FuzzTarget file(String notation, Topic topic) {
    return new FuzzTarget(
        notation,
        () -> bytes(Seeds.below("%%" + notation)),
        input -> {
          Trial trial = new Trial(input);
          if (trial.load(trial.pick(Loaders.of(notation).orElseThrow().extensions()), input)
              || trial.load(notation, input)) {
            trial.views(EnumSet.of(topic), input);
          }
        });
  }

  /** A student's rules or schemes. The input's first line names the machine. */
  private static FuzzTarget compilerPart(String notation, String use) {
    Map<Language, List<String>> programs = new HashMap<>();
    return new FuzzTarget(
        notation,
        () ->
            bytes(
                Languages.machineNames().stream()
                    .flatMap(
                        machine ->
                            Seeds.below("%%" + notation + " " + machine)
                                .map(text -> machine + "\n" + text))),
        input -> {
          Trial trial = new Trial(input);
          String text = new String(input, UTF_8);
          for (Machine machine : Languages.machines()) {
            Language language = Languages.of(machine);
            if (text.startsWith(machine.name())
                && trial.cell("%lang " + language.name() + "\n%%" + notation + " " + text)) {
              trial.cell(
                  use
                      + " --on "
                      + machine.name()
                      + "\n"
                      + trial.pick(
                          programs.computeIfAbsent(language, key -> programs(key).toList())));
            }
          }
        });
  }

  private static void cell(byte[] input) {
    Trial trial = new Trial(input);
    String text = new String(input, UTF_8);
    trial.cell("%lang " + trial.pick(Languages.names()));
    trial.cell(text);
    trial.edit(text);
  }

  private static Stream<byte[]> bytes(Stream<String> texts) {
    return texts.map(text -> text.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return name;
  }
}
