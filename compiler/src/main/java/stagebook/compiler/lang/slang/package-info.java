/**
 * Slang's passes: {@link SlangLexer}, {@link SlangParser} and {@link TypeChecker}; then {@link
 * SlangInterpreter}, or {@link VsmGenerator}, or {@link Normaliser} and {@link VrmGenerator}, or
 * {@link SlangLowering}. Start with {@link Expr}.
 */
package stagebook.compiler.lang.slang;
