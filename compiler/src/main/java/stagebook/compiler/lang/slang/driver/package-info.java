/**
 * Takes a file or a cell of Slang through its passes, and keeps what a notebook remembers. Start
 * with {@link SlangProgram}.
 */
package stagebook.compiler.lang.slang.driver;
