package stagebook.kernel.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.files.FileNames;
import stagebook.vm.base.Words;

/** Checks an installation from end to end. */
public record Doctor(Python python) {
  /** One thing looked at. Unless all is well, {@code remedy} says what to do. */
  public record Finding(Verdict verdict, String text, String remedy) {}

  /** A note is about something that the kernels work without. */
  public enum Verdict {
    OK,
    NOTE,
    FAILED
  }

  private static final String PIP = "pip install Stagebook's wheel into Jupyter's environment";

  public void examine(Consumer<Finding> report) {
    // An older Java could not have loaded this class, and the launchers say what to install.
    report.accept(ok("Java " + Runtime.version() + " in " + System.getProperty("java.home")));
    List<Path> searched = python.paths().searched(python.prefix());
    Languages.STARTING.forEach(language -> report.accept(kernel(language, searched)));
    report.accept(highlighting(searched));
    report.accept(
        python
            .withPackage()
            .map(found -> ok("handouts are made by " + found))
            .orElse(new Finding(Verdict.NOTE, "handouts need Stagebook's Python package", PIP)));
  }

  private Finding kernel(Language language, List<Path> searched) {
    String name = Kernelspecs.name(language);
    Optional<Path> found =
        searched.stream()
            .map(kernels -> kernels.resolve(name))
            .filter(folder -> Files.exists(folder.resolve(Kernelspecs.SPEC)))
            .findFirst();
    if (found.isEmpty()) {
      return new Finding(
          Verdict.FAILED, "Jupyter has no kernel called " + name, "run stagebook install");
    }
    Path folder = found.get();
    String problem;
    try {
      String answer = RoundTrip.run(folder, python, "6 * 7").strip();
      if (answer.equals("42")) {
        return ok(name + " starts and answers, from " + folder);
      }
      problem = "it says that 6 * 7 is " + Words.quote(answer);
    } catch (IOException e) {
      problem = FileNames.reason(e);
    }
    return new Finding(Verdict.FAILED, name + " in " + folder + ": " + problem, remedy(folder));
  }

  private String remedy(Path folder) {
    String options =
        python.paths().environment().containsKey("STAGEBOOK_JAVA_OPTIONS")
            ? "check STAGEBOOK_JAVA_OPTIONS, or "
            : "";
    Path prefix = folder.resolve("../../../..").normalize();
    String place =
        folder.startsWith(python.paths().user()) || !folder.startsWith(JupyterPaths.prefix(prefix))
            ? "--user"
            : "--prefix \"" + prefix + "\"";
    return options + "remove that folder and run stagebook install " + place;
  }

  private static Finding highlighting(List<Path> searched) {
    return searched.stream()
        .map(kernels -> kernels.resolveSibling("labextensions").resolve("stagebook-highlighting"))
        .filter(folder -> Files.exists(folder.resolve("package.json")))
        .findFirst()
        .map(folder -> ok("JupyterLab has the highlighting, from " + folder))
        .orElse(new Finding(Verdict.NOTE, "JupyterLab has no highlighting for Stagebook", PIP));
  }

  private static Finding ok(String text) {
    return new Finding(Verdict.OK, text, "");
  }
}
