/**
 * Takes a file or a cell of Minila through its passes, and keeps what a notebook remembers. Start
 * with {@link MinilaProgram}.
 */
package stagebook.compiler.lang.minila.driver;
