package stagebook.kernel.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stagebook.kernel.json.Json.object;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.files.OutputFile;
import stagebook.kernel.json.Json;
import stagebook.vm.base.Resources;

/** Writes and removes the kernelspecs: one for each starting language. */
public final class Kernelspecs {
  static final String SPEC = "kernel.json";
  private static final String JAR = "stagebook.jar";
  private static final List<String> LOGOS =
      List.of("logo-32x32.png", "logo-64x64.png", "logo-svg.svg");

  /** By their titles alone, MicroC and micro-C are easily taken for each other. */
  private static final Map<String, String> TOPICS =
      Map.of("slang", "types", "microc", "functions", "uc", "pointers", "minila", "loops");

  private Kernelspecs() {}

  public static List<Path> install(Path kernels, Launch launch) throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Language language : Languages.STARTING) {
      Path folder = Files.createDirectories(kernels.resolve(name(language)));
      if (launch instanceof Launch.Jar(Path file)) {
        // A copy, so that the original may be moved.
        OutputFile.write(folder, JAR, Files.readAllBytes(file));
      } else {
        Files.deleteIfExists(folder.resolve(JAR));
      }
      for (String logo : LOGOS) {
        Resources.find(Kernelspecs.class, language.name() + "/" + logo)
            .ifPresent(bytes -> OutputFile.write(folder, logo, bytes));
      }
      OutputFile.write(folder, SPEC, Json.pretty(spec(language, launch)).getBytes(UTF_8));
      folders.add(folder);
    }
    return folders;
  }

  /** Removes the kernelspecs, and returns those that were there. */
  public static List<Path> uninstall(Path kernels) throws IOException {
    List<Path> folders =
        Languages.STARTING.stream()
            .map(language -> kernels.resolve(name(language)))
            .filter(Files::isDirectory)
            .toList();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.toList().reversed()) {
          Files.delete(file);
        }
      }
    }
    return folders;
  }

  /** The caption of the language's tile in Jupyter's launcher. */
  public static String displayName(Language language) {
    String topic = TOPICS.get(language.name());
    return language.title() + (topic == null ? "" : ": " + topic) + " (Stagebook)";
  }

  public static String name(Language language) {
    return "stagebook-" + language.name();
  }

  private static Map<String, Object> spec(Language language, Launch launch) {
    List<String> argv = new ArrayList<>(start(launch));
    argv.addAll(List.of("kernel", "--lang", language.name(), "-f", "{connection_file}"));
    Map<String, Object> spec = object("argv", argv);
    spec.put("display_name", displayName(language));
    spec.put("language", language.name());
    spec.put("interrupt_mode", "message");
    spec.put("metadata", object("supported_encryption", List.of("curve")));
    if (launch instanceof Launch.Jar && System.getProperty("os.name").equals("Linux")) {
      // Java reads file names by the locale, and under LANG=C it loses their accents.
      spec.put("env", object("LC_ALL", "C.UTF-8"));
    }
    return spec;
  }

  private static List<String> start(Launch launch) {
    return switch (launch) {
      case Launch.Wheel(String python) -> List.of(python, "-m", "stagebook");
      case Launch.Jar jar -> {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(JavaOptions.ofKernel());
        words.addAll(List.of("-jar", "{resource_dir}/" + JAR));
        yield words;
      }
    };
  }
}
