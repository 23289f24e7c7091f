package stagebook.kernel.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Has Jupyter sign notebooks, without which it strips the styles and scripts of their views. */
public final class Notary {
  private static final String TRUST =
      "from nbformat.sign import TrustNotebookApp; TrustNotebookApp.launch_instance()";

  private Notary() {}

  /**
   * Whether some Jupyter signed them. A signature is of the content, so private copies are signed:
   * no file that someone else could have changed is ever vouched for.
   */
  public static boolean sign(List<byte[]> notebooks, Python python) {
    try {
      Path folder = Files.createTempDirectory("stagebook");
      List<String> files = new ArrayList<>();
      try {
        for (byte[] notebook : notebooks) {
          Path file = folder.resolve(files.size() + ".ipynb");
          files.add(file.toString());
          Files.write(file, notebook);
        }
        return Stream.concat(
                python.candidates().map(each -> Python.command(each, TRUST)),
                Stream.of(List.of("jupyter", "trust")))
            .map(command -> Stream.concat(command.stream(), files.stream()).toList())
            .anyMatch(Python::succeeds);
      } finally {
        for (String file : files) {
          Files.deleteIfExists(Path.of(file));
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      return false;
    }
  }
}
