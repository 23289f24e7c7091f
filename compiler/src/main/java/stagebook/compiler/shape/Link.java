package stagebook.compiler.shape;

import java.util.Optional;
import stagebook.vm.code.Role;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/**
 * The kinds of arrow. One leads from a word to the word whose place is its value's text, or else to
 * the frame that {@link Snapshot#placeOfCall} calls so.
 */
public enum Link {
  POINTER,
  DYNAMIC,
  STATIC,
  HANDLER;

  /**
   * The arrow that starts at a word. A stack address has one only if its engine knows what lies
   * there, since the first frame's saved frame pointer, for one, is just a number.
   */
  public static Optional<Link> from(Snapshot.Word word) {
    if (word.value() instanceof Value.HeapPointer) {
      return Optional.of(POINTER);
    }
    if (word.role() == Role.STATIC_LINK && word.value() instanceof Value.Spelled) {
      return Optional.of(STATIC);
    }
    if (!(word.value() instanceof Value.Reference address)
        || address.target().isEmpty()
        || address.number().signum() < 0) {
      return Optional.empty();
    }
    return switch (word.role()) {
      case CONTROL -> Optional.empty();
      case SAVED_FRAME_POINTER -> Optional.of(DYNAMIC);
      case STATIC_LINK -> Optional.of(STATIC);
      case HANDLER -> Optional.of(HANDLER);
      default -> Optional.of(POINTER);
    };
  }
}
