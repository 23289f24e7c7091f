package stagebook.kernel.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JupyterPathsTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, OTHER, /home/.local/share/jupyter/kernels",
    "Linux, XDG_DATA_HOME, /set/jupyter/kernels",
    "Linux, JUPYTER_DATA_DIR, /set/kernels",
    "Mac OS X, XDG_DATA_HOME, /home/Library/Jupyter/kernels",
    "Mac OS X, JUPYTER_DATA_DIR, /set/kernels",
    "Windows 11, APPDATA, /set/jupyter/kernels",
    "Windows 11, OTHER, /home/.jupyter/data/kernels",
  })
  void theUsersFolderFollowsJupytersRules(String system, String variable, String expected) {
    assertEquals(Path.of(expected), paths(system, Map.of(variable, "/set")).user());
  }

  @Test
  void jupyterPathComesFirstAndAVirtualEnvironmentBeforeTheUser(@TempDir Path venv)
      throws IOException {
    Files.createFile(venv.resolve("pyvenv.cfg"));
    JupyterPaths paths = paths("Linux", Map.of("JUPYTER_PATH", "/first"));
    assertEquals(
        List.of(Path.of("/first/kernels"), JupyterPaths.prefix(venv), paths.user()),
        paths.searched(Optional.of(venv)).subList(0, 3));
    JupyterPaths userFirst = paths("Linux", Map.of("JUPYTER_PREFER_ENV_PATH", "0"));
    assertEquals(userFirst.user(), userFirst.searched(Optional.of(venv)).getFirst());
  }

  private static JupyterPaths paths(String system, Map<String, String> environment) {
    return new JupyterPaths(system, environment, Path.of("/home"), Optional.empty());
  }
}
