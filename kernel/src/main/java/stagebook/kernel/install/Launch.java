package stagebook.kernel.install;

import java.nio.file.Path;

/** How this Stagebook was started, which is also how a kernel that it installs will be. */
public sealed interface Launch {
  /** By the Python package, which finds Java and keeps the start-up cache. */
  record Wheel(String python) implements Launch {}

  /** By Java itself. */
  record Jar(Path file) implements Launch {}

  static Launch ofThisProcess() {
    String python = System.getProperty("stagebook.python");
    if (python != null) {
      return new Wheel(python);
    }
    try {
      return new Jar(
          Path.of(Launch.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (java.net.URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
