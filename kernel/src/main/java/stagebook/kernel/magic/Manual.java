package stagebook.kernel.magic;

import java.util.List;
import stagebook.vm.base.Words;

/**
 * All that is said of a magic.
 *
 * @param parameters what follows the options, as help shows it: {@code FILE}, {@code [TOPIC]}
 * @param summary one line, with no full stop
 * @param details further sentences, or empty
 * @param example a cell that works in a new Slang notebook; the tests run it. A line of five dashes
 *     starts another cell.
 */
public record Manual(
    String name,
    Topic topic,
    Takes takes,
    String parameters,
    String summary,
    String details,
    List<Option> options,
    String example) {
  /** What the rest of a magic's line is. */
  public enum Takes {
    /** Options, then the start of the cell's code. */
    CODE,
    /** Options, then text that is taken as it stands, such as a sentence to parse. */
    TEXT,
    /** Words, which may be quoted, with options anywhere among them. */
    WORDS,
    /** Words; and the rest of the cell is in the magic's own notation. */
    NOTATION
  }

  /** The headings under which help lists magics. */
  public enum Topic {
    FRONT_END("Front end"),
    MIDDLE_END("Middle end"),
    CODE("Machine code"),
    RUNS("Runs"),
    GRAMMARS("Grammars"),
    SCANNERS("Scanners"),
    EXERCISES("Exercises"),
    NOTEBOOK("The notebook");

    private final String title;

    Topic(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** The manual of a magic that shows a program: it takes code, and {@code --format}. */
  public static Manual ofView(
      String name,
      Topic topic,
      String summary,
      String details,
      List<Option> options,
      String example) {
    return new Manual(
        name,
        topic,
        Takes.CODE,
        "[CODE]",
        summary,
        details,
        Options.join(options, Options.FORMAT),
        example);
  }

  /** The name as it is usually typed. */
  public String spelling() {
    return (takes == Takes.NOTATION || example.startsWith("%%" + name + "\n") ? "%%" : "%") + name;
  }

  /** The summary and the details, as sentences. */
  public String description() {
    return (Words.capital(summary) + ". " + details).strip();
  }

  public List<String> exampleCells() {
    return List.of(example.strip().split("\n-----\n", -1));
  }

  public String usage() {
    return (spelling() + (options.isEmpty() ? " " : " [OPTION...] ") + parameters).strip();
  }
}
