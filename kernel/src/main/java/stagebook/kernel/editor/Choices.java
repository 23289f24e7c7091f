package stagebook.kernel.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.kernel.cell.Surroundings;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.marking.Check;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Source;

/** The values that Tab offers for an option, as far as they make sense in this cell. */
final class Choices {
  private Choices() {}

  static List<String> of(Option option, Manual manual, Place place, Workspace workspace) {
    if (option.equals(Check.OF)) {
      return workspace.answerNames();
    }
    if (option.namesFunction()) {
      return new Surroundings(workspace, place.language()).functions();
    }
    Set<String> foreign = new HashSet<>();
    Languages.ALL.forEach(language -> foreign.addAll(enginesAndStages(blank(language))));
    enginesAndStages(
            place
                .machine()
                .map(machine -> AssemblyProgram.read(Languages.of(machine), machine, Source.NONE))
                .orElseGet(() -> blank(place.language())))
        .forEach(foreign::remove);
    // Only a run can do without machine code.
    if (manual.topic() != Manual.Topic.RUNS) {
      foreign.add(Program.INTERPRETER);
    }
    return option.choices().get().stream().filter(choice -> !foreign.contains(choice)).toList();
  }

  private static Program blank(Language language) {
    return language.emptyMemory().readCell(Source.of("", ""));
  }

  private static List<String> enginesAndStages(Program program) {
    return Stream.concat(Engines.names(program).stream(), program.stages().keySet().stream())
        .toList();
  }
}
