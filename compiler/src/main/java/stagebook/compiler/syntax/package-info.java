/**
 * What lexers and parsers share: longest match, and the tools of recursive descent. Start with
 * {@link Lexer}.
 */
package stagebook.compiler.syntax;
