/**
 * Slang.2, Slang.3 and Slang.4: one compiler with three levels. Its passes, in order, are {@link
 * Slang4Lexer}, {@link Slang4Parser}, {@link LevelCheck}, {@link ItemChecker} with its {@link
 * TypeChecker}, {@link Alpha}, {@link FreeVariables} and {@link Lifter}; then {@link Vsm2Generator}
 * or {@link Slang4Lowering}. {@link Slang4Interpreter} says what a program means. {@link
 * Slang4Module} prepares the code for the linker.
 */
package stagebook.compiler.lang.slang4;
