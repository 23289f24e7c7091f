package stagebook.kernel.cli;

import java.util.List;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The verbs, in the order in which help lists them. */
final class Commands {
  static final List<Command> ALL =
      List.of(
          // Programs.
          new RunCommand(),
          new ShowCommand(),
          new CompileCommand(),
          new LinkCommand(),
          // Grammars.
          new GrammarCommand(),

          // The course.
          new CourseCommand(),
          // Jupyter.
          new KernelCommand(),
          new InstallCommand(),
          new UninstallCommand(),
          new DoctorCommand(),
          new HandoutCommand());

  private Commands() {}

  static Command named(String name) {
    // Only launchers and the build call these two, so help leaves them out.
    if (name.equals("warm-up")) {
      return new WarmUpCommand();
    }
    if (name.equals("vocabulary")) {
      return new VocabularyCommand();
    }
    for (Command command : ALL) {
      if (command.synopsis().name().equals(name)) {
        return command;
      }
    }
    List<String> names = ALL.stream().map(command -> command.synopsis().name()).toList();
    throw Rejected.usage(
        "there is no command called " + Words.quote(name),
        NearMiss.hint(name, names, "the commands are " + Words.list(names, "and")));
  }
}
