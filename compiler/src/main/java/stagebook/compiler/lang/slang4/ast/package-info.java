/** The abstract syntax of Slang.2 to Slang.4, as the parser builds it. Start with {@link Expr}. */
package stagebook.compiler.lang.slang4.ast;
