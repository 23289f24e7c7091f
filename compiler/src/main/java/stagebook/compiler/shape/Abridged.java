package stagebook.compiler.shape;

/**
 * A table that is too wide for a page, with a brief form for the eye.
 *
 * @param whole what the formats for terminals and scripts hold
 * @param brief what a page shows
 */
public record Abridged(Table whole, Shape brief) implements Shape {}
