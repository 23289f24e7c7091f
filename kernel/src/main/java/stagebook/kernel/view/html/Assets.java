package stagebook.kernel.view.html;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import stagebook.vm.base.Resources;

/** The style sheets and scripts in the jar, without their comments and indentation. */
final class Assets {
  private static final Map<String, String> STYLES = new ConcurrentHashMap<>();
  private static final Map<String, Script> SCRIPTS = new ConcurrentHashMap<>();

  /**
   * A script, which starts on the parent of each {@code element} in the page. The element's name
   * depends on the script, so that an output never meets the script of another version.
   */
  record Script(String element, String text) {}

  private Assets() {}

  static String style(String name) {
    return STYLES.computeIfAbsent(
        name,
        key ->
            String.join(" ", lines(key + ".css"))
                .replace(" { ", "{")
                .replace("; } ", "}")
                .replace("; ", ";")
                .replace(": ", ":")
                .replace(", ", ","));
  }

  /** The module of that name, which exports {@code start}, together with all that it imports. */
  static Script script(String name) {
    return SCRIPTS.computeIfAbsent(
        name,
        key -> {
          StringBuilder text = new StringBuilder();
          Set<String> included = new HashSet<>();
          include("mount.js", included, text);
          include(key + ".js", included, text);
          String element = "sb-" + key + "-" + Integer.toHexString(text.toString().hashCode());
          return new Script(
              element,
              "(() => {\n\"use strict\";\n" + text + "mount(\"" + element + "\", start);\n})();");
        });
  }

  private static void include(String file, Set<String> included, StringBuilder text) {
    if (!included.add(file)) {
      return;
    }
    for (String line : lines(file)) {
      if (line.startsWith("import ")) {
        include(line.substring(line.indexOf("./") + 2, line.lastIndexOf('"')), included, text);
      } else {
        text.append(line.startsWith("export ") ? line.substring("export ".length()) : line)
            .append('\n');
      }
    }
  }

  /** These files keep their comments on lines of their own, so no parser is needed. */
  private static List<String> lines(String file) {
    return Resources.text(Assets.class, file)
        .lines()
        .map(String::strip)
        .filter(
            line ->
                !line.isEmpty()
                    && !line.startsWith("//")
                    && !line.startsWith("/*")
                    && !line.startsWith("*"))
        .toList();
  }
}
