/**
 * MicroC's own passes: {@link MicroCLexer}, {@link MicroCParser} and {@link McvmGenerator}. The
 * rest are in {@code lang.c}. Start with {@link McvmGenerator}.
 */
package stagebook.compiler.lang.microc;
