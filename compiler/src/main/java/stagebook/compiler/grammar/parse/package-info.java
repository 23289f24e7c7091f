/**
 * Parsers that a table or a grammar drives: {@link LlParser}, {@link LrParser} and {@link
 * EarleyParser}. Start with {@link LlParser}.
 */
package stagebook.compiler.grammar.parse;
