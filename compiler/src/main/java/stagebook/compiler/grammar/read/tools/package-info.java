/**
 * Readers of the files of parser generators, and of ABNF. Each has a lexer and a parser; the
 * shortest are {@link CupLexer} and {@link CupParser}.
 */
package stagebook.compiler.grammar.read.tools;
