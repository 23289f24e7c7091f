package stagebook.kernel.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.install.Python;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;

/** {@code stagebook handout}. The work is nbconvert's, so it is passed on to the Python package. */
final class HandoutCommand implements Command {
  private static final Option OUTPUT =
      Option.valued("output", "DIR", "the folder for the pages; handouts unless given")
          .withLetter("o");
  private static final Option SOLUTIONS =
      Option.flag("solutions", "keep the solutions and hidden tests");
  private static final String ENTRY =
      "from stagebook.handout.command import main; sys.exit(main())";

  @Override
  public Synopsis synopsis() {
    return new Synopsis("handout", "NOTEBOOK...", "run notebooks, and write each as one web page");
  }

  @Override
  public List<Option> options(List<String> args) {
    return List.of(OUTPUT, SOLUTIONS);
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    List<String> notebooks = words(given, 1, Integer.MAX_VALUE);
    String python =
        Python.ofThisProcess()
            .withPackage()
            .orElseThrow(
                () ->
                    Rejected.usage(
                        "handouts need Stagebook's Python package, and no Python here has it",
                        "pip install the wheel; in a checkout, run make setup"));
    List<String> command = new ArrayList<>(Python.command(python, ENTRY));
    command.add("--output=" + given.value(OUTPUT).orElse("handouts"));
    if (given.has(SOLUTIONS)) {
      command.add("--solutions");
    }
    command.add("--");
    command.addAll(notebooks);
    try {
      return new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue();
    } catch (IOException e) {
      throw Rejected.usage("cannot start " + python + ": " + FileNames.reason(e), "");
    }
  }
}
