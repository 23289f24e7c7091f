package stagebook.kernel.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.InputFile;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Source;

/** The files of a course folder, by their paths within it. */
public final class Course {
  private static final String BUNDLE = "notebooks/";
  private static final String SOURCES = "notebooks/exercises/source";

  private Course() {}

  /** The index, lectures, examples and student versions, which the jar carries. */
  public static SortedMap<String, byte[]> forStudents() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String name : bundled()) {
      files.put(name, Resources.find(Course.class, BUNDLE + name).orElseThrow());
    }
    return files;
  }

  /**
   * The same with nbgrader's sources and settings. Both versions of a sheet come from the checkout.
   */
  public static SortedMap<String, byte[]> forInstructor(String checkout) {
    SortedMap<String, byte[]> files = forStudents();
    for (Sheet sheet : sheets(checkout)) {
      String name = sheet.name();
      files.put("exercises/" + name + ".ipynb", SheetNotebook.STUDENT.write(sheet).getBytes(UTF_8));
      files.put(
          "source/" + name + "/" + name + ".ipynb",
          SheetNotebook.INSTRUCTOR.write(sheet).getBytes(UTF_8));
    }
    String languages =
        Languages.STARTING.stream()
            .map(language -> '"' + language.name() + '"')
            .collect(Collectors.joining(", "));
    String settings =
        Resources.text(Course.class, "nbgrader_config.py.in")
            .replace("@LANGUAGES@", languages)
            .replace("@STUB@", Sheet.STUB);
    files.put("nbgrader_config.py", settings.getBytes(UTF_8));
    return files;
  }

  /** Whether a path within the course names a lecture. */
  public static boolean isLecture(String path) {
    return path.startsWith("lectures/") && path.endsWith(".ipynb");
  }

  /** The sheets of a checkout of Stagebook, in the order of their names. */
  public static List<Sheet> sheets(String checkout) {
    Path folder = FileNames.resolve(Path.of(""), checkout).resolve(SOURCES);
    List<Sheet> sheets = new ArrayList<>();
    for (String file : FileNames.list(folder)) {
      if (file.endsWith(".md") && !file.startsWith(".")) {
        Source source = text(InputFile.read(Path.of(""), folder.resolve(file).toString()));
        sheets.add(SheetReader.read(file.substring(0, file.length() - ".md".length()), source));
      }
    }
    if (sheets.isEmpty()) {
      throw Rejected.usage(
          "there are no sheets in '" + folder + "'",
          "give --instructor a clone of Stagebook's repository; an installed Stagebook holds no solutions");
    }
    return sheets;
  }

  /** A wrong guess at an older encoding would turn an ε into a terminal, for every student. */
  private static Source text(InputFile file) {
    Source source = file.text();
    byte[] bytes = file.bytes();
    boolean marked = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
    if (!marked && !Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8))) {
      throw Rejected.at(source.line(1), "this sheet is not in UTF-8", "save it as UTF-8");
    }
    return source;
  }

  /** The classes lie in a jar, or in a folder while Stagebook is being built. */
  private static List<String> bundled() {
    URL index = Objects.requireNonNull(Course.class.getResource(BUNDLE + "index.ipynb"));
    try {
      if (index.openConnection() instanceof JarURLConnection connection) {
        String root = connection.getEntryName().replace("index.ipynb", "");
        return connection.getJarFile().stream()
            .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(root))
            .map(entry -> entry.getName().substring(root.length()))
            .toList();
      }
      Path root = Objects.requireNonNull(Path.of(index.toURI()).getParent());
      try (Stream<Path> files = Files.walk(root)) {
        return files
            .filter(Files::isRegularFile)
            .map(file -> root.relativize(file).toString().replace('\\', '/'))
            .toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
