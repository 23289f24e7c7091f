package stagebook.vm.heap;

/**
 * Why an allocation failed. All are counts of words.
 *
 * @param size what it asked for
 * @param live what the roots reach
 * @param used what the collector could not free
 * @param largestGap the most that it could have had
 * @param overflowed whether the collection itself had no room, and is left half done
 */
public record Shortage(long size, int live, int used, int largestGap, boolean overflowed) {}
