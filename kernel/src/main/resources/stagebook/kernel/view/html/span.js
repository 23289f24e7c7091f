/**
 * Reads the "start,end" of a span. Without one, it gives a span that touches no other.
 * @param {string | undefined} key
 */
export function spanOf(key) {
  const [start, end] = key ? key.split(",").map(Number) : [-2, -1];
  return { start, end };
}
