/**
 * Context-free grammars, and what can be said of one without a parser, such as {@link FirstFollow}.
 * LL, LR and LALR tables are built in {@code table}. Start with {@link Grammar}.
 */
package stagebook.compiler.grammar;
