/**
 * The values of Slang.2 to Slang.4 outside any machine: the interpreter's {@link Datum}, and how a
 * value is copied and written.
 */
package stagebook.compiler.lang.slang4.values;
