package stagebook.kernel.course;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.program.Language;

/** An exercise sheet, with its solutions and hidden tests. */
public record Sheet(String name, Language language, List<Part> parts) {
  static final String BEGIN_SOLUTION = "BEGIN SOLUTION";
  static final String END_SOLUTION = "END SOLUTION";
  static final String BEGIN_HIDDEN = "BEGIN HIDDEN TESTS";
  static final String END_HIDDEN = "END HIDDEN TESTS";

  /** What stands where a solution was. */
  public static final String STUB = "%todo";

  /** What becomes one cell of the notebook. */
  public sealed interface Part {}

  public record Prose(String text) implements Part {}

  /** A cell that is not graded. */
  public record Example(String code) implements Part {}

  /**
   * The cell that a student fills in.
   *
   * @param mistakes plausible wrong solutions, which the task's tests must catch
   */
  public record Task(String name, String code, List<String> mistakes) implements Part {
    /** The cell with something else in place of its solution. */
    public String answeredWith(String solution) {
      return replace(code, BEGIN_SOLUTION, END_SOLUTION, List.of(solution));
    }
  }

  /** A cell of checks on a task, which earns all of its points or none. */
  public record Tests(String id, String task, int points, String code) implements Part {
    public String visible() {
      return replace(code, BEGIN_HIDDEN, END_HIDDEN, List.of());
    }
  }

  /** Cuts out marked regions by nbgrader's rule: a marker is any line that holds its words. */
  private static String replace(String code, String begin, String end, List<String> instead) {
    List<String> kept = new ArrayList<>();
    boolean inside = false;
    for (String line : code.lines().toList()) {
      if (line.contains(begin)) {
        inside = true;
        kept.addAll(instead);
      } else if (line.contains(end)) {
        inside = false;
      } else if (!inside) {
        kept.add(line);
      }
    }
    return String.join("\n", kept);
  }
}
