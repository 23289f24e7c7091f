/** What only micro-C says of the parts of C that it lacks. Start with {@link UcAdvice}. */
package stagebook.compiler.lang.uc.advice;
