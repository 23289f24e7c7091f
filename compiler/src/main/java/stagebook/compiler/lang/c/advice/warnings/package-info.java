/**
 * Warnings of programs that run, but probably not as they were meant. Start at {@link SlipCheck}.
 */
package stagebook.compiler.lang.c.advice.warnings;
