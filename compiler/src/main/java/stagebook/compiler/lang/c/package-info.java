/**
 * The passes that MicroC and micro-C share: most of the parser in {@link CParser}, then {@link
 * NameCheck}; then {@link CInterpreter}, or {@link CLowering}. Start with {@link Expr}.
 */
package stagebook.compiler.lang.c;
