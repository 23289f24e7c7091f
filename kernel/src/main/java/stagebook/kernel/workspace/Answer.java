package stagebook.kernel.workspace;

import java.util.Optional;
import stagebook.vm.base.Diagnostic;

/**
 * What one cell made: a program, a grammar and so on.
 *
 * @param slot its kind
 * @param content a value of that kind, or the {@link Diagnostic} that says why there is none
 */
public record Answer(Slot<?> slot, Object content) {
  public Optional<Diagnostic> fault() {
    return content instanceof Diagnostic why ? Optional.of(why) : Optional.empty();
  }

  public boolean is(Slot<?> kind) {
    return slot.equals(kind);
  }

  public <T> T as(Slot<T> kind) {
    return kind.type().cast(content);
  }
}
