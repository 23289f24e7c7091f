/**
 * Cuts any view of code down to a part of its program, such as a function or some lines. Start with
 * {@link Excerpts}.
 */
package stagebook.kernel.excerpt;
