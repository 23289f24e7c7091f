package stagebook.kernel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.install.JupyterPaths;
import stagebook.kernel.install.Kernelspecs;
import stagebook.kernel.install.Launch;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;

/** {@code stagebook install}. */
final class InstallCommand implements Command {
  private static final Option USER = Option.flag("user", "for this user; the default");
  private static final Option SYS_PREFIX =
      Option.flag("sys-prefix", "in the active Python environment");
  private static final Option PREFIX = Option.valued("prefix", "DIR", "under DIR/share/jupyter");
  static final List<Option> PLACES = List.of(USER, SYS_PREFIX, PREFIX);

  @Override
  public Synopsis synopsis() {
    return new Synopsis("install", "", "make the kernels known to Jupyter");
  }

  @Override
  public List<Option> options(List<String> args) {
    return PLACES;
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    words(given, 0, 0);
    Path kernels = kernels(given);
    try {
      Kernelspecs.install(kernels, Launch.ofThisProcess())
          .forEach(folder -> terminal.print("Installed " + folder + "\n"));
    } catch (IOException e) {
      throw Rejected.usage(
          "cannot install in " + kernels + ": " + FileNames.reason(e), "try --user");
    }
    return Main.DONE;
  }

  /** The folder of kernelspecs that the options choose. */
  static Path kernels(ParsedArguments given) {
    if (PLACES.stream().filter(given::has).count() > 1) {
      throw Rejected.usage(
          "the kernels can be in only one place", "give one of --user, --sys-prefix and --prefix");
    }
    JupyterPaths paths = JupyterPaths.ofThisMachine();
    if (given.has(SYS_PREFIX)) {
      return paths
          .sysPrefix()
          .map(JupyterPaths::prefix)
          .orElseThrow(
              () ->
                  Rejected.usage(
                      "no Python environment is active", "activate one, or give --prefix DIR"));
    }
    return given
        .value(PREFIX)
        .map(prefix -> JupyterPaths.prefix(FileNames.resolve(Path.of(""), prefix).toAbsolutePath()))
        .orElseGet(paths::user);
  }
}
