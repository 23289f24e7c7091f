/**
 * What the front end of Slang.2 to Slang.4 says of common slips. Start with {@link Slang4Advice}.
 */
package stagebook.compiler.lang.slang4.advice;
