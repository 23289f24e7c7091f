package stagebook.kernel.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import stagebook.kernel.course.Course;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.OutputFile;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code stagebook course}. */
final class CourseCommand implements Command {
  private static final Option INSTRUCTOR =
      Option.valued(
          "instructor",
          "CHECKOUT",
          "add the solutions and hidden tests of this clone, for nbgrader");

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "course", "DIR", "write the lectures and exercise sheets, overwriting nothing");
  }

  @Override
  public List<Option> options(List<String> args) {
    return List.of(INSTRUCTOR);
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    String name = words(given, 1, 1).getFirst();
    if (name.isBlank()) {
      throw Rejected.usage("the folder needs a name", "write . for the current one");
    }
    Path folder = FileNames.resolve(Path.of(""), name);
    SortedMap<String, byte[]> files =
        given.value(INSTRUCTOR).map(Course::forInstructor).orElseGet(Course::forStudents);
    int written = 0;
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      if (create(path, file.getValue())) {
        written++;
      } else if (!OutputFile.holds(path, file.getValue())) {
        terminal.print("Kept " + path + ", which differs from Stagebook's.\n");
      }
    }
    int kept = files.size() - written;
    terminal.print(
        "Wrote "
            + Words.count(written, "file")
            + " in "
            + name
            + (kept == 0 ? "" : "; kept " + Words.count(kept, "file") + " as found")
            + ".\n");
    terminal.print("Open " + folder.resolve("index.ipynb") + " in JupyterLab.\n");
    return Main.DONE;
  }

  /** Writes a file unless something has its name already. */
  private static boolean create(Path path, byte[] bytes) {
    Path parent = Objects.requireNonNull(path.toAbsolutePath().getParent());
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
    } catch (FileAlreadyExistsException e) {
      throw Rejected.usage(
          "'" + e.getFile() + "' is a file, not a folder", "choose another folder");
    } catch (IOException e) {
      throw Rejected.usage(
          "cannot make '" + parent + "': " + FileNames.reason(e), "choose another folder");
    }
    // Whole or not at all, because a later call would keep a file that was cut short.
    OutputFile.write(Path.of(""), path.toString(), bytes);
    return true;
  }
}
