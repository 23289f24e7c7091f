/** Adds MicroC's own passes to those of {@code lang.c.driver}. Start with {@link MicroCProgram}. */
package stagebook.compiler.lang.microc.driver;
