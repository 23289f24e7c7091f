package stagebook.compiler.parts.trial;

import java.util.List;
import java.util.stream.Collectors;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;

/**
 * A concrete case in which a rule or a scheme goes wrong: a headline, and facts with their names.
 */
public record CounterExample(String headline, List<Fact> facts) {
  /** One line of the case. */
  public record Fact(String name, String text) {}

  public Shape shape() {
    Note verdict = new Note(Note.Tone.BAD, headline);
    List<Row> rows = facts.stream().map(fact -> Row.of(fact.name(), fact.text())).toList();
    return Group.of(
        verdict,
        new Table("Counter-example", List.of(Column.text("what"), Column.code("detail")), rows));
  }

  public String text() {
    return headline
        + facts.stream()
            .map(fact -> "\n  " + fact.name() + ": " + fact.text())
            .collect(Collectors.joining());
  }

  /** The start of a sentence on a run with this output. */
  static String printing(String printed) {
    return printed.isEmpty()
        ? ""
        : "prints " + Words.shorten(printed.strip().replace('\n', ' '), 60) + ", and ";
  }
}
