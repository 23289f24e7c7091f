package stagebook.kernel.view.html;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import stagebook.vm.base.Resources;

/** The style sheets and scripts in the jar, without their comments and indentation. */
final class Assets {
  private static final Map<String, StyleSheet> STYLES = new ConcurrentHashMap<>();
  private static final Map<List<String>, Scripts> SCRIPTS = new ConcurrentHashMap<>();
  private static final Map<String, String> ELEMENTS = new ConcurrentHashMap<>();

  /**
   * All the scripts of one output. Every output carries its own, so they are packed.
   *
   * @param classes those that the scripts name
   */
  record Scripts(String text, Set<String> classes) {}

  private Assets() {}

  static StyleSheet style(String name) {
    return STYLES.computeIfAbsent(name, key -> StyleSheet.of(lines(key + ".css")));
  }

  /**
   * The element on whose parent a module's {@code start} is called. Its name depends on the module,
   * so that an output never meets the script of another version.
   */
  static String element(String module) {
    return ELEMENTS.computeIfAbsent(
        module, key -> "sb-" + key + "-" + Integer.toHexString(whole(key).hashCode()));
  }

  static Scripts scripts(List<String> modules) {
    return SCRIPTS.computeIfAbsent(
        modules,
        key -> {
          StringBuilder text = new StringBuilder();
          StringBuilder known = new StringBuilder();
          for (String module : key) {
            text.append("(() => {\n\"use strict\";\n" + whole(module))
                .append("mount(\"" + element(module) + "\", start);\n})();\n");
            known.append("'" + element(module) + "',");
          }
          String guard = "[" + known + "].every(name=>customElements.get(name))||";
          return new Scripts(
              guard + loader(text.toString()), StyleSheet.classesIn(text.toString()));
        });
  }

  /** Unpacks a script and runs it, as {@code packed.js} does with data. */
  private static String loader(String script) {
    return "new Response(new Blob([Uint8Array.from(atob('"
        + Packing.pack(script)
        + "'),c=>c.charCodeAt())]).stream().pipeThrough(new DecompressionStream('gzip'))).json()"
        + ".then(text=>document.head.append(Object.assign(document.createElement('script'),{text})))";
  }

  /** A module together with all that it imports. */
  private static String whole(String module) {
    StringBuilder text = new StringBuilder();
    Set<String> included = new HashSet<>();
    include("mount.js", included, text);
    include(module + ".js", included, text);
    return text.toString();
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
