package stagebook.kernel.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** Names of files as users type them, and plain words for what goes wrong with them. */
public final class FileNames {
  private FileNames() {}

  /** The extension in lower case and without its dot, or empty. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    boolean has = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return has ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** The extension that tells what a file holds. Notepad puts .txt after whatever was typed. */
  public static String kind(String name) {
    String last = extension(name);
    String before = last.equals("txt") ? extension(name.substring(0, name.length() - 4)) : "";
    return before.isEmpty() ? last : before;
  }

  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(
          name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    } catch (InvalidPathException e) {
      throw Rejected.usage(Words.quote(name) + " cannot be a file's name here", "");
    }
  }

  /** The names in a folder, sorted; none if it cannot be listed. */
  public static List<String> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .limit(10_000)
          .map(entry -> String.valueOf(entry.getFileName()))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /**
   * The folders, and the files with a wanted extension, in the folder that has been typed so far.
   */
  public static List<String> completions(Path start, String typed, Predicate<String> wanted) {
    String prefix = typed.substring(0, typed.lastIndexOf('/') + 1);
    Path folder = resolve(start, prefix);
    List<String> paths = new ArrayList<>();
    for (String name : list(folder)) {
      if (!name.startsWith(".") && Files.isDirectory(resolve(folder, name))) {
        paths.add(prefix + name + "/");
      } else if (wanted.test(extension(name))) {
        paths.add(prefix + name);
      }
    }
    return paths;
  }

  static String nearMiss(Path missing) {
    Path folder = missing.toAbsolutePath().getParent();
    return folder == null
        ? ""
        : NearMiss.hint(String.valueOf(missing.getFileName()), list(folder), "");
  }

  public static String reason(IOException e) {
    return switch (e) {
      case AccessDeniedException denied -> "permission denied";
      case NoSuchFileException missing -> "its folder does not exist";
      case FileSystemException other when other.getReason() != null ->
          other.getReason().toLowerCase(Locale.ROOT);
      default -> String.valueOf(e.getMessage());
    };
  }
}
