package stagebook.kernel.install;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the Python that goes with this Stagebook, for the work that only Jupyter's tools can do.
 */
public record Python(JupyterPaths paths, Launch launch) {
  /** Without this, a file in the working folder could stand in for one of Python's modules. */
  private static final String PRELUDE = "import sys; sys.path[:] = filter(None, sys.path); ";

  public static Python ofThisProcess() {
    return new Python(JupyterPaths.ofThisMachine(), Launch.ofThisProcess());
  }

  /** The command that runs these statements. */
  public static List<String> command(String python, String statements) {
    return List.of(python, "-c", PRELUDE + statements);
  }

  /** The environment in use, or else that which {@code make setup} left in the jar's checkout. */
  Optional<Path> prefix() {
    return paths.sysPrefix().or(this::checkoutEnvironment);
  }

  /** A Python that has Stagebook's package. */
  public Optional<String> withPackage() {
    return candidates()
        .filter(python -> launch instanceof Launch.Wheel || hasPackage(python))
        .findFirst();
  }

  /** The Pythons that may go with this Stagebook, the likeliest first. */
  Stream<String> candidates() {
    if (launch instanceof Launch.Wheel(String python)) {
      return Stream.of(python);
    }
    Stream<String> inEnvironments =
        Stream.concat(checkoutEnvironment().stream(), paths.sysPrefix().stream())
            .map(prefix -> prefix.resolve(paths.isWindows() ? "Scripts/python.exe" : "bin/python"))
            .map(Path::toString);
    return Stream.concat(inEnvironments, Stream.of("python3", "python"));
  }

  private Optional<Path> checkoutEnvironment() {
    if (!(launch instanceof Launch.Jar(Path file))) {
      return Optional.empty();
    }
    // The build leaves the jar in dist/ and in kernel/target/.
    return Stream.of("../.venv", "../../.venv")
        .map(relative -> file.resolveSibling(relative).normalize())
        .filter(folder -> Files.exists(folder.resolveSibling("kernelspec")))
        .filter(Files::isDirectory)
        .findFirst();
  }

  private static boolean hasPackage(String python) {
    return succeeds(command(python, "import stagebook.handout"));
  }

  /** Runs a command in silence. */
  static boolean succeeds(List<String> command) {
    try {
      return new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
