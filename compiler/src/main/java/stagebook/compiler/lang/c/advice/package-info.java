/** What both C-like languages say of the parts of C that they lack. Start with {@link CAdvice}. */
package stagebook.compiler.lang.c.advice;
