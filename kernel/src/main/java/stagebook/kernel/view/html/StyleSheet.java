package stagebook.kernel.view.html;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A style sheet, of which an output takes only the rules that can apply to it. */
record StyleSheet(List<Line> lines) {
  private static final String PREFIX = "sb-";
  private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)");

  /**
   * One line.
   *
   * @param needs if it is a whole rule, for each of its selectors the classes that must exist
   */
  record Line(String text, List<Set<String>> needs) {}

  static StyleSheet of(List<String> lines) {
    return new StyleSheet(lines.stream().map(line -> new Line(tight(line), needs(line))).toList());
  }

  /**
   * Our class names in some markup or script. One that a script completes, such as {@code
   * sb-${kind}}, ends in a dash.
   */
  static Set<String> classesIn(String text) {
    Set<String> found = new HashSet<>();
    for (int at = text.indexOf(PREFIX); at >= 0; at = text.indexOf(PREFIX, at + 1)) {
      int end = at;
      while (end < text.length()
          && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '-')) {
        end++;
      }
      found.add(text.substring(at, end));
    }
    return found;
  }

  /** The text of the rules for a page that names these classes. */
  String forClasses(Set<String> classes) {
    boolean anyMayExist = classes.stream().anyMatch(name -> name.endsWith("-"));
    return lines.stream()
        .filter(line -> anyMayExist || line.needs().stream().anyMatch(classes::containsAll))
        .map(Line::text)
        .collect(Collectors.joining());
  }

  private static List<Set<String>> needs(String line) {
    if (!line.startsWith(".") || !line.endsWith("}")) {
      return List.of(Set.of());
    }
    // What stands in brackets, as in :is and :not, need not exist.
    String selectors = line.substring(0, line.indexOf('{'));
    while (selectors.contains("(")) {
      selectors = BRACKETED.matcher(selectors).replaceAll("");
    }
    return Arrays.stream(selectors.split(",")).map(StyleSheet::classesIn).toList();
  }

  private static String tight(String line) {
    return line.replace(" { ", "{")
        .replace("; }", "}")
        .replace("; ", ";")
        .replace(": ", ":")
        .replace(", ", ",")
        .replace(" > ", ">");
  }
}
