package stagebook.kernel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.install.Kernelspecs;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;

/** {@code stagebook uninstall}. */
final class UninstallCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis("uninstall", "", "remove the kernels that install added");
  }

  @Override
  public List<Option> options(List<String> args) {
    return InstallCommand.PLACES;
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    words(given, 0, 0);
    Path kernels = InstallCommand.kernels(given);
    try {
      List<Path> removed = Kernelspecs.uninstall(kernels);
      removed.forEach(folder -> terminal.print("Removed " + folder + "\n"));
      if (removed.isEmpty()) {
        terminal.print("There are no Stagebook kernels in " + kernels + "\n");
      }
    } catch (IOException e) {
      throw Rejected.usage(
          "cannot remove the kernels in " + kernels + ": " + FileNames.reason(e), "");
    }
    return Main.DONE;
  }
}
