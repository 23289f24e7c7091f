package stagebook.kernel.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import stagebook.kernel.course.Course;
import stagebook.kernel.course.LectureRun;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.OutputFile;
import stagebook.kernel.install.Notary;
import stagebook.kernel.install.Python;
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
  private static final Option NO_RUN =
      Option.flag("no-run", "write the lectures without outputs, and sign nothing");

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "course", "DIR", "write the lectures, already run, and the sheets, overwriting nothing");
  }

  @Override
  public List<Option> options(List<String> args) {
    return List.of(INSTRUCTOR, NO_RUN);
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
    List<byte[]> lecturesRun = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      byte[] bytes = file.getValue();
      if (Course.isLecture(file.getKey()) && !given.has(NO_RUN)) {
        bytes = LectureRun.withOutputs(bytes, Objects.requireNonNull(path.getParent()));
        lecturesRun.add(bytes);
      }
      if (create(path, bytes)) {
        written++;
      } else if (!OutputFile.holds(path, bytes)) {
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
    if (!lecturesRun.isEmpty() && !Notary.sign(lecturesRun, Python.ofThisProcess())) {
      terminal.print(
          "The lectures are not trusted yet, because no Jupyter here could sign them: their views"
              + " will open as plain tables.\n"
              + "Run this command again where jupyter trust works (pip install jupyterlab), or run"
              + " a lecture's cells.\n");
    }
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
