/** A student's code generator, written as translation schemes. Start with {@link SchemeSet}. */
package stagebook.compiler.parts.schemes;
