/** What the lexer, parser and checker say of common slips. Start with {@link Slang4Advice}. */
package stagebook.compiler.lang.slang4.advice;
