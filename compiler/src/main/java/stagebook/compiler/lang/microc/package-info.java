/**
 * MicroC's own passes: {@link MicroCLexer}, {@link MicroCParser} and {@link McvmGenerator}, and for
 * a text with types {@link TypedMicroCParser} and {@link TypeChecker}. The rest are in {@code
 * lang.c}. Start with {@link McvmGenerator}.
 */
package stagebook.compiler.lang.microc;
