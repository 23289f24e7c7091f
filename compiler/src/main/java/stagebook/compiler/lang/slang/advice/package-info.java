/** What Slang's lexer and parser say of common slips. Start with {@link SlangAdvice}. */
package stagebook.compiler.lang.slang.advice;
