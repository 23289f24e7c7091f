/**
 * Adds the passes of micro-C to those of {@code lang.c.driver}, and finds where engines may differ.
 * Start with {@link UcProgram}.
 */
package stagebook.compiler.lang.uc.driver;
