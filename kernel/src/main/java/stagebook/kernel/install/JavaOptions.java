package stagebook.kernel.install;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.vm.base.Resources;

/** The options that a kernel's Java starts with. The launchers read the same two files. */
final class JavaOptions {
  private JavaOptions() {}

  static List<String> ofKernel() {
    Stream<String> standing =
        Stream.of("jvm.options", "kernel.options")
            .flatMap(file -> Resources.text(JavaOptions.class, file).lines())
            .filter(line -> line.startsWith("-"));
    Stream<String> users =
        Pattern.compile("\\s+")
            .splitAsStream(System.getenv().getOrDefault("STAGEBOOK_JAVA_OPTIONS", ""))
            .filter(word -> !word.isEmpty());
    return Stream.concat(standing, users).toList();
  }
}
