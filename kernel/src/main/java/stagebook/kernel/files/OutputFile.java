package stagebook.kernel.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import stagebook.vm.base.Rejected;

/** Writes a file whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  public static void write(Path folder, String name, byte[] bytes) {
    Path path = FileNames.resolve(folder, name);
    if (Files.isDirectory(path)) {
      throw Rejected.usage("'" + name + "' is a folder, not a file", "");
    }
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe must be written to, not replaced.
        Files.write(path, bytes);
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, bytes);
      }
    } catch (IOException e) {
      throw Rejected.usage("cannot write '" + name + "': " + FileNames.reason(e), "");
    }
  }

  /** Refuses an output that is an input, even by another name. */
  public static void refuseToReplace(Path folder, String input, String output) {
    if (isSameFile(FileNames.resolve(folder, input), FileNames.resolve(folder, output))) {
      throw Rejected.usage(
          "writing '" + output + "' would destroy the input '" + input + "'",
          "give the output another name");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether a file has exactly these bytes already. */
  public static boolean holds(Path path, byte[] bytes) {
    try {
      return Files.size(path) == bytes.length && Arrays.equals(Files.readAllBytes(path), bytes);
    } catch (IOException e) {
      return false;
    }
  }

  private static void replace(Path path, byte[] bytes) throws IOException {
    Path draft =
        path.resolveSibling(
            ".stagebook-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
