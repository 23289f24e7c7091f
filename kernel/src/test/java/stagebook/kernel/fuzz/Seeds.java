package stagebook.kernel.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;

/** The texts from which fuzzing starts: the project's own transcripts, lectures and examples. */
final class Seeds {
  static final int LONGEST = 2_000;
  static final List<String> CELLS = read();

  private Seeds() {}

  private static List<String> read() {
    List<String> cells = new ArrayList<>();
    try (Stream<Path> transcripts = Files.walk(Path.of("src/test/transcripts"));
        Stream<Path> notebooks = Files.walk(Path.of("../notebooks"))) {
      for (Path file :
          Stream.concat(transcripts, notebooks).filter(Files::isRegularFile).sorted().toList()) {
        String text = new String(Files.readAllBytes(file), UTF_8);
        switch (FileNames.extension(file.toString())) {
          case "txt" ->
              Pattern.compile("(?ms)^===[^\n]*\n(.*?)\n---$")
                  .matcher(text)
                  .results()
                  .forEach(cell -> cells.add(cell.group(1)));
          case "ipynb" -> cells.addAll(codeCells(text));
          default -> cells.add(text);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cells.stream().filter(cell -> cell.length() <= LONGEST).distinct().toList();
  }

  private static List<String> codeCells(String notebook) throws IOException {
    return Json.read(notebook.getBytes(UTF_8)).list("cells").stream()
        .map(JsonObject.class::cast)
        .filter(cell -> cell.text("cell_type", "").equals("code"))
        .map(cell -> String.join("", cell.list("source").stream().map(String.class::cast).toList()))
        .toList();
  }

  /** The cells that hold no notation, without their lines of magic. */
  static Stream<String> programs() {
    return CELLS.stream()
        .filter(cell -> !cell.matches("(?s).*%%(asm|grammar|regex|rules|codegen).*"))
        .map(cell -> cell.replaceAll("(?m)^%%?[a-z].*\n?", ""))
        .filter(code -> !code.isBlank())
        .distinct();
  }

  /** What stands below a heading such as {@code %%asm vsm}. */
  static Stream<String> below(String heading) {
    return CELLS.stream()
        .filter(cell -> cell.contains(heading + "\n"))
        .map(cell -> cell.substring(cell.indexOf(heading + "\n") + heading.length() + 1));
  }
}
