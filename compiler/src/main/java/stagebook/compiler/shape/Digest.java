package stagebook.compiler.shape;

/**
 * A table that is too wide for a page, with a digest of it for the eye.
 *
 * @param whole what the formats for terminals and scripts hold
 * @param brief what a page shows
 */
public record Digest(Table whole, Shape brief) implements Shape {}
