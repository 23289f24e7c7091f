package stagebook.kernel.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.kernel.files.FileNames;

/**
 * Where Jupyter looks for kernels, by its own rules on each system.
 *
 * @param ownPrefix the Python environment that Stagebook runs from, if it does
 */
public record JupyterPaths(
    String system, Map<String, String> environment, Path home, Optional<Path> ownPrefix) {
  private static final List<String> NO = List.of("no", "n", "false", "off", "0", "0.0");

  public static JupyterPaths ofThisMachine() {
    Map<String, String> environment = System.getenv();
    String system = System.getProperty("os.name");
    String home =
        environment.getOrDefault(
            system.startsWith("Windows") ? "USERPROFILE" : "HOME", System.getProperty("user.home"));
    Optional<Path> prefix =
        Optional.ofNullable(System.getProperty("stagebook.prefix")).map(JupyterPaths::path);
    return new JupyterPaths(system, environment, path(home), prefix);
  }

  public Path user() {
    return variable("JUPYTER_DATA_DIR").orElseGet(this::userData).resolve("kernels");
  }

  /** The Python environment in use, if there is one. */
  public Optional<Path> sysPrefix() {
    return ownPrefix.or(() -> variable("VIRTUAL_ENV")).or(() -> variable("CONDA_PREFIX"));
  }

  public static Path prefix(Path prefix) {
    return prefix.resolve("share").resolve("jupyter").resolve("kernels");
  }

  /** Every folder of kernelspecs for a Jupyter in that environment. The first of a name wins. */
  public List<Path> searched(Optional<Path> sysPrefix) {
    List<Path> folders = new ArrayList<>();
    for (String folder :
        environment.getOrDefault("JUPYTER_PATH", "").split(isWindows() ? ";" : ":", -1)) {
      if (!folder.isEmpty()) {
        folders.add(path(folder).resolve("kernels"));
      }
    }
    List<Path> users = List.of(user(), prefix(pipUserBase()));
    List<Path> environments = sysPrefix.map(JupyterPaths::prefix).stream().toList();
    boolean environmentFirst = sysPrefix.filter(this::isPreferred).isPresent();
    folders.addAll(environmentFirst ? environments : users);
    folders.addAll(environmentFirst ? users : environments);
    if (!isWindows()) {
      Stream.of("/usr/local", "/usr").forEach(root -> folders.add(prefix(Path.of(root))));
    }
    return folders.stream().distinct().toList();
  }

  boolean isWindows() {
    return system.startsWith("Windows");
  }

  private boolean isPreferred(Path sysPrefix) {
    String choice = environment.get("JUPYTER_PREFER_ENV_PATH");
    if (choice != null) {
      return !NO.contains(choice.toLowerCase(Locale.ROOT));
    }
    boolean isVirtual =
        Files.exists(sysPrefix.resolve("pyvenv.cfg"))
            || !environment.getOrDefault("CONDA_DEFAULT_ENV", "base").equals("base");
    return isVirtual && Files.isWritable(sysPrefix);
  }

  private Path userData() {
    if (system.startsWith("Mac")) {
      return home.resolve("Library").resolve("Jupyter");
    }
    if (isWindows()) {
      return variable("APPDATA")
          .map(folder -> folder.resolve("jupyter"))
          .orElse(variable("JUPYTER_CONFIG_DIR").orElse(home.resolve(".jupyter")).resolve("data"));
    }
    return variable("XDG_DATA_HOME")
        .orElse(home.resolve(".local").resolve("share"))
        .resolve("jupyter");
  }

  /** Where {@code pip install --user} puts a package's kernelspecs. */
  private Path pipUserBase() {
    Path usual =
        isWindows() ? variable("APPDATA").orElse(home).resolve("Python") : home.resolve(".local");
    return Optional.ofNullable(System.getProperty("stagebook.userBase"))
        .map(JupyterPaths::path)
        .orElse(usual);
  }

  private Optional<Path> variable(String name) {
    return Optional.ofNullable(environment.get(name))
        .filter(value -> !value.isEmpty())
        .map(JupyterPaths::path);
  }

  private static Path path(String name) {
    return FileNames.resolve(Path.of(""), name);
  }
}
