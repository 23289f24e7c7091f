/** What Minila's lexer and parser say of common slips. Start with {@link MinilaAdvice}. */
package stagebook.compiler.lang.minila.advice;
