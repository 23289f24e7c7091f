package stagebook.kernel.workspace;

import org.jspecify.annotations.Nullable;

/**
 * A kind of thing of which a workspace keeps the latest: the current program, grammar and so on.
 *
 * @param advice how to get one, for when there is none
 */
public record Slot<T>(Class<T> type, String noun, String advice) {
  // Written out for the same reason as Option's: start-up time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot<?> slot && type.equals(slot.type) && noun.equals(slot.noun);
  }

  @Override
  public int hashCode() {
    return noun.hashCode();
  }
}
