package stagebook.compiler.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Role;
import stagebook.vm.run.Snapshot;

/**
 * Consecutive steps of a run, kept as differences. A state is a list of entries, and each step says
 * how to make its state from the one before.
 *
 * @param code the machine's code, unless an interpreter ran
 * @param entries every entry that any state has, each once; states name them by their indices
 * @param start what came before the first recorded step, told as one step from an empty state
 * @param skipped how many steps came before the first recorded one
 * @param total how many steps the whole run took
 * @param ending how the run ended, as a sentence
 */
public record Recording(
    String title,
    SourceText source,
    Optional<Code> code,
    List<Entry> entries,
    Moment start,
    List<Moment> steps,
    long skipped,
    long total,
    String ending)
    implements Shape {
  /** A line of a state. */
  public sealed interface Entry {}

  /** The start of a {@link Snapshot.Area}. Its words follow. */
  public record Heading(Snapshot.Kind kind, String title, int omitted) implements Entry {}

  /**
   * A {@link Snapshot.Word} in the area of the given call depth.
   *
   * @param value its text, since a recording of huge numbers must not keep them all
   */
  public record Content(
      String place, String name, Role role, String value, String refersTo, int depth)
      implements Entry {}

  /** A piece of a new state. */
  public sealed interface Edit {}

  /** A stretch of the state before. */
  public record Keep(int from, int count) implements Edit {}

  /** An entry that the state before did not have. */
  public record Put(int entry) implements Edit {}

  /** One step; see {@link Step}. */
  public record Moment(
      int instruction,
      Span span,
      String action,
      String sentence,
      int depth,
      String printed,
      List<Edit> edits) {}

  /** The same recording, ending after {@code count} steps. */
  public Recording first(int count) {
    List<Moment> kept = steps.subList(0, count);
    int used =
        Stream.concat(Stream.of(start), kept.stream())
            .flatMap(moment -> moment.edits().stream())
            .mapToInt(edit -> edit instanceof Put(int entry) ? entry + 1 : 0)
            .max()
            .orElse(0);
    return new Recording(
        title, source, code, entries.subList(0, used), start, kept, skipped, total, ending);
  }
}
