/**
 * What a language and a program are, the route through the middle end, and how two runs are
 * compared. Start with {@link Program}.
 */
package stagebook.compiler.program;
