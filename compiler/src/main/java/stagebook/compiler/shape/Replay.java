package stagebook.compiler.shape;

/**
 * An algorithm's run, such as a parser's or a scanner's, with a row for each step. A view shows the
 * table, and where it can, lets the reader go through it a step at a time.
 */
public record Replay(Table steps) implements Shape {}
