package stagebook.kernel.marking;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Slot;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * One kind of work that {@code %verify} can mark.
 *
 * @param usage how it is asked for; its first word is its name, and brackets show that it takes
 *     more
 * @param about the kind of thing that the work is about
 */
public record Marking(String usage, Slot<?> about, Function<Paper, String> mark) {
  /**
   * The work, and what it is about.
   *
   * @param words those after the name of the kind of work
   */
  public record Paper(CheckCall check, List<String> words, Answer subject, Handwork work) {
    public ParsedArguments given() {
      return check.given();
    }

    public List<Span> lines() {
      return work.lines();
    }

    /** The whole work on one line. */
    public String text() {
      return lines().stream().map(Span::code).collect(Collectors.joining(" "));
    }

    /** The program that the work is about. */
    public Candidate program() {
      Current current = subject.as(Current.SLOT);
      current.program().check();
      return new Candidate(
          current.program(), current.program().language().emptyMemory(), current.arguments());
    }

    /**
     * Marks work that is a row of values, with any commas and square brackets.
     *
     * @param counted from where they are counted, with a space in front; or empty
     */
    void matches(List<String> right, String noun, String counted) {
      List<String> written =
          Words.split(
              text()
                  .replaceAll("[\\[\\],]", " ")
                  .replace("=", " = ")
                  .replace('−', '-')
                  .replaceFirst("^\\s*empty\\s*$", ""));
      int at = Difference.first(right, written);
      if (at < written.size() && at < right.size()) {
        throw Failure.of(
            noun + " " + (at + 1) + counted + " is not " + Words.shorten(written.get(at), 40),
            rightSoFar(at, noun));
      }
      if (written.size() != right.size()) {
        throw Failure.of(
            "there are " + (at < right.size() ? "more " : "fewer ") + noun + "s than that",
            rightSoFar(at, noun));
      }
    }
  }

  public String name() {
    return usage.split(" ", 2)[0];
  }

  public boolean takesWords() {
    return usage.contains("[");
  }

  static String rightSoFar(int count, String noun) {
    return count == 0
        ? ""
        : "the first " + (count == 1 ? noun + " is" : Words.count(count, noun) + " are") + " right";
  }
}
