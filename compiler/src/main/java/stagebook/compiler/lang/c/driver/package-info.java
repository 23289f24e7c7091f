/**
 * Takes a file or a cell of either C through the shared passes, and keeps what a notebook
 * remembers. Start with {@link CProgram}.
 */
package stagebook.compiler.lang.c.driver;
