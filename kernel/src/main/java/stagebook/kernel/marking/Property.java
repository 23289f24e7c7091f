package stagebook.kernel.marking;

import java.util.List;
import java.util.function.Function;
import stagebook.kernel.workspace.Slot;

/**
 * Something that {@code %assert} can demand of an answer.
 *
 * @param usage how it is written; its first word is its name
 * @param kinds the kinds of answer that can have it
 */
public record Property(String usage, List<Slot<?>> kinds, Function<Claim, Finding> test) {
  /**
   * What a test found.
   *
   * @param fact what is so, as the rest of a sentence that starts with "the answer"
   * @param notes evidence, for when the assertion fails
   */
  public record Finding(boolean holds, String fact, List<String> notes) {
    public Finding(boolean holds, String fact) {
      this(holds, fact, List.of());
    }
  }

  public Property(String usage, Slot<?> kind, Function<Claim, Finding> test) {
    this(usage, List.of(kind), test);
  }

  public String name() {
    return usage.split(" ", 2)[0];
  }
}
