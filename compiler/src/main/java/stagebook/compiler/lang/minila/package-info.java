/**
 * Minila's passes: {@link MinilaLexer} and {@link MinilaParser}; then {@link MinilaInterpreter}, or
 * {@link MvmGenerator}, or {@link MinilaLowering}. Start with {@link Stm}.
 */
package stagebook.compiler.lang.minila;
