/**
 * A program after type checking: every name is a {@link Symbol}, and every {@link Term} has a
 * {@link Type}. Start with {@link Term}.
 */
package stagebook.compiler.lang.slang4.typed;
