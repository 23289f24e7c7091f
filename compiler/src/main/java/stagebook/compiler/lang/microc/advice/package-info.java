/** What only MicroC says of the parts of C that it lacks. Start with {@link MicroCAdvice}. */
package stagebook.compiler.lang.microc.advice;
