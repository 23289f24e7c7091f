package stagebook.kernel.magics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated parts of the docs are up to date. {@code STAGEBOOK_ACCEPT=1} rewrites them. */
class ReferenceTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void isUpToDate(Path file) throws IOException {
    String page = Files.readString(file).replace("\r\n", "\n");
    if (System.getenv("STAGEBOOK_ACCEPT") != null) {
      Files.writeString(file, Reference.fill(page));
    } else {
      assertEquals(Reference.fill(page), page);
    }
  }
}
